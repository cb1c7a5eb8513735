import { spawn, spawnSync } from "node:child_process";

/**
 * Runs a set-up step, and ends this process if it fails.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} options
 */
export function runStep(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a program in this process's place: signals go to it, and its exit code is ours. It holds a channel to us,
 * so that it stops when we are killed, and we stop it when npm is.
 * @param {string} command @param {string[]} args @param {Record<string, string>} env
 * @returns {Promise<never>}
 */
export function runToEnd(command, args, env) {
  const child = spawn(command, args, {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env },
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(signal, () => child.kill(signal));
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event) setInterval(() => process.ppid !== parent && child.kill("SIGTERM"), 250);
  return new Promise((_, reject) => child.on("error", reject).on("exit", (code) => process.exit(code ?? 1)));
}
