import { sql } from "kysely";
import { expect, test } from "vitest";
import { useWorld } from "@/testing/world";
import { prepare } from "./prepared";

const world = useWorld();

const PREPARED = sql`select statement, generic_plans + custom_plans as runs from pg_prepared_statements
  where statement like '%as _marked%'`;

test("a prepared statement is planned once on a connection and takes each call's values, and no other is", async () => {
  const subtract = prepare((db, { a, b }) => db.selectNoFrom(sql`${a}::int - ${b}::int + ${100}::int`.as("marked")));
  await world.app.db.connection().execute(async (db) => {
    expect(await subtract(db, { a: 5, b: 1 })).toEqual([{ marked: 104 }]);
    expect(await subtract(db, { b: 2, a: 9 })).toEqual([{ marked: 107 }]);
    await sql`select ${1}::int as "marked plainly"`.execute(db);
    expect((await PREPARED.execute(db)).rows).toEqual([{ statement: expect.stringContaining("marked"), runs: 2 }]);
  });
});

test("a builder that works on a value, where it may only pass it on, fails at once", () => {
  const greeting = prepare((db, { name }) => db.selectNoFrom(sql.val(`Dear ${name}`).as("text")));
  expect(() => greeting.bind({ name: "Sita" })).toThrow(TypeError);
});

test("payments are still made and settled while a migration adds columns under a running process", async () => {
  const shop = await world.shop();
  await shop.api("POST /webhook_endpoints", { url: (await world.receiver()).url });
  const pay = async (key) => {
    const { body } = await shop.api("POST /payments", { amount: 500 }, { "idempotency-key": key });
    await shop.api(`POST /sandbox/payments/${body.id}/pay`, {});
    await shop.passTime();
    return (await shop.api(`GET /payments/${body.id}`)).body.status;
  };
  expect(await pay("before")).toBe("succeeded");
  const { rows } =
    await sql`select schemaname, tablename from pg_tables where schemaname in ('public', 'private')`.execute(
      world.app.db,
    );
  for (const { schemaname, tablename } of rows)
    await sql`alter table ${sql.id(schemaname, tablename)} add column later text`.execute(world.app.db);
  expect(await pay("after")).toBe("succeeded");
});
