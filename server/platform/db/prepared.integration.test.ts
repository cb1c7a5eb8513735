import { sql } from "kysely";
import { expect, test } from "vitest";
import { useWorld } from "@/testing/world";
import { PREPARED } from "./prepared";

const world = useWorld();

test("a marked statement is prepared once on a connection, and no other is", async () => {
  const prepared = await world.app.db.connection().execute(async (db) => {
    for (const value of [1, 2]) {
      await sql`select ${value}::int as marked ${PREPARED}`.execute(db);
      await sql`select ${value}::int as plain`.execute(db);
    }
    return (await sql`select statement, generic_plans + custom_plans as runs from pg_prepared_statements`.execute(db))
      .rows;
  });
  expect(prepared).toEqual([{ statement: expect.stringContaining("marked"), runs: 2 }]);
});

test("payments are still made while a migration adds columns under a running process", async () => {
  const shop = await world.shop();
  const create = async (key) => (await shop.api("POST /payments", { amount: 500 }, { "idempotency-key": key })).status;
  expect(await create("before")).toBe(201);
  for (const table of ["payments", "merchants", "api_keys", "private.rate_counters"])
    await sql`alter table ${sql.table(table)} add column later text`.execute(world.app.db);
  expect(await create("after")).toBe(201);
});
