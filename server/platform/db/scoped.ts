import type { RawBuilder } from "kysely";
import { type SelectQueryBuilder, type SqlBool, sql, type UpdateQueryBuilder, type UpdateResult } from "kysely";
import { invalid } from "@/lib/errors";
import type { Mode, Scope } from "@/lib/mode";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { Tenant } from "@/server/platform/tenant";
import type { DB } from "./generated";
import { pageOf } from "./paging";

type TablesWith<Columns> = { [Table in keyof DB]: DB[Table] extends Columns ? Table : never }[keyof DB];
export type ScopedTable = TablesWith<{ merchant_id: unknown; mode: unknown }>;
type PagedTable = TablesWith<{ merchant_id: unknown; mode: unknown; id: unknown; seq: unknown; created_at: unknown }>;

/** The columns that make a new row the tenant's. */
export function owner({ merchantId, mode }: Scope): { merchant_id: string; mode: Mode } {
  return { merchant_id: merchantId, mode };
}

function belongsTo({ merchantId, mode }: Scope, table: ScopedTable): RawBuilder<SqlBool> {
  return sql`${sql.ref(`${table}.merchant_id`)} = ${merchantId} and ${sql.ref(`${table}.mode`)} = ${mode}`;
}

// Kysely cannot follow a table name that is a type parameter, so these two state their own result types.

/** Where every read starts: a query already narrowed to the tenant. */
export function selectOwn<Table extends ScopedTable>(
  tenant: Tenant,
  table: Table,
): SelectQueryBuilder<DB, Table, object> {
  const query = tenant.db.selectFrom(table) as unknown as SelectQueryBuilder<DB, Table, object>;
  return query.where(belongsTo(tenant, table));
}

export function updateOwn<Table extends ScopedTable>(
  tenant: Tenant,
  table: Table,
): UpdateQueryBuilder<DB, Table, Table, UpdateResult> {
  const query = tenant.db.updateTable(table) as unknown as UpdateQueryBuilder<DB, Table, Table, UpdateResult>;
  return query.where(belongsTo(tenant, table));
}

export async function deleteOwn(tenant: Tenant, table: ScopedTable, condition: RawBuilder<SqlBool>): Promise<void> {
  await sql`delete from ${sql.table(table)} where ${belongsTo(tenant, table)} and (${condition})`.execute(tenant.db);
}

/** One page of a tenant's list, newest first. */
export async function paginate<Tables extends keyof DB, Row>(
  tenant: Tenant,
  table: PagedTable & Tables,
  query: SelectQueryBuilder<DB, Tables, Row>,
  page: PageQuery,
): Promise<List<Row>> {
  if (page.starting_after !== undefined) {
    const cursor = sql`select from ${sql.table(table)} where ${belongsTo(tenant, table)} and id = ${page.starting_after}`;
    const { rows } = await cursor.execute(tenant.db);
    if (rows.length === 0) throw invalid("starting_after", "starting_after must be the id of an object in this list.");
  }
  return pageOf(table, query, page);
}
