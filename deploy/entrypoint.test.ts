import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";

const ENTRYPOINT = path.join(import.meta.dirname, "entrypoint.sh");

test.runIf(process.platform === "linux")("one container at a time gets an embedded data folder", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "bhuktani-entrypoint-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // Like the real command, it keeps no descriptor that it inherits. It runs until its input ends.
  writeFileSync(path.join(folder, "bhuktani"), '#!/bin/sh\nexec 9<&-\necho "$1"\nexec cat\n', { mode: 0o700 });
  const env = { PATH: `${folder}:${process.env.PATH}`, BHUKTANI_DATA_DIR: path.join(folder, "data") };
  const run = (command, more = {}) => spawnSync(ENTRYPOINT, [command], { env: { ...env, ...more }, encoding: "utf8" });
  const refused = { status: 1, stderr: expect.stringContaining("Another container is using") };

  const first = spawn(ENTRYPOINT, ["start"], { env });
  await once(first.stdout, "data");
  expect(run("worker")).toMatchObject(refused);
  expect(run("move", { DATABASE_URL: "postgresql://project" })).toMatchObject(refused);
  expect(run("worker", { DATABASE_URL: "postgresql://project" })).toMatchObject({ status: 0, stdout: "worker\n" });

  first.stdin.end();
  await once(first, "close");
  expect(spawnSync("flock", ["--wait", "30", env.BHUKTANI_DATA_DIR, "true"]).status).toBe(0);
  expect(run("restore")).toMatchObject({ status: 0, stdout: "restore\n" });
});
