import { sql } from "kysely";
import { after, SECOND } from "@/lib/dates";
import { inSavepoint } from "@/server/notices/messages/savepoint";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { lockAccount } from "./account";
import { changeLockedAccount, NO_STEP } from "./change";
import { isPaying } from "./checkouts";
import { askToPay, WAIT_FOR_PAYMENT, whyUnreachable } from "./remind";
import { openInvoices } from "./state/invoices";
import { invoicesToTell, markTold } from "./state/reminders";
import type { Account } from "./state/rows";

/** One message for all that the customer owes, however many invoices are due a word. */
async function remind(tx: Tenant, account: Account): Promise<void> {
  const { customer } = account;
  const due = invoicesToTell(account, tx.now());
  if (due.length === 0) return;
  if (await isPaying(tx, customer.id)) {
    const next_work_at = after(tx.now(), WAIT_FOR_PAYMENT);
    return void (await updateOwn(tx, "customers", { id: customer.id }).set({ next_work_at }).execute());
  }
  const purpose = due.some(({ wants_notice }) => wants_notice) ? "invoice" : "reminder";
  const told = openInvoices(account).filter((invoice) => invoice.overdue || due.includes(invoice));
  // Without an SMS account, a log of messages that could never go would say nothing.
  if (!tx.isSuspended && !(await whyUnreachable(tx, customer)))
    await inSavepoint(tx, () => askToPay(tx, account, told, purpose));
  await changeLockedAccount(tx, account, ({ invoices, today }) => {
    for (const invoice of invoices.filter(({ id }) => told.some((one) => one.id === id))) markTold(invoice, today);
  });
}

/** Does all that is due for one customer, in one short transaction. */
export async function runBilling(tenant: Tenant, customerId: string): Promise<void> {
  const customer = await selectOwn(tenant, "customers", { id: customerId }).select("next_work_at").executeTakeFirst();
  if (!customer?.next_work_at || customer.next_work_at > tenant.now()) return;
  await inTransaction(tenant, async (tx) =>
    remind(tx, await changeLockedAccount(tx, await lockAccount(tx, customerId), NO_STEP)),
  );
}

/** Its work is days ahead, and moves with every payment, so it has no job until a sweep finds it due. */
export const billingTask: Task = {
  queue: "billing",
  waiting: sql`
    select id, merchant_id, mode, next_work_at as due_at, merchant_id as lane
    from customers where next_work_at is not null`,
  run: runBilling,
  sweepEveryMs: 2 * SECOND,
  isBulk: true,
  // A merchant's invoices take their numbers one after another anyway.
  concurrency: { total: 4, perLane: 1 },
};
