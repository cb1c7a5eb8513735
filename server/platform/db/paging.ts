import { type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { DB } from "./generated";

/** Whether a row of `listed` comes after the row of `table` with that id, in a list that has the newest first. */
export function comesAfter(listed: keyof DB, table: keyof DB, id: string): RawBuilder<SqlBool> {
  const ofCursor = (column: string) => sql`(select ${sql.id(column)} from ${sql.table(table)} where id = ${id})`;
  return sql`(${sql.ref(`${listed}.created_at`)}, ${sql.ref(`${listed}.seq`)}) < (${ofCursor("created_at")}, ${ofCursor("seq")})`;
}

/** One page of `query`, newest first. `seq` orders rows that were made in the same millisecond. */
export async function pageOf<Tables extends keyof DB, Row>(
  table: Tables,
  query: SelectQueryBuilder<DB, Tables, Row>,
  { limit, starting_after }: PageQuery,
): Promise<List<Row>> {
  let page = query.orderBy(sql.ref(`${table}.created_at`), "desc").orderBy(sql.ref(`${table}.seq`), "desc");
  if (starting_after !== undefined) page = page.where(comesAfter(table, table, starting_after));
  const rows: Row[] = await page.limit(limit + 1).execute();
  return { data: rows.slice(0, limit), has_more: rows.length > limit };
}
