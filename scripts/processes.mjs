import { spawn, spawnSync } from "node:child_process";
import { writeSync } from "node:fs";
import { isOrphaned, STARTER, stopWhenOrphaned } from "./starter.mjs";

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
  stopWhenOrphaned(() => child.kill("SIGTERM"));
  return new Promise((_, reject) => child.on("error", reject).on("exit", (code) => process.exit(code ?? 1)));
}

/**
 * The same for a Node program, which where the system allows becomes this process, so that no launcher stays in memory.
 * @param {string} node @param {string[]} args @param {Record<string, string>} env
 * @returns {Promise<never>}
 */
export function becomeNode(node, args, env, cwd = ".") {
  if (process.platform === "win32" || !process.execve || process.channel) return runToEnd(node, args, env, cwd);
  if (isOrphaned()) process.exit(1);
  process.chdir(cwd);
  const watcher = new URL("watch-starter.mjs", import.meta.url);
  const whole = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", BHUKTANI_STARTER: STARTER, ...env };
  return process.execve(node, [node, `--import=${watcher}`, ...args], whole);
}
