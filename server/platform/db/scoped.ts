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

/** Columns that have an index of their own, and leave few rows. */
type Key = Partial<Record<"id" | "customer_id" | "payment_id", string | null>>;

function belongsTo({ merchantId, mode }: Scope, table: ScopedTable, key?: Key): RawBuilder<SqlBool> {
  const column = (name: string): RawBuilder<unknown> => sql.ref(`${table}.${name}`);
  const isOwn = sql<SqlBool>`${column("merchant_id")} = ${merchantId} and ${column("mode")} = ${mode}`;
  if (!key) return isOwn;
  // Until Postgres has statistics on a merchant it takes them to have one row, and may read all of theirs to find
  // these. `is true` leaves it only the key's index.
  const matches = Object.entries(key).map(([name, value]) => sql`${column(name)} = ${value}`);
  return sql`${sql.join(matches, sql` and `)} and (${isOwn}) is true`;
}

// Kysely cannot follow a table name that is a type parameter, so these two state their own result types.

/** Where every read starts: a query already narrowed to the tenant. */
export function selectOwn<Table extends ScopedTable>(
  tenant: Querier,
  table: Table,
  key?: Key,
): SelectQueryBuilder<DB, Table, object> {
  const query = tenant.db.selectFrom(table) as unknown as SelectQueryBuilder<DB, Table, object>;
  return query.where(belongsTo(tenant, table, key));
}

export function updateOwn<Table extends ScopedTable>(
  tenant: Querier,
  table: Table,
  key?: Key,
): UpdateQueryBuilder<DB, Table, Table, UpdateResult> {
  const query = tenant.db.updateTable(table) as unknown as UpdateQueryBuilder<DB, Table, Table, UpdateResult>;
  return query.where(belongsTo(tenant, table, key));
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
    await updateOwn(tx, table, { id: after.id }).set(Object.fromEntries(changed)).modifyEnd(DEFERRED).execute();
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
