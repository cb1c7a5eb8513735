import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connectClient, withClient } from "@/server/platform/db/client";
import { openEmbedded } from "./open";

let settings;
const pidFile = () => path.join(settings.dataDir, "postgres/postmaster.pid");
const postmaster = () => Number.parseInt(readFileSync(pidFile(), "utf8"), 10);

/** Signals Postgres, and waits until its sessions have ended. */
async function stopPostgres({ backend }, signal) {
  const witness = await connectClient(backend.databaseUrl);
  const ended = once(witness, "error");
  process.kill(postmaster(), signal);
  await ended;
}

beforeAll(async () => {
  settings = { dataDir: await mkdtemp(path.join(tmpdir(), "bhuktani-embedded-")), url: "http://127.0.0.1" };
});
afterAll(() => rm(settings.dataDir, { recursive: true }));

test.each(["SIGKILL", "SIGINT"])("after %s, Postgres comes back at the same address with its locks", async (signal) => {
  const server = await openEmbedded(settings, "server");
  const worker = await openEmbedded(settings, "command");
  const locks = () =>
    withClient(server.backend.databaseUrl, (client) =>
      client.query("select from pg_locks where locktype = 'advisory'"),
    );
  const before = postmaster();
  await stopPostgres(server, signal);
  await expect.poll(async () => (await locks()).rowCount, { timeout: 30_000 }).toBe(3);
  expect(postmaster()).not.toBe(before);

  await expect(openEmbedded(settings, "server")).rejects.toThrow("already running");
  await worker.stop();
  expect((await locks()).rowCount).toBe(2);
  await server.stop();
  expect(existsSync(pidFile())).toBe(false);
});

test("when it cannot come back, the process hears why", async () => {
  const lost = Promise.withResolvers();
  const server = await openEmbedded(settings, "server", lost.resolve);
  await writeFile(path.join(settings.dataDir, "postgres/postgresql.auto.conf"), "no_such_setting = 1\n");
  await stopPostgres(server, "SIGINT");
  expect((await lost.promise).message).toMatch(/could not be brought back.*no_such_setting/s);
  await server.stop();
});
