// npm passes on signals, but not its own kill -9. What it started must notice that by itself.
import { readFileSync } from "node:fs";

const CHECK_EVERY_MS = 100;

/** Who started us. npm runs a script through a shell, and Debian's stays in between, also after npm is killed. */
function starter() {
  try {
    const [, shellsParent] =
      /^\d+ \((?:sh|dash)\) \S (\d+)/.exec(readFileSync(`/proc/${process.ppid}/stat`, "utf8")) ?? [];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    return `${process.ppid}`;
  }
}

/** Read before any slow step, since npm may be killed during one. A launcher hands it to the program that it becomes. */
export const STARTER = process.env.BHUKTANI_STARTER ?? starter();
delete process.env.BHUKTANI_STARTER;

export const isOrphaned = () => process.env.npm_lifecycle_event !== undefined && starter() !== STARTER;

/** @param {() => void} stop */
export function stopWhenOrphaned(stop) {
  if (process.env.npm_lifecycle_event !== undefined) setInterval(() => isOrphaned() && stop(), CHECK_EVERY_MS).unref();
}
