// Each set-up step keeps a digest of its inputs beside its output, and is skipped while that still matches.
import { createHash } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const CHECK_EVERY_MS = 100;

/** @param {string} entry @returns {string[]} */
function filesIn(entry) {
  if (!existsSync(entry) || entry.endsWith(".test.ts")) return [];
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry)
    .sort()
    .flatMap((name) => filesIn(path.join(entry, name)));
}

/** @param {string[]} inputs Files and folders. */
export function digestOf(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/** @param {string} file */
function readIfThere(file) {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** @param {number} pid */
function isAnotherNode(pid) {
  try {
    if (pid === process.pid) return false;
    // After a reboot the number may be another program's, and a killed process lingers until it is reaped.
    if (process.platform === "linux") return readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("node");
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Waits for any other process that is doing the same step. A killed one's lock is taken over. @param {string} file */
function lock(file) {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, String(process.pid));
  for (;;) {
    try {
      linkSync(draft, file);
      return rmSync(draft);
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    }
    const holder = Number(readIfThere(file));
    if (holder > 0 && !isAnotherNode(holder)) rmSync(file, { force: true });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, CHECK_EVERY_MS);
  }
}

/** @param {{ stamp: string, lockFile: string, digest: string }} record @param {() => void} step */
export function unlessFresh({ stamp, lockFile, digest }, step) {
  if (readIfThere(stamp) === digest) return;
  lock(lockFile);
  try {
    if (readIfThere(stamp) === digest) return;
    rmSync(stamp, { force: true });
    step();
    writeFileSync(stamp, digest);
  } finally {
    rmSync(lockFile, { force: true });
  }
}
