// What time does to a subscription: each period's invoice, and the status that follows from its own invoices alone.
import { addDays, daysBetween, isProvisional } from "@/lib/calendar";
import { priceLines } from "@/lib/invoice-lines";
import { type Paisa, paisa, percentOf } from "@/lib/money";
import { monthKey, splitMonth } from "@/lib/months";
import type { SubscriptionStatus, SubscriptionTerms } from "@/lib/schemas/subscription";
import { draftInvoice, issue } from "./invoices";
import { cycleFrom, nextPeriod, type Period, takePeriod } from "./periods";
import {
  type Account,
  type Context,
  type CustomerRow,
  type Draft,
  type InvoiceRow,
  type PlanRow,
  rowWithId,
  type SubscriptionRow,
} from "./rows";

export function newSubscription(
  { now, newId }: Context,
  customer: CustomerRow,
  plan: PlanRow,
  terms: Omit<SubscriptionTerms, "plan_id"> & { start_date: string },
  once_key: string | null,
): SubscriptionRow {
  const firstPaidDay = addDays(terms.start_date, terms.trial_days ?? 0);
  return {
    id: newId("sub"),
    merchant_id: customer.merchant_id,
    mode: customer.mode,
    customer_id: customer.id,
    plan_id: plan.id,
    next_plan_id: null,
    earlier_plan_ids: [],
    status: terms.trial_days ? "trialing" : "active",
    start_date: terms.start_date,
    trial_end: terms.trial_days ? addDays(firstPaidDay, -1) : null,
    discount: terms.discount ?? null,
    ...cycleFrom(plan, firstPaidDay),
    next_invoice_date: firstPaidDay,
    paid_through: null,
    cancel_at_period_end: false,
    is_announced: false,
    once_key,
    metadata: terms.metadata ?? {},
    created_at: now,
    paused_at: null,
    canceled_at: null,
  };
}

/** Whether it is, was or is about to be on that plan. */
export function hasHadPlan({ plan_id, next_plan_id, earlier_plan_ids }: SubscriptionRow, planId: string): boolean {
  return [plan_id, next_plan_id, ...earlier_plan_ids].includes(planId);
}

/** Without those that are void. */
export function invoicesOf({ invoices }: Pick<Account, "invoices">, { id }: SubscriptionRow): InvoiceRow[] {
  return invoices.filter(({ subscription_id, status }) => subscription_id === id && status !== "void");
}

/** Prepaid time has one invoice that waits, however long it waits. */
export function unpaidRenewalOf(account: Account, subscription: SubscriptionRow): InvoiceRow | undefined {
  const latest = invoicesOf(account, subscription).at(-1);
  return latest?.is_prepaid && latest.status !== "paid" ? latest : undefined;
}

export function planOf({ plans }: Account, { plan_id }: SubscriptionRow): PlanRow {
  return rowWithId(plans, plan_id);
}

function discountOn({ discount }: SubscriptionRow, price: Paisa): Paisa {
  if (!discount) return paisa(0);
  return "percent" in discount ? percentOf(price, discount.percent) : paisa(Math.min(discount.amount, price));
}

/** Dues use up a period of a discount when they are billed, and prepaid time when it is paid. */
function spendDiscount(subscription: SubscriptionRow): void {
  const { discount } = subscription;
  if (discount?.periods)
    subscription.discount = discount.periods > 1 ? { ...discount, periods: discount.periods - 1 } : null;
}

function bill(draft: Draft, subscription: SubscriptionRow, plan: PlanRow, { month, start, end }: Period): void {
  const { name: description, amount, vat_rate, days_until_due } = plan;
  const invoice = draftInvoice(draft, draft.customer, {
    ...priceLines([{ description, amount, vat_rate, discount: discountOn(subscription, amount) }]),
    subscription_id: subscription.id,
    is_prepaid: plan.kind === "prepaid",
    // One that is issued too late for its own due day gets as many days from today.
    due_date: addDays(daysBetween(start, draft.today) < days_until_due ? start : draft.today, days_until_due),
    late_fee_rule: plan.late_fee,
    billing_month: monthKey(month),
    period_start: start,
    period_end: end,
    service_start: start,
    service_end: end,
    provisional: plan.calendar === "bs" && isProvisional(end),
    wants_notice: draft.settings.send_new_invoices,
  });
  if (!invoice.is_prepaid) spendDiscount(subscription);
  issue(draft, invoice);
  draft.invoices.push(invoice);
}

