import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, expect, inject, onTestFinished, test } from "vitest";
import { withClient } from "@/server/platform/db/client";
import { finishRotation, rotateEmbedded } from "@/server/platform/embedded/rotate";
import { newMasterKey, readSecrets, secretsFile } from "@/server/platform/embedded/secrets";
import { useWorld } from "@/testing/world";
import { holdKeys } from "./key-holders";
import { rotateOutside } from "./rotate";
import { sealedTables, versionsInUse } from "./sealed-rows";
import { createVault, keyVersion } from "./vault";

const world = useWorld();
const TABLE = "private.later_secrets";
const ROWS = 450;
let dataDir, url, old, fresh, plaintexts;

const query = (text, values = []) => withClient(url, (client) => client.query(text, values));
const fileKeys = () => readSecrets(dataDir).master_keys;
const inUse = async () => (await withClient(url, versionsInUse)).sort();

/** Every stored secret, opened with these keys alone. */
async function openAll(keys) {
  const vault = createVault(keys);
  const opened = {};
  for (const { table, quoted } of await withClient(url, sealedTables)) {
    const { rows } = await query(`select id, sealed from ${quoted} where sealed is not null`);
    for (const { id, sealed } of rows) opened[`${table} ${id}`] = vault.open({ table, id }, sealed);
  }
  return opened;
}

/** Cuts the rotation's connection in the second batch of a table, as a kill would. */
async function cutMidway(rotate) {
  await query(
    `create trigger cut before update on ${TABLE} for each row when (old.id = '300') execute function private.cut()`,
  );
  await expect(rotate()).rejects.toThrow(/terminat/);
  await query(`drop trigger cut on ${TABLE}`);
  expect(await inUse()).toHaveLength(2);
}

async function running(masterKeys) {
  const stop = await holdKeys({ ...world.backend, masterKeys });
  onTestFinished(stop);
  return stop;
}

beforeAll(async () => {
  url = world.backend.databaseUrl;
  dataDir = await mkdtemp(path.join(tmpdir(), "bhuktani-rotate-"));
  [old] = world.backend.masterKeys;
  const shop = await world.shop("live");
  await shop.listen();
  await shop.api("POST /payments", { amount: 500 }, { "idempotency-key": "one" });
  await query(`create table ${TABLE} (id text primary key, sealed text); insert into ${TABLE} values ('empty', null);
    create function private.cut() returns trigger language plpgsql
      as 'begin perform pg_terminate_backend(pg_backend_pid()); return new; end'`);
  const ids = Array.from({ length: ROWS }, (_, index) => String(index).padStart(3, "0"));
  const sealed = ids.map((id) => world.app.vault.seal({ table: TABLE, id }, `गोप्य ${id}`));
  await query(`insert into ${TABLE} select * from unnest($1::text[], $2::text[])`, [ids, sealed]);
  plaintexts = await openAll([old]);
  expect(Object.keys(plaintexts).length).toBeGreaterThanOrEqual(ROWS + 3);
  for (const { quoted } of await withClient(url, sealedTables))
    await query(`create table ${quoted.replace("private.", "public.")} as select id, sealed from ${quoted}`);
});

beforeEach(async () => {
  fresh = newMasterKey();
  await writeFile(secretsFile(dataDir), JSON.stringify(inject("postgres").secrets));
  for (const { quoted } of await withClient(url, sealedTables)) {
    const copy = quoted.replace("private.", "public.");
    await query(`update ${quoted} stored set sealed = (select sealed from ${copy} where id = stored.id)`);
  }
});

afterAll(() => rm(dataDir, { recursive: true }));

test("on a project, an interrupted rotation loses nothing, and a second run finishes it", async () => {
  await cutMidway(() => rotateOutside(url, [fresh, old]));
  expect(await openAll([fresh, old])).toEqual(plaintexts);

  expect(await rotateOutside(url, [fresh, old])).toMatchObject({ retired: [keyVersion(old)], kept: [] });
  expect(await openAll([fresh])).toEqual(plaintexts);
  expect((await rotateOutside(url, [fresh, old])).resealed).toBe(0);
});

test("nothing is sealed with a key that a running process lacks", async () => {
  await running([old]);
  await expect(rotateOutside(url, [fresh, old])).rejects.toThrow(`without master key ${keyVersion(fresh)}: 1`);
  expect(await inUse()).toEqual([keyVersion(old)]);
});

test("a key is not retired while a running process seals with it", async () => {
  await running([fresh, old]);
  const stop = await running([old, fresh]);
  expect(await rotateOutside(url, [fresh, old])).toMatchObject({ retired: [], kept: [keyVersion(old)] });
  await stop();
  expect(await rotateOutside(url, [fresh, old])).toMatchObject({ retired: [keyVersion(old)], kept: [] });
});

test("embedded, an interrupted rotation keeps both keys, and the next start finishes it", async () => {
  await cutMidway(() => rotateEmbedded(url, dataDir));
  expect(await openAll(fileKeys())).toEqual(plaintexts);

  await finishRotation(url, dataDir);
  expect([fileKeys().length, fileKeys().includes(old)]).toEqual([1, false]);
  expect(await openAll(fileKeys())).toEqual(plaintexts);
});

test("embedded, a running process follows the new key, and a value that it was about to store is not lost", async () => {
  const stop = await running(fileKeys);
  const vault = createVault(fileKeys);
  const row = { table: TABLE, id: "empty" };
  const late = vault.seal(row, "late");

  const { key, kept } = await rotateEmbedded(url, dataDir);
  expect(kept).toEqual([keyVersion(old)]);
  const { rows } = await query(`select sealed from ${TABLE} where id = '007'`);
  expect(vault.open({ table: TABLE, id: "007" }, rows[0].sealed)).toBe("गोप्य 007");
  expect(vault.seal(row, "next").split(".")[0]).toBe(key);

  await query(`update ${TABLE} set sealed = $1 where id = 'empty'`, [late]);
  await stop();
  await finishRotation(url, dataDir);
  expect(fileKeys().map(keyVersion)).toEqual([key]);
  expect(await openAll(fileKeys())).toEqual({ ...plaintexts, [`${TABLE} empty`]: "late" });
});

test("two rotations at once end with one key that opens everything", async () => {
  await Promise.all([rotateEmbedded(url, dataDir), rotateEmbedded(url, dataDir)]);
  expect(fileKeys()).toHaveLength(1);
  expect(await openAll(fileKeys())).toEqual(plaintexts);
});

test("a damaged row is named and left alone, its key is kept, and the other rows move", async () => {
  await query(`update ${TABLE} set sealed = (select sealed from ${TABLE} where id = '001') where id = '002'`);
  expect(await rotateEmbedded(url, dataDir)).toMatchObject({
    resealed: Object.keys(plaintexts).length - 1,
    unreadable: [{ table: TABLE, id: "002" }],
    kept: [keyVersion(old)],
  });
  expect(fileKeys()).toContain(old);
});
