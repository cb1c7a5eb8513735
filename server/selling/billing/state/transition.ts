// The state machine of a customer's account. It is pure: `../change.ts` locks, calls this, and writes what it answers.
import { addDays } from "@/lib/calendar";
import { kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { paisa, sum } from "@/lib/money";
import { cancel } from "./decisions";
import { spendCredit, unspentOf } from "./funds";
import { issue, openInvoices, unpaidOf } from "./invoices";
import { accrueLateFee, nextLateFeeDay } from "./late-fees";
import { type AccountEvent, entriesBetween, eventsBetween } from "./outcome";
import { nextMessageAt } from "./reminders";
import type { Account, BillingEntryRow, Context, Draft, InvoiceRow, SubscriptionRow } from "./rows";
import { billNextPeriod, renew, settleSubscription, unpaidRenewalOf } from "./subscriptions";

/** It may add rows at the end of a list, and throws an `AppError` for what the account does not allow. */
export type Step = (draft: Draft) => void;

export interface Transition extends Account {
  entries: BillingEntryRow[];
  events: AccountEvent[];
}

function settleInvoice(draft: Draft, invoice: InvoiceRow): void {
  if ((invoice.status === "open" || invoice.status === "uncollectible") && unpaidOf(invoice) === 0) {
    if (invoice.is_prepaid && !invoice.was_paid) renew(draft, invoice);
    Object.assign(invoice, { status: "paid", was_paid: true, wants_notice: false } satisfies Partial<InvoiceRow>);
  }
  const isOpen = invoice.status === "open";
  invoice.paid_at = invoice.status === "paid" ? (invoice.paid_at ?? draft.now) : null;
  invoice.amount_due = isOpen ? unpaidOf(invoice) : paisa(0);
  invoice.overdue = isOpen && invoice.due_date !== null && invoice.due_date < draft.today;
}

function settleInvoices(draft: Draft): void {
  spendCredit(draft);
  for (const invoice of draft.invoices) settleInvoice(draft, invoice);
}

/** Does all that is due by now, however long ago it fell due. Credit pays each invoice before the next is looked at. */
function catchUp(draft: Draft): void {
  for (const invoice of draft.invoices.filter(({ is_queued }) => is_queued)) issue(draft, invoice);
  settleInvoices(draft);
  for (const invoice of draft.invoices) accrueLateFee(invoice, draft.today);
  for (const subscription of draft.subscriptions) {
    while (billNextPeriod(draft, subscription)) settleInvoices(draft);
    if (subscription.cancel_at_period_end && !subscription.paused_at && subscription.next_start <= draft.today)
      cancel(draft, subscription);
  }
  settleInvoices(draft);
}

function nextDayOf(draft: Draft, subscription: SubscriptionRow): string | null {
  const { canceled_at, paused_at, cancel_at_period_end, next_start } = subscription;
  if (canceled_at || paused_at) return null;
  return unpaidRenewalOf(draft, subscription) && !cancel_at_period_end ? null : next_start;
}

function nextWorkAt(draft: Draft): Date | null {
  const days = [
    ...draft.subscriptions.map((subscription) => nextDayOf(draft, subscription)),
    ...openInvoices(draft).flatMap((invoice) => [
      nextLateFeeDay(invoice),
      invoice.overdue || !invoice.due_date ? null : addDays(invoice.due_date, 1),
    ]),
  ];
  const times = [...days.map((day) => day && startOfKathmanduDay(day)), nextMessageAt(draft, draft.now)];
  const ahead = times.flatMap((time) => (time ? [time.getTime()] : []));
  return ahead.length > 0 ? new Date(Math.min(...ahead)) : null;
}

/** Brings the account up to now, takes the step, and derives all that follows from it. */
export function transition(before: Account, step: Step, context: Context): Transition {
  const draft: Draft = { ...structuredClone(before), ...context, today: kathmanduDay(context.now) };
  catchUp(draft);
  step(draft);
  catchUp(draft);
  for (const subscription of draft.subscriptions) {
    settleSubscription(draft, subscription);
    subscription.is_announced = true;
  }
  const { customer, invoices, subscriptions, funds, plans, settings } = draft;
  customer.amount_due = sum(invoices, ({ amount_due }) => amount_due);
  customer.credit = sum(funds, unspentOf);
  customer.next_work_at = nextWorkAt(draft);
  const after = { customer, invoices, subscriptions, funds, plans, settings };
  return { ...after, entries: entriesBetween(before, after, context.now), events: eventsBetween(before, after) };
}
