import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { connectClient, withClient } from "@/server/platform/db/client";
import { migrate } from "@/server/runtime/migrate";
import { textEntry, writeArchive } from "./archive";
import { backUp } from "./backup";
import { openEmbedded } from "./open";
import { SUPERUSER, startPostgres } from "./postgres";
import { restore } from "./restore";
import { readSecrets } from "./secrets";

const scratch = mkdtempSync(path.join(tmpdir(), "bhuktani-backup-"));
const at = (name) => path.join(scratch, name);
const open = (dataDir) => openEmbedded({ dataDir, url: "http://127.0.0.1" }, "server");
const [source, backup] = [at("source"), at("backup.tar.gz")];
const STRAY = "postgresql (copy).conf~";
let running;
/** Transfers that had been committed when the backup began. */
let committedBefore;

async function queryIn(dataDir, text) {
  const { backend, stop } = await open(dataDir);
  return (await withClient(backend.databaseUrl, (client) => client.query(text)).finally(stop)).rows;
}

beforeAll(async () => {
  running = await open(source);
  await migrate(running.backend.databaseUrl);
  writeFileSync(path.join(source, "postgres", STRAY), "# left by an editor");
  const writer = await connectClient(running.postgres.url(SUPERUSER));
  await writer.query(`
    set role postgres;
    create table balances as select id, 0 as amount from generate_series(1, 50000) id;
    create index on balances (id);
    create table transfers (id serial primary key);
    reset role`);
  let transfers = 0;
  // Each touches pages far apart, and checkpoints write those and reuse the log, so a plain copy would be torn.
  async function transfer() {
    const from = ((transfers * 7919) % 25_000) + 1;
    await writer.query(`
      update balances set amount = amount + case id when ${from} then -1 else 1 end where id in (${from}, ${from + 25_000});
      insert into transfers default values`);
    if (++transfers % 200 === 0) for (const step of ["select pg_switch_wal()", "checkpoint"]) await writer.query(step);
  }
  while (transfers < 20) await transfer();
  committedBefore = transfers;
  let isDone = false;
  const backingUp = backUp(running.postgres.url(SUPERUSER), source, backup, new Date("2026-12-20T00:00:00Z"));
  await Promise.all([
    backingUp.finally(() => (isDone = true)),
    (async () => {
      while (!isDone) await transfer();
    })(),
  ]);
  await writer.end();
});

afterAll(async () => {
  await running.stop();
  rmSync(scratch, { recursive: true });
});

test("a backup made under writes restores to one moment, with its secrets and its triggers", async () => {
  // What a restore that was interrupted leaves.
  mkdirSync(at("copy/restoring/postgres"), { recursive: true });
  const restored = await restore(backup, at("copy"), false);
  expect(restored).toEqual({ created_at: "2026-12-20T00:00:00.000Z", merchants: 0, payments: 0, replaced: null });
  expect(readSecrets(at("copy"))).toEqual(readSecrets(source));
  expect(existsSync(at(`copy/postgres/${STRAY}`))).toBe(true);
  const [books] = await queryIn(
    at("copy"),
    `select count(*)::int as accounts, sum(amount)::int as total, sum(greatest(amount, 0))::int as moved,
       (select count(*)::int from transfers) as transfers from balances`,
  );
  expect(books).toMatchObject({ accounts: 50_000, total: 0, moved: books.transfers });
  expect(books.transfers).toBeGreaterThan(committedBefore);
  await expect(queryIn(at("copy"), "truncate ledger_entries cascade")).rejects.toThrow("never changed or deleted");
});

test("only its owner can read a backup, and it leaves nothing behind in Postgres or on the disk", async () => {
  expect(statSync(backup).mode & 0o777).toBe(0o600);
  expect(readdirSync(scratch).filter((name) => name.endsWith(".partial"))).toEqual([]);
  const slots = await withClient(running.postgres.url(SUPERUSER), (client) =>
    client.query("table pg_replication_slots"),
  );
  expect(slots.rows).toEqual([]);
});

test("a backup that fails halfway leaves no file", async () => {
  async function* failing() {
    yield textEntry("secrets.json", "{}");
    throw new Error("lost the database");
  }
  await expect(writeArchive(at("half"), failing(), new Date())).rejects.toThrow("lost the database");
  expect(readdirSync(scratch).filter((name) => name.startsWith("half"))).toEqual([]);
});

test("a restore is refused while Bhuktani is running", async () => {
  await expect(restore(backup, source, true)).rejects.toThrow("is running on");
});

describe("over data that is there", () => {
  const target = at("target");
  const contents = () => [readdirSync(target), readSecrets(target), statSync(path.join(target, "postgres")).ino];
  let before;

  beforeAll(async () => {
    await queryIn(target, "create table mine as select 'kept' as word");
    before = contents();
  });

  const flipped = (bytes, position) => bytes.map((byte, index) => (index === position ? byte ^ 1 : byte));
  // Not one bit: that may point to an equal run of zeros, and then the file still holds the same data.
  const garbled = (bytes, from) => bytes.map((byte, index) => (index >= from && index < from + 512 ? ~byte : byte));
  test.each([
    ["cut in half", (bytes) => bytes.subarray(0, bytes.length >> 1), "was cut short"],
    ["without its last byte", (bytes) => bytes.subarray(0, -1), "was cut short"],
    ["with a sector garbled", (bytes) => garbled(bytes, bytes.length >> 1), "is damaged"],
    ["with a wrong checksum", (bytes) => flipped(bytes, bytes.length - 6), "is damaged"],
    ["that is empty", () => "", "is not a file that `bhuktani backup` made"],
    ["that is text", () => "select 1;\n", "is not a file that `bhuktani backup` made"],
    ["that is gzipped text", () => gzipSync("select 1;\n".repeat(999)), "is not a file that `bhuktani backup` made"],
  ])("a file %s is refused, and nothing changes", async (_, spoil, message) => {
    writeFileSync(at("spoilt"), spoil(readFileSync(backup)));
    await expect(restore(at("spoilt"), target, true)).rejects.toThrow(message);
    expect(contents()).toEqual(before);
  });

  test("an archive that names a path outside the data folder is refused", async () => {
    async function* straying() {
      yield textEntry("postgres/../../../stray", "text");
    }
    await writeArchive(at("straying"), straying(), new Date());
    await expect(restore(at("straying"), target, true)).rejects.toThrow("is damaged");
    expect([existsSync(at("stray")), contents()]).toEqual([false, before]);
  });

  test("a restore must be told to replace it", async () => {
    await expect(restore(backup, target, false)).rejects.toThrow("Add --replace");
    expect(contents()).toEqual(before);
  });

  test("what is replaced is kept as a data folder, also when a killed server left its Postgres running", async () => {
    await startPostgres(target, readSecrets(target).database_password);
    const { replaced } = await restore(backup, target, true);
    expect(readSecrets(target)).toEqual(readSecrets(source));
    expect(await queryIn(replaced, "table mine")).toEqual([{ word: "kept" }]);
  });
});
