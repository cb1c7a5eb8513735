import { type Expression, type Kysely, type RawBuilder, sql } from "kysely";
import type { DB } from "./generated";

/**
 * The distinct values of an indexed column that come after `start`, at one lookup each however many rows share them.
 * `firstAfter` selects the least value above the one that it is given.
 */
export async function hopThrough(
  db: Kysely<DB>,
  start: string,
  firstAfter: (previous: RawBuilder<string>) => Expression<unknown>,
  limit: number | null = null,
): Promise<string[]> {
  const { rows } = await sql<{ found: string }>`
    with recursive hops (found) as (
      select ${firstAfter(sql`${start}`)} union all select ${firstAfter(sql`hops.found`)} from hops where found is not null)
    select found from hops where found is not null limit ${limit}`.execute(db);
  return rows.map(({ found }) => found);
}
