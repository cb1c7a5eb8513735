import type { Selectable } from "kysely";
import { notFound } from "@/lib/errors";
import type { StatementLines, Statements } from "@/server/platform/db/generated";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export type StatementRow = Selectable<Statements>;
export type LineRow = Selectable<StatementLines>;

export function loadStatement(tenant: Tenant, id: string): Promise<StatementRow> {
  const query = selectOwn(tenant, "statements", { id }).selectAll();
  return query.executeTakeFirstOrThrow(() => notFound("statement"));
}

/** How many rows Postgres and the driver take in one statement with ease. */
export const ROWS_PER_QUERY = 5000;
