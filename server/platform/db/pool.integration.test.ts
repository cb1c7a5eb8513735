import { randomBytes } from "node:crypto";
import { sql } from "kysely";
import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { migrate } from "@/server/runtime/migrate";
import { startPooler } from "@/testing/pooler";
import { copyDatabase, useWorld } from "@/testing/world";
import { connectClient, withClient } from "./client";
import { connectDatabase } from "./connect";
import { openPool } from "./pool";

// The least that the embedded default allows, which leaves one connection for every query and job.
const world = useWorld({ BHUKTANI_DB_CONNECTIONS: "5" });
const silent = pino({ level: "silent" });

async function openDatabase(url, size) {
  const db = await connectDatabase(await openPool(url, size, silent));
  onTestFinished(() => db.destroy());
  return db;
}

async function behindPooler(size, url = world.backend.databaseUrl) {
  const pooler = await startPooler(url, size);
  onTestFinished(pooler.stop);
  return pooler;
}

async function asLimitedRole(limit) {
  const username = `limited_${randomBytes(6).toString("hex")}`;
  await withClient(world.superuserUrl, (client) =>
    client.query(`create role ${username} login password 'limited' connection limit ${limit}`),
  );
  return Object.assign(new URL(world.backend.databaseUrl), { username, password: "limited" }).href;
}

const backendsUsedBy = async (db, count) => {
  const transact = () => db.transaction().execute((tx) => sql`select pg_backend_pid() as pid`.execute(tx));
  return (await Promise.all(Array.from({ length: count }, transact))).map(({ rows }) => rows[0].pid);
};

test.each([
  ["Postgres", () => asLimitedRole(2)],
  ["the pooler", async () => (await behindPooler(2)).url],
])("when %s refuses more connections, queries share those that are open", async (_, limitedUrl) => {
  const backends = await backendsUsedBy(await openDatabase(await limitedUrl(), 10), 200);
  expect(backends).toHaveLength(200);
  expect(new Set(backends).size).toBeLessThanOrEqual(2);
});

test("a pool that has been refused does not ask again for each query", async () => {
  const pooler = await behindPooler(2);
  await backendsUsedBy(await openDatabase(pooler.url, 5), 200);
  expect(pooler.refused).toBeGreaterThan(0);
  expect(pooler.refused).toBeLessThan(100);
});

test("start-up says once that it is waiting, and goes on when a connection comes free", async () => {
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  const pooler = await behindPooler(1);
  const other = await connectClient(pooler.url);
  const opening = openDatabase(pooler.url, 5);
  await pooler.nextRefusal();
  await pooler.nextRefusal();
  await other.end();
  expect(await backendsUsedBy(await opening, 1)).toHaveLength(1);
  expect(said.mock.calls).toEqual([
    [expect.stringMatching(/^Waiting for a free database connection.*EMAXCONNSESSION/)],
  ]);
});

test("any other refusal is not waited out", async () => {
  const wrong = Object.assign(new URL(world.backend.databaseUrl), { password: "wrong" }).href;
  await expect(connectClient(wrong)).rejects.toThrow("password authentication failed");
  await expect(openPool(wrong, 5, silent)).rejects.toThrow("password authentication failed");
});

test("migrating takes one connection, so processes that wait their turn cannot starve the one at work", async () => {
  const pooler = await behindPooler(1, (await copyDatabase("unmigrated")).databaseUrl);
  expect(await migrate(pooler.url)).toContain("20261220000100_merchants.sql");
  expect(pooler.refused).toBe(0);
});

test("a transaction that asks the pool for a second connection fails at once, even with some to spare", async () => {
  const db = await openDatabase(world.backend.databaseUrl, 5);
  await expect(db.transaction().execute(() => sql`select 1`.execute(db))).rejects.toThrow("a second connection");
});

test("work that a transaction leaves for later may use the pool", async () => {
  const db = await openDatabase(world.backend.databaseUrl, 1);
  const committed = Promise.withResolvers();
  let later;
  await db.transaction().execute(async () => {
    later = committed.promise.then(() => sql`select 1 as one`.execute(db));
  });
  committed.resolve();
  expect((await later).rows).toEqual([{ one: 1 }]);
});

test("with a pool of one, payments made at once are paid, refunded and announced by a worker", async () => {
  expect(world.app.settings.connections.pool).toBe(1);
  const shop = await world.shop();
  const receiver = await shop.listen();
  await world.startWorker();
  await Promise.all(
    Array.from({ length: 10 }, async (_, index) => {
      const { id } = await shop.paid({}, "khalti");
      const refund = await shop.api("POST /refunds", { payment_id: id }, { "idempotency-key": `refund ${index}` });
      expect(refund.status).toBe(201);
    }),
  );
  const count = (type) => receiver.types().filter((one) => one === type).length;
  await receiver.waitFor(() => count("payment.succeeded") === 10 && count("refund.succeeded") === 10);
  expect(world.logs.filter((line) => JSON.parse(line).level >= 40)).toEqual([]);
});
