import { spellDate, toBs } from "@/lib/calendar";
import { formatDateTime, kathmanduDay } from "@/lib/dates";
import { type Paisa, sum } from "@/lib/money";
import { asDialled } from "@/lib/phone";
import type { Payment } from "@/lib/schemas/payment";
import type { SheetColumn } from "./sheet";

/**
 * Text that a spreadsheet must leave alone. It would run what starts like a formula, so that gets an apostrophe.
 * It would round a long reference, drop its zeros or take it for a date, so that gets a tab after it.
 */
export function asText(value: string | null | undefined): string {
  if (!value) return "";
  if (/^[\s\u3000]*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value)) return `'${value}`;
  const looksNumeric =
    /^[\d\s.,:/%()e+-]+$|^(\d{1,4}[ /-]?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ /-]?\d*$|^(true|false)$/i.test(
      value,
    );
  return looksNumeric ? `${value}\t` : value;
}

export const rupees = (amount: Paisa): string => (amount / 100).toFixed(2);
export const ad = (time: string | null): string =>
  time ? `${kathmanduDay(time)} ${formatDateTime(time, "second").slice(-8)}` : "";

export function bs(time: string | null): string {
  const date = time && toBs(kathmanduDay(time));
  return asText(date ? spellDate(date) : null);
}

// Columns are by heading. Times are Kathmandu's, and amounts are rupees.

/** Each payment as it stands now. */
export const PAYMENT_COLUMNS: Record<string, (payment: Payment) => string> = {
  "Payment ID": (payment) => payment.id,
  Mode: (payment) => (payment.is_test ? "test" : "live"),
  Status: (payment) => payment.status,
  "Created (AD)": (payment) => ad(payment.created_at),
  "Created (BS)": (payment) => bs(payment.created_at),
  "Paid (AD)": (payment) => ad(payment.paid_at),
  "Paid (BS)": (payment) => bs(payment.paid_at),
  "Amount (Rs)": (payment) => rupees(payment.amount),
  "Tax (Rs)": (payment) => rupees(payment.tax_amount),
  "Service charge (Rs)": (payment) => rupees(payment.service_charge),
  "Delivery charge (Rs)": (payment) => rupees(payment.delivery_charge),
  "Total (Rs)": (payment) => rupees(payment.total_amount),
  "Refunded (Rs)": (payment) => rupees(payment.refunded_amount),
  // The provider's statement has this money too.
  "Paid twice, not yet given back (Rs)": (payment) => rupees(payment.amount_to_return),
  "Provider fee (Rs)": ({ attempts }) => rupees(sum(attempts, ({ fee }) => fee ?? 0)),
  Provider: (payment) => payment.provider ?? "",
  "Provider reference": (payment) => asText(payment.provider_reference),
  "Order reference": (payment) => asText(payment.reference),
  Description: (payment) => asText(payment.description),
  Quantity: (payment) => String(payment.quantity ?? ""),
  "Customer name": (payment) => asText(payment.customer?.name),
  "Customer phone": (payment) => asText(asDialled(payment.customer?.phone ?? "")),
  "Customer email": (payment) => asText(payment.customer?.email),
  "Delivery address": (payment) => asText(payment.shipping_address),
  "Paid late": (payment) => (payment.paid_late ? "yes" : ""),
  "Received, less refunds (Rs)": (payment) => rupees(payment.amount_received),
  Variant: (payment) => asText(payment.variant),
  "Delivery option": (payment) => asText(payment.delivery_option),
  Answers: (payment) => asText(payment.custom_fields.map(({ label, value }) => `${label}: ${value}`).join("; ")),
  "Order status": (payment) => payment.fulfillment_status ?? "",
  Tracking: (payment) => asText(payment.tracking),
};

/** A workbook's columns, spelt for CSV. */
export function asCsvColumns<Item>(columns: SheetColumn<Item>[]): Record<string, (item: Item) => string> {
  function spell(column: SheetColumn<Item>, item: Item): string {
    if (column.kind === "rupees") return rupees(column.value(item));
    return column.kind === "time" ? ad(column.value(item) ?? null) : asText(column.value(item));
  }
  return Object.fromEntries(columns.map((column) => [column.heading, (item: Item) => spell(column, item)]));
}
