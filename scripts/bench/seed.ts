import type pg from "pg";
import type { Seed } from "@/scripts/harness/project";
import { withClient } from "@/server/platform/db/client";
import { migrate } from "@/server/runtime/migrate";
import { DEPENDANTS, LATER_ROWS, PAYMENTS } from "./seed-rows";

const VERSION_1 = "20261220004100";
const TABLES = ["payments", "attempts", "search_terms", "events"];

/** Building an index once is several times quicker than keeping it up row by row. Answers how to put them back. */
async function dropIndexes(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ drop: string; make: string }>(
    `select 'drop index ' || indexrelid::regclass as drop, pg_get_indexdef(indexrelid) as make
     from pg_index where indrelid = any($1::regclass[]) and not indisprimary
     union all
     select 'alter table search_terms drop constraint ' || conname, 'alter table search_terms add ' || pg_get_constraintdef(oid)
     from pg_constraint where conname = 'search_terms_pkey'`,
    [TABLES],
  );
  for (const { drop } of rows) await client.query(drop);
  return rows.map(({ make }) => make);
}

/**
 * Gives a new merchant `count` live payments as version 1 stored them, and upgrades them, which makes their ledger.
 * Leaves the tables as autovacuum would, and answers the seconds that the upgrade took.
 */
export async function seedPayments(
  { databaseUrl, superuserUrl }: Parameters<Seed>[0],
  merchantId: string,
  count: number,
): Promise<number> {
  const run = (statement: string): Promise<void> =>
    withClient(superuserUrl, async (client) => {
      // As a replica, the session skips the foreign keys' row-by-row lookups. Checks still apply.
      await client.query("set session_replication_role = replica; set maintenance_work_mem = '256MB'");
      await client.query("select set_config('seed.merchant', $1, false), set_config('seed.count', $2, false)", [
        merchantId,
        count,
      ]);
      await client.query(statement);
    });
  await migrate(databaseUrl, VERSION_1);
  await run(
    "insert into merchants (id, name, created_at) values (current_setting('seed.merchant'), 'Himalayan Tea House', now())",
  );
  const indexes = await withClient(superuserUrl, dropIndexes);
  await run(PAYMENTS);
  await Promise.all(DEPENDANTS.map(run));
  await Promise.all(indexes.map(run));
  const settle = (): Promise<void> => run("vacuum analyze").then(() => run("checkpoint"));
  await settle();
  const started = performance.now();
  await migrate(databaseUrl);
  const seconds = (performance.now() - started) / 1000;
  await Promise.all(LATER_ROWS.map(run));
  await settle();
  return seconds;
}
