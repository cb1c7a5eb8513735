import { type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { DB } from "./generated";

/** One page of `query`, newest first. `seq` orders rows that were made in the same millisecond. */
export async function pageOf<Tables extends keyof DB, Row>(
  table: Tables,
  query: SelectQueryBuilder<DB, Tables, Row>,
  { limit, starting_after }: PageQuery,
): Promise<List<Row>> {
  const [createdAt, seq] = [sql.ref(`${table}.created_at`), sql.ref(`${table}.seq`)];
  let page = query.orderBy(createdAt, "desc").orderBy(seq, "desc");
  if (starting_after !== undefined) {
    const ofCursor = (column: string) =>
      sql`(select ${sql.id(column)} from ${sql.table(table)} where id = ${starting_after})`;
    page = page.where(sql<SqlBool>`(${createdAt}, ${seq}) < (${ofCursor("created_at")}, ${ofCursor("seq")})`);
  }
  const rows: Row[] = await page.limit(limit + 1).execute();
  return { data: rows.slice(0, limit), has_more: rows.length > limit };
}
