import { sql } from "kysely";
import { deleteOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** Invoices, subscriptions and statements go with their customers. The settings stay. */
export async function clearBilling(tx: Tenant): Promise<void> {
  for (const table of ["customers", "plans", "private.invoice_counters"] as const)
    await deleteOwn(tx, table, sql`true`);
}
