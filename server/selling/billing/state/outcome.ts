// What a change has to record, found by comparing the account before and after it. So no path can forget an entry or an event.
import { paisa } from "@/lib/money";
import type { BillingEntryType } from "@/lib/schemas/customer";
import type { EventType } from "@/lib/schemas/event";
import { priceOf, unpaidOf } from "./invoices";
import type { Account, BillingEntryRow, InvoiceRow, SubscriptionRow } from "./rows";

/** About the invoice or the subscription with that id. */
export interface AccountEvent {
  type: EventType;
  id: string;
}

/** The parts of what an invoice has added to its customer's account. */
function billedOf(invoice: InvoiceRow | undefined): Partial<Record<BillingEntryType, number>> {
  if (!invoice?.issued_at) return {};
  return {
    invoice: invoice.total_amount,
    late_fee: invoice.late_fee,
    forgiven: -invoice.amount_forgiven,
    write_off: invoice.status === "uncollectible" ? -unpaidOf(invoice) : 0,
    void: invoice.status === "void" ? -priceOf(invoice) : 0,
  };
}

export function entriesBetween(before: Account, after: Account, now: Date): BillingEntryRow[] {
  return after.invoices.flatMap((invoice, index) => {
    const { id: invoice_id, merchant_id, mode, customer_id } = invoice;
    const [was, is] = [billedOf(before.invoices[index]), billedOf(invoice)];
    return (Object.keys(is) as BillingEntryType[])
      .map((type) => ({ type, amount: paisa((is[type] ?? 0) - (was[type] ?? 0)) }))
      .filter(({ amount }) => amount !== 0)
      .map((entry) => ({ ...entry, merchant_id, mode, customer_id, invoice_id, created_at: now }));
  });
}

function happened(id: string, events: Partial<Record<EventType, boolean>>): AccountEvent[] {
  return Object.entries(events).flatMap(([type, has]) => (has ? [{ type: type as EventType, id }] : []));
}

function invoiceEvents(was: InvoiceRow | undefined, invoice: InvoiceRow): AccountEvent[] {
  if (!invoice.issued_at) return [];
  const became = (status: InvoiceRow["status"]): boolean => invoice.status === status && was?.status !== status;
  const isUnpaid = invoice.status === "open" || invoice.status === "uncollectible";
  const settled = (row: InvoiceRow | undefined): number => (row ? row.amount_paid + row.amount_forgiven : 0);
  return happened(invoice.id, {
    "invoice.issued": !was?.issued_at,
    "invoice.reopened": invoice.status === "open" && settled(invoice) < settled(was),
    "invoice.partially_paid": isUnpaid && invoice.amount_paid > (was?.amount_paid ?? 0),
    "invoice.paid": became("paid"),
    "invoice.overdue": invoice.overdue && !was?.overdue,
    "invoice.written_off": became("uncollectible"),
    "invoice.voided": became("void"),
  });
}

/** Dues renew when a further period is billed, and prepaid time when one is paid for. */
function renewalsOf(account: Account, { id }: SubscriptionRow): number {
  const periods = account.invoices.filter((one) => one.subscription_id === id && (!one.is_prepaid || one.was_paid));
  return Math.max(0, periods.length - 1);
}

function subscriptionEvents(before: Account, after: Account, subscription: SubscriptionRow): AccountEvent[] {
  const { id, status } = subscription;
  const was = before.subscriptions.find((one) => one.id === id);
  const became = (wanted: SubscriptionRow["status"]): boolean => status === wanted && was?.status !== wanted;
  return happened(id, {
    "subscription.resumed": was?.status === "paused" && status !== "paused" && status !== "canceled",
    "subscription.renewed": renewalsOf(after, subscription) > renewalsOf(before, subscription),
    "subscription.past_due": became("past_due"),
    "subscription.paused": became("paused"),
    "subscription.canceled": became("canceled"),
  });
}

export function eventsBetween(before: Account, after: Account): AccountEvent[] {
  return [
    ...after.subscriptions.flatMap(({ id }, index) =>
      happened(id, { "subscription.created": !before.subscriptions[index]?.is_announced }),
    ),
    ...after.invoices.flatMap((invoice, index) => invoiceEvents(before.invoices[index], invoice)),
    ...after.subscriptions.flatMap((subscription) => subscriptionEvents(before, after, subscription)),
  ];
}
