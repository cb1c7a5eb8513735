import { spawn, spawnSync } from "node:child_process";
import { readFileSync, writeSync } from "node:fs";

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

// Read before any slow step, since npm may be killed during one.
const firstStarter = starter();
const isOrphaned = () => process.env.npm_lifecycle_event !== undefined && starter() !== firstStarter;

/** Ends this process with a message that names the fix. @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a set-up step, and ends this process if it fails. Output that `options` holds back is shown only then.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} options
 */
export function runStep(command, args, options = {}) {
  const { status, error, output } = spawnSync(command, args, { stdio: "inherit", ...options });
  if (error) throw error;
  if (status === 0) return;
  for (const text of output) if (text) writeSync(2, text.toString());
  process.exit(status ?? 1);
}

/**
 * Runs a program in this process's place: signals go to it, and its exit code is ours. It holds a channel to us,
 * so that it stops when we are killed, and we stop it when npm is.
 * @param {string} command @param {string[]} args @param {Record<string, string>} env
 * @returns {Promise<never>}
 */
export function runToEnd(command, args, env, cwd = ".") {
  if (isOrphaned()) process.exit(1);
  const child = spawn(command, args, {
    cwd,
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env },
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(signal, () => child.kill(signal));
  setInterval(() => isOrphaned() && child.kill("SIGTERM"), 100);
  return new Promise((_, reject) => child.on("error", reject).on("exit", (code) => process.exit(code ?? 1)));
}
