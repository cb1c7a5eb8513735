import { type SelectQueryBuilder, sql } from "kysely";
import type { AuditEntry } from "@/lib/audit";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { DB } from "@/server/platform/db/generated";
import { pageOf } from "@/server/platform/db/paging";
import type { Tenant } from "@/server/platform/tenant";

export async function pageOfEntries(
  query: SelectQueryBuilder<DB, "audit_entries", object>,
  page: PageQuery,
): Promise<List<AuditEntry>> {
  const { data, has_more } = await pageOf(
    "audit_entries",
    query.select(["id", "actor_kind", "actor", "action", "subject", "created_at"]),
    page,
  );
  return { data: data.map((row) => ({ ...row, created_at: row.created_at.toISOString() })), has_more };
}

/** This mode's entries, and those about the business as a whole. */
export function listAudit({ db, merchantId, mode }: Tenant, page: PageQuery): Promise<List<AuditEntry>> {
  return pageOfEntries(
    db
      .selectFrom("audit_entries")
      .where("merchant_id", "=", merchantId)
      .where(sql<boolean>`(mode is null or mode = ${mode})`),
    page,
  );
}
