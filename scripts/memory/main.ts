// Measures all that `npm start` runs: at its first start in a fresh copy, then at rest, then under use.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { Command } from "commander";
import getPort from "get-port";
import { type CommonFlags, progress, runHarness } from "@/scripts/harness/command";
import { USER_ENVIRONMENT } from "@/scripts/harness/user-environment";
import type { Demo } from "@/server/testmode/demo/first-start";
import { type Footprint, measureFootprint } from "./footprint";
import { useShop } from "./use";

const LIMITS_MB = { running: 400, firstStart: 1500 };
/** They all come from one IP address, and must stay within its limit on checkouts. */
const PAYMENTS = 200;
const SAMPLE_EVERY_MS = 250;
/** For the worker's first sweeps, and for spare database connections to close. */
const SETTLE_MS = 12_000;

interface Flags extends CommonFlags {
  inPlace?: true;
}

/** What a clone would have, with the changes that are not committed yet. */
function copyCheckout(target: string): string {
  const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).toString();
  for (const file of listed.split("\0").filter(existsSync)) cpSync(file, path.join(target, file));
  return target;
}

async function peakDuring(pid: number, work: Promise<unknown>): Promise<Footprint> {
  let peak = measureFootprint(pid);
  const sample = (): void => {
    const now = measureFootprint(pid);
    if (now.total_mb > peak.total_mb) peak = now;
  };
  const timer = setInterval(sample, SAMPLE_EVERY_MS);
  await work.finally(() => clearInterval(timer));
  sample();
  return peak;
}

const command = new Command("memory").option(
  "--in-place",
  "start this checkout, so that only what is stale is installed and built",
);

await runHarness<Flags>(command, 1200, async (flags, resources) => {
  if (process.platform !== "linux") throw new Error("This reads /proc, and so needs Linux.");
  const scratch = mkdtempSync(path.join(tmpdir(), "bhuktani-memory-"));
  resources.defer(() =>
    flags.keep ? console.error(`The log is in ${scratch}.`) : rmSync(scratch, { recursive: true }),
  );

  progress("Starting");
  const npm = spawn("npm", ["start", "--silent", "--", "--json"], {
    cwd: flags.inPlace ? "." : copyCheckout(path.join(scratch, "bhuktani")),
    env: {
      ...USER_ENVIRONMENT,
      PORT: String(await getPort()),
      BHUKTANI_DATA_DIR: path.join(scratch, "data"),
      BHUKTANI_RATE_LIMIT_TEST: "100000",
    },
    stdio: ["ignore", "pipe", openSync(path.join(scratch, "log"), "w")],
    detached: true,
  });
  const { pid, stdout } = npm;
  if (pid === undefined || !stdout) throw new Error("Could not run npm.");
  const closed = once(npm, "close");
  resources.defer(async () => {
    if (npm.exitCode === null) process.kill(-pid, "SIGINT");
    await closed;
  });

  const ready = Promise.race([once(createInterface(stdout), "line"), closed]);
  const { total_mb: firstStartPeak } = await peakDuring(pid, ready);
  const [line] = await ready;
  if (typeof line !== "string") throw new Error("It stopped before it was ready. Run with --keep, and read the log.");
  const { url, demo } = JSON.parse(line) as { url: string; demo: Demo };
  await delay(SETTLE_MS);
  const atRest = measureFootprint(pid);

  progress(`Taking ${PAYMENTS} payments`);
  const peakInUse = await peakDuring(pid, useShop(resources, url, demo, PAYMENTS));
  await delay(SETTLE_MS);
  const afterUse = measureFootprint(pid);
  return {
    figures: {
      first_start_peak_mb: firstStartPeak,
      at_rest: atRest,
      peak_in_use_mb: peakInUse.total_mb,
      peak_in_use: peakInUse,
      after_use: afterUse,
    },
    passed:
      firstStartPeak < LIMITS_MB.firstStart &&
      Math.max(atRest.total_mb, peakInUse.total_mb, afterUse.total_mb) < LIMITS_MB.running,
  };
});
