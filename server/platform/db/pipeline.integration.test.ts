import { AsyncLocalStorage } from "node:async_hooks";
import { sql } from "kysely";
import { beforeEach, expect, test } from "vitest";
import { useWorld } from "@/testing/world";
import { driverPool } from "./driver";
import { DEFERRED, DEFERRED_MARK, executeTogether } from "./pipeline";

const world = useWorld();
const put = (db, value) => sql`insert into private.notes values (${value}) ${DEFERRED}`.execute(db);
const read = sql`select value from private.notes order by value`;
const notes = async (db = world.app.db) => (await read.execute(db)).rows.map(({ value }) => value);
const transact = (work) => world.app.db.transaction().execute(work);

beforeEach(async () => {
  await sql`drop table if exists private.notes; create table private.notes (value text primary key)`.execute(
    world.app.db,
  );
});

test("deferred writes are seen by the next read, and commit with the transaction", async () => {
  await transact(async (db) => {
    await put(db, "a");
    expect(await notes(db)).toEqual(["a"]);
    await put(db, "b");
  });
  expect(await notes()).toEqual(["a", "b"]);
});

test.each([
  ["the commit", async () => {}],
  ["a later write", (db) => put(db, "c")],
  ["a later read", notes],
  ["statements sent together", (db) => executeTogether(db, read.compile(db), read.compile(db))],
])("a deferred write that fails undoes everything with its own error, when it is followed by %s", async (_, next) => {
  const failing = transact(async (db) => {
    for (const value of ["a", "b", "a"]) await put(db, value);
    await next(db);
  });
  await expect(failing).rejects.toMatchObject({ constraint: "notes_pkey" });
  expect(await notes()).toEqual([]);
});

test("a value that never reaches Postgres stops the commit too", async () => {
  const failing = transact(async (db) => {
    await put(db, "a");
    await put(db, { big: 1n });
  });
  await expect(failing).rejects.toThrow("BigInt");
  expect(await notes()).toEqual([]);
});

test("such a value does not spoil a statement that has become common", async () => {
  for (let count = 0; count < 25; count++) await transact((db) => put(db, `note ${count}`));
  await expect(transact((db) => put(db, { big: 1n }))).rejects.toThrow("BigInt");
  await transact((db) => put(db, "later"));
  expect(await notes()).toContain("later");
});

test("a savepoint takes back a deferred failure behind it, and not one before it", async () => {
  const tryTo = async (db, work) => {
    await sql`savepoint trying`.execute(db);
    await work()
      .then(() => sql`release savepoint trying`.execute(db))
      .catch(() => sql`rollback to savepoint trying`.execute(db));
  };
  await transact(async (db) => {
    await put(db, "a");
    await tryTo(db, () => put(db, "a"));
    await put(db, "b");
  });
  const failing = transact(async (db) => {
    await put(db, "a");
    await tryTo(db, () => put(db, "c"));
  });
  await expect(failing).rejects.toMatchObject({ constraint: "notes_pkey" });
  expect(await notes()).toEqual(["a", "b"]);
});

test("outside a transaction, a deferred write is waited for", async () => {
  await put(world.app.db, "a");
  await expect(put(world.app.db, "a")).rejects.toMatchObject({ constraint: "notes_pkey" });
});

test("no write is sent behind a begin that fails", async () => {
  const sent = [];
  const client = {
    connection: { stream: { cork() {}, uncork() {} } },
    query: ({ text }, done) => sent.push(text) && setImmediate(done, new Error("canceled")),
  };
  const connection = await driverPool({ connect: async () => client }).connect();
  await connection.query("begin", []);
  await expect(connection.query(`insert into notes ${DEFERRED_MARK}`, [])).rejects.toThrow("canceled");
  expect(sent).toEqual(["begin"]);
});

test("a read that is sent together with a lock sees what the lock's last holder wrote", async () => {
  await put(world.app.db, "a");
  const lock = sql`select from private.notes where value = 'a' for update`;
  const outside = AsyncLocalStorage.snapshot();
  let waiting;
  await transact(async (db) => {
    await lock.execute(db);
    waiting = outside(() => transact((tx) => executeTogether(tx, lock.compile(tx), read.compile(tx))));
    while (
      (
        await sql`select from pg_locks where not granted and locktype = 'transactionid' and transactionid = pg_current_xact_id()::xid`.execute(
          db,
        )
      ).rows.length === 0
    );
    await put(db, "b");
  });
  expect((await waiting)[1]).toEqual([{ value: "a" }, { value: "b" }]);
});
