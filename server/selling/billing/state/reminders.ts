// When a customer is asked to pay.
import { addDays } from "@/lib/calendar";
import { after, HOUR, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { openInvoices } from "./invoices";
import type { Account, InvoiceRow } from "./rows";

/** Hours in Kathmandu. */
const DAYTIME = { from: 10, to: 18 };

function morningOf(day: string): Date {
  return after(startOfKathmanduDay(day), DAYTIME.from * HOUR);
}

/** That time if it is in the daytime, and otherwise the next morning. */
export function inDaytime(time: Date): Date {
  const day = kathmanduDay(time);
  if (time < morningOf(day)) return morningOf(day);
  return time < after(startOfKathmanduDay(day), DAYTIME.to * HOUR) ? time : morningOf(addDays(day, 1));
}

function nextMessageOf({ settings }: Account, invoice: InvoiceRow): Date | undefined {
  const { due_date, reminded_on, issued_at, wants_notice } = invoice;
  if (!due_date || !reminded_on || !issued_at) return undefined;
  if (wants_notice) {
    // Not at once, so that a wrong amount for a whole class can be voided before anyone hears of it.
    const morning = morningOf(kathmanduDay(issued_at));
    return issued_at < morning ? morning : after(morning, 24 * HOUR);
  }
  const days = settings.reminder_days.map((offset) => addDays(due_date, offset)).sort();
  const next = days.find((day) => day > reminded_on);
  return next ? morningOf(next) : undefined;
}

/** When the customer is next due a message. Those that were missed make one, and not before `now`. */
export function nextMessageAt(account: Account, now: Date): Date | null {
  const { phone, email } = account.customer;
  const times = phone || email ? openInvoices(account).flatMap((invoice) => nextMessageOf(account, invoice) ?? []) : [];
  return times.length > 0 ? inDaytime(new Date(Math.max(+now, Math.min(...times.map(Number))))) : null;
}

/** The invoices that a message is due about. */
export function invoicesToTell(account: Account, now: Date): InvoiceRow[] {
  if (nextMessageAt(account, now)?.getTime() !== now.getTime()) return [];
  return openInvoices(account).filter(
    (invoice) => (nextMessageOf(account, invoice) ?? Number.POSITIVE_INFINITY) <= now,
  );
}

export function markTold(invoice: InvoiceRow, today: string): void {
  Object.assign(invoice, { wants_notice: false, reminded_on: today } satisfies Partial<InvoiceRow>);
}
