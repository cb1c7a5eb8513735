// Billing many customers at once. All of it is stored in one transaction that numbers nothing, and each customer's part
// is then issued in a short one of its own, so the invoice counter is never held for long and a crash loses nobody.

import { inBatches } from "@/lib/batches";
import { invalid } from "@/lib/errors";
import { isAnyOf, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { CustomerRow, InvoiceRow, SubscriptionRow } from "./state/rows";
import { runBilling } from "./task";

/** Postgres takes 65,535 parameters in a statement. */
const ROWS_PER_INSERT = 500;
/** A worker takes the rest, so that a request stays short. */
export const ISSUED_AT_ONCE = 300;

export async function insertMany(
  tx: Tenant,
  table: "customers" | "invoices" | "subscriptions",
  rows: (CustomerRow | InvoiceRow | SubscriptionRow)[],
): Promise<void> {
  for (const batch of inBatches(rows, ROWS_PER_INSERT)) {
    await tx.db
      .insertInto(table)
      .values(batch as never)
      .execute();
  }
}

/** Its members who have not left, oldest first. They are locked in the order of their ids, as wherever many are. */
export async function lockGroup(tx: Tenant, group: string): Promise<CustomerRow[]> {
  const members = await selectOwn(tx, "customers")
    .selectAll()
    .where((where) => where.and({ group_name: group, archived: false }))
    .orderBy("id")
    .forNoKeyUpdate()
    .execute();
  if (members.length === 0) throw invalid("group", "group must be a group that has customers in it.");
  return members.sort((a, b) => a.seq - b.seq);
}

/** Stores drafts and subscriptions for customers who are locked, and makes those customers due. */
export async function queueBilling(
  tx: Tenant,
  invoices: InvoiceRow[],
  subscriptions: SubscriptionRow[],
): Promise<void> {
  await insertMany(tx, "subscriptions", subscriptions);
  await insertMany(
    tx,
    "invoices",
    invoices.map((invoice) => ({ ...invoice, is_queued: true })),
  );
  const ids = [...invoices, ...subscriptions].map(({ customer_id }) => customer_id);
  await updateOwn(tx, "customers").set({ next_work_at: tx.now() }).where(isAnyOf("id", ids)).execute();
}

/** Call it once the rows are committed. They are stored whatever happens here, so an error would only invite a repeat. */
export async function issueQueued(tenant: Tenant, customerIds: string[]): Promise<void> {
  try {
    for (const id of [...new Set(customerIds)].slice(0, ISSUED_AT_ONCE)) await runBilling(tenant, id);
  } catch (err) {
    tenant.app.log.error({ err, merchant_id: tenant.merchantId }, "invoices could not be issued; a job will");
  }
}
