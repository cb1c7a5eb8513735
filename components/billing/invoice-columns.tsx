import type { ReactNode } from "react";
import type { Column } from "@/components/ui/table";
import { dayWithBs } from "@/lib/day-wording";
import type { Language } from "@/lib/language/language";
import { paisa } from "@/lib/money";
import { formatMonth } from "@/lib/months";
import type { Invoice } from "@/lib/schemas/invoice";
import { InvoiceStatusBadge } from "./invoice-status";

type Name = "number" | "description" | "month" | "dueDate" | "status" | "total" | "due";

/** A phone has room for one figure, which for an open invoice is what is left to pay. */
function totalOf(t: Language, { status, total_amount, amount_due }: Invoice): ReactNode {
  if (status !== "open" || amount_due === total_amount) return t.money(total_amount);
  return (
    <>
      <span className="max-sm:hidden">{t.money(total_amount)}</span>
      <span className="sm:hidden">{t("{amount} to pay", { amount: t.money(amount_due) })}</span>
    </>
  );
}

function dueOf(t: Language, { amount_due, late_fee }: Invoice): ReactNode {
  if (amount_due === 0) return null;
  // Money pays the lines first, so the fee is the last to be paid.
  const fee = paisa(Math.min(late_fee, amount_due));
  return (
    <>
      {t.money(amount_due)}
      {fee > 0 && (
        <span className="block text-xs text-muted">{t("With a late fee of {amount}", { amount: t.money(fee) })}</span>
      )}
    </>
  );
}

/** For each list of invoices to choose from. */
export function invoiceColumns(t: Language): Record<Name, Column<Invoice>> {
  return {
    number: { title: t("Number"), place: "when", cell: ({ number }) => number ?? t("Draft") },
    description: {
      title: t("Description"),
      place: "what",
      grow: true,
      cell: ({ lines }) => lines.map(({ description }) => description).join(", "),
    },
    month: {
      title: t("Month"),
      place: "how",
      from: "lg",
      cell: ({ billing_month }) => billing_month && formatMonth(billing_month, t.locale),
    },
    dueDate: { title: t("Due date"), from: "xl", cell: ({ due_date }) => due_date && dayWithBs(t, due_date) },
    status: { title: t("Status"), place: "status", cell: (invoice) => <InvoiceStatusBadge invoice={invoice} /> },
    total: { title: t("Total"), place: "amount", right: true, cell: (invoice) => totalOf(t, invoice) },
    due: { title: t("Due"), from: "lg", right: true, cell: (invoice) => dueOf(t, invoice) },
  };
}
