import type { SelectQueryBuilder } from "kysely";
import { notFound } from "@/lib/errors";
import type { LedgerEntry, LedgerQuery } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import type { EntryRow } from "@/server/money/state/rows";
import type { DB } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export function presentEntry(row: EntryRow): LedgerEntry {
  return {
    id: row.id,
    type: row.type,
    is_test: row.mode === "test",
    currency: "NPR",
    amount: row.amount,
    tax_amount: row.tax_amount,
    provider: row.provider,
    by_hand: row.by_hand,
    payment_id: row.payment_id,
    attempt_id: row.attempt_id,
    refund_id: row.refund_id,
    provider_reference: row.provider_reference,
    provider_time: row.provider_time?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}

export async function getEntry(tenant: Tenant, id: string): Promise<LedgerEntry> {
  const query = selectOwn(tenant, "ledger_entries", { id }).selectAll();
  return presentEntry(await query.executeTakeFirstOrThrow(() => notFound("ledger entry")));
}

export function filterLedger(
  tenant: Tenant,
  filter: Partial<LedgerQuery>,
): SelectQueryBuilder<DB, "ledger_entries", object> {
  let query = selectOwn(tenant, "ledger_entries");
  if (filter.payment_id) query = query.where("payment_id", "=", filter.payment_id);
  if (filter.provider) query = query.where("provider", "=", filter.provider);
  if (filter.type) query = query.where("type", "=", filter.type);
  if (filter.created_from) query = query.where("created_at", ">=", filter.created_from);
  if (filter.created_to) query = query.where("created_at", "<=", filter.created_to);
  return query;
}

export async function listEntries(tenant: Tenant, filter: LedgerQuery): Promise<List<LedgerEntry>> {
  const { data, has_more } = await paginate(tenant, "ledger_entries", filterLedger(tenant, filter).selectAll(), filter);
  return { data: data.map(presentEntry), has_more };
}
