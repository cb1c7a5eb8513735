// How an invoice begins, and what it adds up to.
import { addDays } from "@/lib/calendar";
import type { Priced } from "@/lib/invoice-lines";
import { type Paisa, paisa } from "@/lib/money";
import { monthKey, placeOf } from "@/lib/months";
import { DEFAULT_DAYS_UNTIL_DUE } from "@/lib/schemas/subscription";
import type { Account, Context, CustomerRow, Draft, InvoiceRow } from "./rows";

const NONE = paisa(0);

export function draftInvoice(
  { now, newId }: Context,
  customer: CustomerRow,
  fields: Priced & Partial<InvoiceRow>,
): InvoiceRow {
  return {
    id: newId("inv"),
    merchant_id: customer.merchant_id,
    mode: customer.mode,
    customer_id: customer.id,
    number: null,
    status: "draft",
    overdue: false,
    memo: null,
    late_fee: NONE,
    late_fee_rule: null,
    late_fee_waived: false,
    late_fee_through: null,
    amount_forgiven: NONE,
    amount_paid: NONE,
    amount_due: NONE,
    due_date: null,
    billing_month: null,
    subscription_id: null,
    is_prepaid: false,
    period_start: null,
    period_end: null,
    service_start: null,
    service_end: null,
    provisional: false,
    is_queued: false,
    wants_notice: false,
    reminded_on: null,
    was_paid: false,
    was_written_off: false,
    once_key: null,
    tax_invoice_number: null,
    metadata: {},
    created_at: now,
    issued_at: null,
    paid_at: null,
    ...fields,
  };
}

/** Its number comes last of all, when it is stored, so that the counter is locked for as short a time as can be. */
export function issue({ now, today }: Draft, invoice: InvoiceRow): void {
  Object.assign(invoice, {
    status: "open",
    is_queued: false,
    issued_at: now,
    due_date: invoice.due_date ?? addDays(today, DEFAULT_DAYS_UNTIL_DUE),
    billing_month: invoice.billing_month ?? monthKey(placeOf("bs", today).month),
    // Nobody is fined for days on which they had no invoice.
    late_fee_through: today,
    reminded_on: today,
  } satisfies Partial<InvoiceRow>);
}

/** All that it takes to pay it. */
export function priceOf({ total_amount, late_fee, amount_forgiven }: InvoiceRow): Paisa {
  return paisa(total_amount + late_fee - amount_forgiven);
}

export function unpaidOf(invoice: InvoiceRow): Paisa {
  return paisa(priceOf(invoice) - invoice.amount_paid);
}

/** Money pays the lines before the late fee. */
export function unpaidLinesOf({ total_amount, amount_forgiven, amount_paid }: InvoiceRow): Paisa {
  return paisa(Math.max(0, total_amount - amount_forgiven - amount_paid));
}

/** In the order that money pays them: the one due first, first, and prepaid time that has lapsed after all debts. */
export function openInvoices({ invoices }: Pick<Account, "invoices">): InvoiceRow[] {
  const hasLapsed = ({ is_prepaid, overdue }: InvoiceRow): number => Number(is_prepaid && overdue);
  return invoices
    .filter(({ status }) => status === "open")
    .sort((a, b) => hasLapsed(a) - hasLapsed(b) || (a.due_date ?? "").localeCompare(b.due_date ?? ""));
}
