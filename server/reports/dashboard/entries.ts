import type { z } from "zod";
import { periodQuery } from "@/lib/period";
import { type LedgerEntry, ledgerQuery } from "@/lib/schemas/ledger";
import type { List } from "@/lib/schemas/list";
import { listEntries } from "@/server/money/ledger/queries";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";

export const entryQuery = ledgerQuery.omit({ created_from: true, created_to: true }).extend(periodQuery.shape);

export function listPeriodEntries(tenant: Tenant, query: z.infer<typeof entryQuery>): Promise<List<LedgerEntry>> {
  return listEntries(tenant, { ...query, ...createdIn(tenant, query) });
}
