import { after as later, SECOND } from "@/lib/dates";
import { newMoneyId } from "@/lib/ids";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { saveRow } from "@/server/platform/db/scoped";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { lockAccount } from "./account";
import { closeCheckouts } from "./checkouts";
import { numberInvoices } from "./numbers";
import { presentInvoice, presentSubscription } from "./present";
import { type Account, type Context, rowWithId } from "./state/rows";
import { planOf } from "./state/subscriptions";
import { type Step, type Transition, transition } from "./state/transition";

export function contextOf(tenant: Tenant): Context {
  return { now: tenant.now(), newId: (prefix) => newMoneyId(prefix, tenant.mode) };
}

async function save(tx: Tenant, before: Account, after: Transition): Promise<void> {
  await saveRow(tx, "customers", before.customer, after.customer);
  for (const table of ["subscriptions", "invoices", "funds"] as const) {
    for (const [index, row] of after[table].entries()) await saveRow(tx, table, before[table][index], row);
  }
  if (after.entries.length > 0)
    await tx.db.insertInto("billing_entries").values(after.entries).modifyEnd(DEFERRED).execute();
}

async function announce(tx: Tenant, account: Transition): Promise<void> {
  for (const { type, id } of account.events) {
    const subscription = account.subscriptions.find((one) => one.id === id);
    const data = subscription
      ? presentSubscription(subscription, planOf(account, subscription))
      : presentInvoice(tx, rowWithId(account.invoices, id));
    await recordEvent(tx, type, data, null);
  }
}

/** The same as `changeAccount`, for a caller that has just locked the account. */
export async function changeLockedAccount(tx: Tenant, before: Account, step: Step): Promise<Transition> {
  const context = contextOf(tx);
  const after = transition(before, step, context);
  if (!(await closeCheckouts(tx, after))) after.customer.next_work_at = later(context.now, SECOND);
  await numberInvoices(tx, after.invoices, context.now);
  await save(tx, before, after);
  await announce(tx, after);
  return after;
}

/**
 * The only function that changes what a customer owes. It locks the customer, applies the pure transition, and writes
 * the invoices, the subscriptions, the statement's entries and the events in one transaction.
 */
export function changeAccount(tenant: Tenant, customerId: string, step: Step): Promise<Transition> {
  return inTransaction(tenant, async (tx) => changeLockedAccount(tx, await lockAccount(tx, customerId), step));
}

/** The step of a change that only brings the account up to now. */
export const NO_STEP: Step = () => undefined;
