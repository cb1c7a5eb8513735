import type { z } from "zod";
import { periodQuery } from "@/lib/period";
import { ledgerQuery, type OrderEntry } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import { listEntries } from "@/server/money/ledger/queries";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";
import { withOrders } from "./with-orders";

export const entryQuery = ledgerQuery.omit({ created_from: true, created_to: true }).extend(periodQuery.shape);
export type EntryQuery = z.infer<typeof entryQuery>;

export async function listPeriodEntries(tenant: Tenant, query: EntryQuery): Promise<List<OrderEntry>> {
  return withOrders(tenant, await listEntries(tenant, { ...query, ...createdIn(tenant, query) }));
}
