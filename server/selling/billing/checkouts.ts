// The payments that a customer has opened on their account, and not yet paid.

import { type SelectQueryBuilder, sql } from "kysely";
import { after, MINUTE } from "@/lib/dates";
import { changePayment } from "@/server/money/payments/change";
import type { DB } from "@/server/platform/db/generated";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { outdatedQuotes } from "./state/funds";
import type { Account } from "./state/rows";

/** How long after leaving for a provider a payer is taken to be still paying. */
const PAYING_TAKES = 20 * MINUTE;

export function unpaidCheckouts(tenant: Tenant, customerId: string): SelectQueryBuilder<DB, "payments", object> {
  return selectOwn(tenant, "payments").where((where) =>
    where.and({ customer_id: customerId, on_account: true }).and("paid_at", "is", null),
  );
}

/** The provider has said or signed that money moved, and has yet to confirm it. */
export const AWAITS_CONFIRMATION = sql<boolean>`exists (
  select from attempts where payment_id = payments.id and amount_received = 0
    and (claimed_at is not null or attempts.status = 'on_hold'))`;

/** Whether money of theirs may be on its way, so that they must not be asked for it. */
export async function isPaying(tenant: Tenant, customerId: string): Promise<boolean> {
  const hasJustLeft = sql<boolean>`exists (
    select from attempts where payment_id = payments.id and attempts.status = 'pending'
      and attempts.created_at > ${after(tenant.now(), -PAYING_TAKES)})`;
  const query = unpaidCheckouts(tenant, customerId).select("id");
  return (await query.where((where) => where.or([AWAITS_CONFIRMATION, hasJustLeft])).executeTakeFirst()) !== undefined;
}

/**
 * Cancels the checkouts that ask for an invoice that is no longer owed. Answers false if it had to leave one that another transaction
 * holds: that one may be waiting for this customer's lock, so it cannot be waited for.
 */
export async function closeCheckouts(tx: Tenant, { customer, invoices, funds }: Account): Promise<boolean> {
  const unwanted = funds
    .filter((one) => outdatedQuotes({ invoices }, one).some(({ isSettled }) => isSettled))
    .map(({ id }) => id);
  if (unwanted.length === 0) return true;
  const open = unpaidCheckouts(tx, customer.id)
    .select("id")
    .where("id", "in", unwanted)
    .where("status", "in", ["pending", "failed"]);
  for (const { id } of await open.forNoKeyUpdate().skipLocked().execute())
    await changePayment(tx, id, { type: "cancel" });
  return (await open.executeTakeFirst()) === undefined;
}
