// What a merchant can do to an invoice or a subscription. Doing it a second time changes nothing.
import { addDays, daysBetween } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { paisa } from "@/lib/money";
import { lowerLateFee, release } from "./funds";
import { cycleFrom, nextPeriod, takePeriod } from "./periods";
import type { Draft, InvoiceRow, SubscriptionRow } from "./rows";
import { invoicesOf, planOf, unpaidRenewalOf } from "./subscriptions";

export function notOpen({ status }: InvoiceRow): AppError {
  return new AppError("invoice_not_open", `That cannot be done to this invoice, because its status is ${status}.`);
}

/** It keeps its number. What was paid on it becomes credit. */
export function voidInvoice(draft: Draft, invoice: InvoiceRow): void {
  release(draft, invoice, 0);
  Object.assign(invoice, { status: "void", is_queued: false } satisfies Partial<InvoiceRow>);
}

export function writeOff(_draft: Draft, invoice: InvoiceRow): void {
  if (invoice.status !== "open" && invoice.status !== "uncollectible") throw notOpen(invoice);
  Object.assign(invoice, { status: "uncollectible", was_written_off: true } satisfies Partial<InvoiceRow>);
}

/** Takes off the late fee so far, and lets no more grow. If it had been paid, that becomes credit. */
export function waiveLateFee(draft: Draft, invoice: InvoiceRow): void {
  if (invoice.status === "draft" || invoice.status === "void") throw notOpen(invoice);
  invoice.late_fee_waived = true;
  // A refund that reopened nothing may have been of this very fee.
  invoice.amount_forgiven = paisa(Math.max(0, invoice.amount_forgiven - invoice.late_fee));
  lowerLateFee(draft, invoice, paisa(0));
}

export function assertRunning({ canceled_at }: SubscriptionRow): void {
  if (canceled_at) throw new AppError("subscription_canceled", "This subscription is canceled. Start a new one.");
}

/** Prepaid time that was never paid for is not owed. Dues are. */
function dropRenewal(draft: Draft, subscription: SubscriptionRow): void {
  const renewal = unpaidRenewalOf(draft, subscription);
  if (renewal?.status !== "open" || renewal.was_paid) return;
  voidInvoice(draft, renewal);
  Object.assign(subscription, cycleFrom(planOf(draft, subscription), draft.today));
}

export function pause(draft: Draft, subscription: SubscriptionRow): void {
  assertRunning(subscription);
  subscription.paused_at ??= draft.now;
  dropRenewal(draft, subscription);
}

/** Prepaid days that were left at the pause are left again. */
function resumePrepaid(draft: Draft, subscription: SubscriptionRow, pausedOn: string): void {
  const latest = invoicesOf(draft, subscription).at(-1);
  const hadDaysLeft = latest?.status === "paid" && subscription.next_start > pausedOn;
  const moved = hadDaysLeft ? addDays(subscription.next_start, daysBetween(pausedOn, draft.today)) : draft.today;
  if (moved <= subscription.next_start) return;
  if (hadDaysLeft) latest.service_end = addDays(moved, -1);
  Object.assign(subscription, cycleFrom(planOf(draft, subscription), moved));
}

/** Periods that began and ended during the pause are never billed. The one that is running is. */
export function resume(draft: Draft, subscription: SubscriptionRow): void {
  assertRunning(subscription);
  const { paused_at } = subscription;
  Object.assign(subscription, { paused_at: null, cancel_at_period_end: false });
  if (!paused_at) return;
  const plan = planOf(draft, subscription);
  if (plan.kind === "prepaid") resumePrepaid(draft, subscription, kathmanduDay(paused_at));
  else while (nextPeriod(plan, subscription).end < draft.today) takePeriod(plan, subscription);
}

export function cancel(draft: Draft, subscription: SubscriptionRow): void {
  if (subscription.canceled_at) return;
  Object.assign(subscription, { canceled_at: draft.now, paused_at: null, next_plan_id: null });
  dropRenewal(draft, subscription);
}
