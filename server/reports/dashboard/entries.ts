import type { SelectQueryBuilder } from "kysely";
import { z } from "zod";
import { paisa } from "@/lib/money";
import { periodQuery } from "@/lib/period";
import { type LedgerEntry, ledgerQuery, type OrderEntry } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import { getEntry, listEntries } from "@/server/money/ledger/queries";
import type { DB } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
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
  const { created_from, created_to } = createdIn(tenant, query);
  let entries = selectOwn(tenant, "ledger_entries");
  if (query.payment_id) entries = entries.where("payment_id", "=", query.payment_id);
  if (query.provider) entries = entries.where("provider", "=", query.provider);
  if (query.type) entries = entries.where("type", "=", query.type);
  if (query.vat) entries = entries.where("tax_amount", "<>", paisa(0));
  if (created_from) entries = entries.where("created_at", ">=", created_from);
  if (created_to) entries = entries.where("created_at", "<=", created_to);
  return entries;
}

/** The API's list has no such filter. */
async function listEntriesWithVat(tenant: Tenant, query: EntryQuery): Promise<List<LedgerEntry>> {
  const page = await paginate(tenant, "ledger_entries", filterEntries(tenant, query).select("id"), query);
  const data: LedgerEntry[] = [];
  for (const { id } of page.data) data.push(await getEntry(tenant, id));
  return { ...page, data };
}

export async function listPeriodEntries(tenant: Tenant, query: EntryQuery): Promise<List<OrderEntry>> {
  const list = query.vat ? listEntriesWithVat : listEntries;
  return withOrders(tenant, await list(tenant, { ...query, ...createdIn(tenant, query) }));
}
