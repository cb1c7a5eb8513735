// What a customer is told of their invoices.

import type { Language } from "@/lib/language/language";
import type { Locale } from "@/lib/locale";
import type { Content } from "@/lib/messages/content";
import { sum } from "@/lib/money";
import { formatMonth } from "@/lib/months";
import type { Seller } from "@/lib/seller";
import type { CustomerRow, InvoiceRow } from "./state/rows";

/** "Tuition, Poush 2083 (2083-84/0007)". */
export function nameInvoice({ lines, billing_month, number }: InvoiceRow, locale: Locale): string {
  return `${lines[0]?.description}, ${formatMonth(billing_month ?? "", locale)} (${number})`;
}

/** `invoices` are open, with the one that is due first at their head. */
export function writeRequest(
  t: Language,
  seller: Seller,
  customer: CustomerRow,
  invoices: InvoiceRow[],
  url: string,
): Content {
  const [first] = invoices;
  const values = {
    merchant: seller.name,
    // Siblings share a phone, so it says whose it is.
    name: customer.name,
    amount: t.money(sum(invoices, ({ amount_due }) => amount_due)),
    day: t.day(first?.due_date ?? ""),
  };
  const subject =
    invoices.length > 1
      ? t("{merchant}: {amount} is due for {name}.", values)
      : first?.overdue
        ? t("{merchant}: {amount} for {name} was due on {day}.", values)
        : t("{merchant}: {amount} for {name} is due on {day}.", values);
  return {
    locale: t.locale,
    business: seller.name,
    subject,
    blocks: invoices.map((invoice) => ({ label: nameInvoice(invoice, t.locale), value: t.money(invoice.amount_due) })),
    action: { label: t("See it and pay"), url },
    footer: t("This is a payment request, and not a tax invoice."),
    replyTo: seller.email ?? undefined,
  };
}
