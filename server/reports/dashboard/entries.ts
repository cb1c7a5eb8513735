import type { SelectQueryBuilder } from "kysely";
import { z } from "zod";
import { paisa } from "@/lib/money";
import { periodQuery } from "@/lib/period";
import { ledgerQuery, type OrderEntry } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import { filterLedger, presentEntry } from "@/server/money/ledger/queries";
import type { DB } from "@/server/platform/db/generated";
import { paginate } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";
import { withOrders } from "./with-orders";

export const entryQuery = ledgerQuery
  .omit({ created_from: true, created_to: true })
  .extend({ ...periodQuery.shape, vat: z.literal("with").optional() });
export type EntryQuery = z.infer<typeof entryQuery>;

export function filterEntries(
  tenant: Tenant,
  query: Omit<EntryQuery, "limit">,
): SelectQueryBuilder<DB, "ledger_entries", object> {
  const entries = filterLedger(tenant, { ...query, ...createdIn(tenant, query) });
  return query.vat ? entries.where("tax_amount", "<>", paisa(0)) : entries;
}

export async function listPeriodEntries(tenant: Tenant, query: EntryQuery): Promise<List<OrderEntry>> {
  const { data, has_more } = await paginate(tenant, "ledger_entries", filterEntries(tenant, query).selectAll(), query);
  return withOrders(tenant, { data: data.map(presentEntry), has_more });
}
