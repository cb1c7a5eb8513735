import type { Column } from "@/components/ui/table";
import type { Language } from "@/lib/language/language";
import { formatMonth } from "@/lib/months";
import type { Invoice } from "@/lib/schemas/invoice";
import { InvoiceStatusBadge } from "./invoice-status";

type Name = "number" | "description" | "month" | "dueDate" | "status" | "total" | "due";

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
    dueDate: { title: t("Due date"), from: "xl", cell: ({ due_date }) => due_date && t.day(due_date) },
    status: { title: t("Status"), place: "status", cell: (invoice) => <InvoiceStatusBadge invoice={invoice} /> },
    total: { title: t("Total"), place: "amount", right: true, cell: ({ total_amount }) => t.money(total_amount) },
    due: { title: t("Due"), from: "lg", right: true, cell: ({ amount_due }) => amount_due > 0 && t.money(amount_due) },
  };
}
