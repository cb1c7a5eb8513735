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

/** In statements of a size that Postgres and the driver take in their stride. */
export function inBatches<Item>(items: Item[], size = 5000): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