function takeNextPlan(draft: Draft, subscription: SubscriptionRow): PlanRow {
  const old = planOf(draft, subscription);
  const plan = rowWithId(draft.plans, subscription.next_plan_id ?? old.id);
  if (plan.calendar !== old.calendar) Object.assign(subscription, cycleFrom(plan, subscription.next_start));
  if (plan.id !== old.id) subscription.earlier_plan_ids.push(old.id);
  Object.assign(subscription, { plan_id: plan.id, next_plan_id: null });
  return plan;
}

/** Bills the earliest period that has begun and has no invoice. Answers whether there was one. */
export function billNextPeriod(draft: Draft, subscription: SubscriptionRow): boolean {
  const { today } = draft;
  if (subscription.canceled_at || subscription.paused_at || subscription.next_start > today) return false;
  if (unpaidRenewalOf(draft, subscription)) {
    // Time that lapsed is not owed, so whatever follows starts no earlier than now.
    if (subscription.next_start < today) Object.assign(subscription, cycleFrom(planOf(draft, subscription), today));
    return false;
  }
  if (subscription.cancel_at_period_end) return false;
  const plan = takeNextPlan(draft, subscription);
  if (plan.kind === "prepaid" && nextPeriod(plan, subscription).end < today)
    Object.assign(subscription, cycleFrom(plan, today));
  const period = takePeriod(plan, subscription);
  if (!plan.skip_months.includes(splitMonth(period.month).month)) bill(draft, subscription, plan, period);
  return true;
}

/** Prepaid time has been paid for, for the first time. In its days of grace it runs on, and after them it starts today. */
export function renew(draft: Draft, invoice: InvoiceRow): void {
  const { today, now } = draft;
  const subscription = draft.subscriptions.find(({ id }) => id === invoice.subscription_id);
  if (!subscription || subscription.canceled_at || unpaidRenewalOf(draft, subscription) !== invoice) return;
  if (invoice.lines.some(({ discount }) => discount > 0)) spendDiscount(subscription);
  if (today <= (invoice.service_end ?? today) && today <= (invoice.due_date ?? today)) return;
  // The days that a pause keeps are counted from when there were any.
  subscription.paused_at &&= now;
  const plan = planOf(draft, subscription);
  Object.assign(subscription, cycleFrom(plan, today));
  const { start, end } = takePeriod(plan, subscription);
  Object.assign(invoice, { service_start: start, service_end: end });
  invoice.provisional ||= plan.calendar === "bs" && isProvisional(end);
}

function paidThrough(invoices: InvoiceRow[]): string | null {
  // Dues are paid up to the first that is not. Prepaid time stands by itself.
  const gap = invoices.findIndex(({ status, is_prepaid }) => status === "open" && !is_prepaid);
  const paid = (gap < 0 ? invoices : invoices.slice(0, gap)).findLast(({ status }) => status === "paid");
  return paid?.service_end ?? null;
}

function statusOf(draft: Draft, subscription: SubscriptionRow): SubscriptionStatus {
  const { canceled_at, paused_at, trial_end } = subscription;
  if (canceled_at) return "canceled";
  if (paused_at) return "paused";
  const isWrittenOff = unpaidRenewalOf(draft, subscription)?.status === "uncollectible";
  if (isWrittenOff || invoicesOf(draft, subscription).some(({ overdue }) => overdue)) return "past_due";
  return trial_end && draft.today <= trial_end ? "trialing" : "active";
}

export function settleSubscription(draft: Draft, subscription: SubscriptionRow): void {
  const { canceled_at, paused_at, cancel_at_period_end, next_start } = subscription;
  subscription.status = statusOf(draft, subscription);
  subscription.paid_through = paidThrough(invoicesOf(draft, subscription));
  const isWaiting = canceled_at || paused_at || cancel_at_period_end || unpaidRenewalOf(draft, subscription);
  subscription.next_invoice_date = isWaiting ? null : next_start;
}
