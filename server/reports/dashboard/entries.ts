import { sql } from "kysely";
import type { z } from "zod";
import { periodQuery } from "@/lib/period";
import { ledgerQuery, type OrderEntry } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import { listEntries } from "@/server/money/ledger/queries";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";

export const entryQuery = ledgerQuery.omit({ created_from: true, created_to: true }).extend(periodQuery.shape);

export async function listPeriodEntries(tenant: Tenant, query: z.infer<typeof entryQuery>): Promise<List<OrderEntry>> {
  const { data, has_more } = await listEntries(tenant, { ...query, ...createdIn(tenant, query) });
  const orders = await selectOwn(tenant, "payments")
    .select(["id", "reference", "description", "customer_name"])
    .where("id", "=", sql<string>`any(${data.map(({ payment_id }) => payment_id)})`)
    .execute();
  const byId = new Map(orders.map((order) => [order.id, order]));
  return { data: data.map((entry) => ({ ...entry, order: byId.get(entry.payment_id) })), has_more };
}
