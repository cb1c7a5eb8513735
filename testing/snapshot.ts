import { sql } from "kysely";

/** These, like the request log, move on any request. */
const BOOKKEEPING = ["api_keys.last_used_at"];

/** Every row that a merchant has in one mode, or in no mode, from every table that has a `merchant_id`. */
export async function snapshotOf({ world, merchantId, mode }) {
  const { db } = world.app;
  const { rows: tables } = await sql`
    select table_schema, table_name from information_schema.columns
    where column_name = 'merchant_id' and table_name <> 'request_logs' and table_schema in ('public', 'private') order by 1, 2`.execute(
    db,
  );
  const snapshot = { merchant: await db.selectFrom("merchants").selectAll().where("id", "=", merchantId).execute() };
  for (const { table_schema, table_name } of tables) {
    const ignored = BOOKKEEPING.filter((name) => name.startsWith(`${table_name}.`)).map((name) => name.split(".")[1]);
    const { rows } = await sql`
      select to_jsonb(t) - ${ignored}::text[] as row from ${sql.id(table_schema, table_name)} t
      where merchant_id = ${merchantId} and coalesce(to_jsonb(t)->>'mode', ${mode}) = ${mode} order by 1`.execute(db);
    snapshot[table_name] = rows;
  }
  return snapshot;
}
