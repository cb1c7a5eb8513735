import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import type { Environment } from "./project";

/** A command of the production build, in a process of its own. */
export interface Running {
  pid: number;
  /** True once it has said that it is ready, and false if it ended first. */
  ready: Promise<boolean>;
  ended: Promise<void>;
  /** kill -9. */
  kill(): Promise<void>;
}

/** Starts `start` or `worker`, with its log added to `logFile`. It inherits no setting that could name a real service. */
export function spawnCli(args: string[], env: Environment, logFile: string, nodeFlags: string[] = []): Running {
  const log = openSync(logFile, "a");
  const child = spawn(process.execPath, [...nodeFlags, path.join(PACKAGE_ROOT, "dist/cli.mjs"), ...args, "--json"], {
    env: { PATH: process.env.PATH, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", ...env },
    // It stops by itself when the channel closes, so a harness that is killed leaves none behind.
    stdio: ["ignore", "pipe", log, "ipc"],
  });
  closeSync(log);
  const { pid, stdout } = child;
  if (pid === undefined || !stdout) throw new Error(`Could not start bhuktani ${args.join(" ")}.`);
  const ended = once(child, "exit").then(() => {});
  const firstLine = once(stdout.setEncoding("utf8"), "data").then(([line]) => !String(line).startsWith('{"error"'));
  return {
    pid,
    ready: Promise.race([firstLine, ended.then(() => false)]),
    ended,
    kill() {
      child.kill("SIGKILL");
      return ended;
    },
  };
}
