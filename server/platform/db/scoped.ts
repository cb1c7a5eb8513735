import { isDeepStrictEqual } from "node:util";
import type { RawBuilder } from "kysely";
import {
  type Compilable,
  type CompiledQuery,
  type SelectQueryBuilder,
  type SqlBool,
  sql,
  type UpdateQueryBuilder,
  type UpdateResult,
} from "kysely";
import { invalid } from "@/lib/errors";
import type { Mode, Scope } from "@/lib/mode";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { Tenant } from "@/server/platform/tenant";
import type { DB } from "./generated";
import { pageOf } from "./paging";
import { DEFERRED } from "./pipeline";
import { prepare } from "./prepared";

type TablesWith<Columns> = { [Table in keyof DB]: DB[Table] extends Columns ? Table : never }[keyof DB];
export type ScopedTable = TablesWith<{ merchant_id: unknown; mode: unknown }>;
type PagedTable = TablesWith<{ merchant_id: unknown; mode: unknown; id: unknown; seq: unknown; created_at: unknown }>;

/** As much of a tenant as a query needs. */
export type Querier = Scope & Pick<Tenant, "db">;

/** The columns that make a new row the tenant's. */
export function owner({ merchantId, mode }: Scope): { merchant_id: string; mode: Mode } {
  return { merchant_id: merchantId, mode };
}

/** One parameter however many values there are, and false for none. */
export function isAnyOf(column: string, values: string[]): RawBuilder<boolean> {
  return sql<boolean>`${sql.ref(column)} = any(${values}::text[])`;
}

function belongsTo({ merchantId, mode }: Scope, table: ScopedTable): RawBuilder<SqlBool> {
  return sql`${sql.ref(`${table}.merchant_id`)} = ${merchantId} and ${sql.ref(`${table}.mode`)} = ${mode}`;
}

// Kysely cannot follow a table name that is a type parameter, so these two state their own result types.

/** Where every read starts: a query already narrowed to the tenant. */
export function selectOwn<Table extends ScopedTable>(
  tenant: Querier,
  table: Table,
): SelectQueryBuilder<DB, Table, object> {
  const query = tenant.db.selectFrom(table) as unknown as SelectQueryBuilder<DB, Table, object>;
  return query.where(belongsTo(tenant, table));
}

export function updateOwn<Table extends ScopedTable>(
  tenant: Querier,
  table: Table,
): UpdateQueryBuilder<DB, Table, Table, UpdateResult> {
  const query = tenant.db.updateTable(table) as unknown as UpdateQueryBuilder<DB, Table, Table, UpdateResult>;
  return query.where(belongsTo(tenant, table));
}

interface PreparedOwn<Values, Row> {
  (tenant: Querier, values: Values): Promise<Row[]>;
  bind(tenant: Scope, values: Values): CompiledQuery<Row>;
}

/** `prepare`, for a statement about a tenant's rows. */
export function prepareOwn<Values extends object, Row>(
  build: (tenant: Querier, values: Values) => Compilable<Row>,
): PreparedOwn<Values, Row> {
  const prepared = prepare((db, all: Values & Scope) => build({ db, merchantId: all.merchantId, mode: all.mode }, all));
  const scoped = ({ merchantId, mode }: Scope, values: Values): Values & Scope => ({ ...values, merchantId, mode });
  return Object.assign((tenant: Querier, values: Values) => prepared(tenant.db, scoped(tenant, values)), {
    bind: (tenant: Scope, values: Values) => prepared.bind(scoped(tenant, values)),
  });
}

export async function deleteOwn(tenant: Tenant, table: ScopedTable, condition: RawBuilder<SqlBool>): Promise<void> {
  await sql`delete from ${sql.table(table)} where ${belongsTo(tenant, table)} and (${condition})`.execute(tenant.db);
}

/** Stores a new row, or the columns of an old one that have changed. */
export async function saveRow<Row extends { id: string }>(
  tx: Tenant,
  table: TablesWith<{ merchant_id: unknown; mode: unknown; id: string }>,
  before: Row | undefined,
  after: Row,
): Promise<void> {
  if (!before)
    return void (await tx.db
      .insertInto(table)
      .values(after as never)
      .modifyEnd(DEFERRED)
      .execute());
  const changed = Object.entries(after).filter(([name, value]) => !isDeepStrictEqual(value, before[name as keyof Row]));
  if (changed.length > 0)
    await updateOwn(tx, table)
      .set(Object.fromEntries(changed))
      .where("id", "=", after.id)
      .modifyEnd(DEFERRED)
      .execute();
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
