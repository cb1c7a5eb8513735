import { addDays, daysBetween } from "@/lib/calendar";
import { MAX_TOTAL, paisa, percentOf } from "@/lib/money";
import type { LateFeeRule } from "@/lib/schemas/invoice";
import { unpaidLinesOf } from "./invoices";
import type { InvoiceRow } from "./rows";

function capOf(rule: LateFeeRule): number {
  return rule.cap ?? MAX_TOTAL;
}

/** The next day on which its late fee grows, if the invoice stays as it is. */
export function nextLateFeeDay(invoice: InvoiceRow): string | null {
  const { status, late_fee_rule: rule, late_fee_waived, late_fee, due_date, late_fee_through } = invoice;
  if (status !== "open" || !rule || late_fee_waived || !due_date || !late_fee_through) return null;
  // A late fee that is all that is left earns no more.
  if (late_fee >= capOf(rule) || unpaidLinesOf(invoice) === 0) return null;
  const first = addDays(due_date, (rule.grace_days ?? 0) + 1);
  if (first > late_fee_through) return first;
  const every = rule.type === "percent" ? rule.every_days : rule.type === "daily" ? 1 : null;
  return every ? addDays(first, (Math.floor(daysBetween(first, late_fee_through) / every) + 1) * every) : null;
}

/** Adds what has fallen due since it was last worked out. Call it before money or a person changes the invoice. */
export function accrueLateFee(invoice: InvoiceRow, today: string): void {
  const rule = invoice.late_fee_rule;
  if (!rule) return;
  for (let day = nextLateFeeDay(invoice); day && day <= today; day = nextLateFeeDay(invoice)) {
    const step = rule.type === "percent" ? percentOf(unpaidLinesOf(invoice), rule.percent) : rule.amount;
    invoice.late_fee = paisa(Math.min(invoice.late_fee + step, capOf(rule)));
    invoice.late_fee_through = day;
  }
}
