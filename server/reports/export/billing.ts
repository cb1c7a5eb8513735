// Columns are by heading. Days are Kathmandu's, and amounts are rupees.
import type { Debtor, ListedInvoice } from "@/lib/dues";
import { formatMonth } from "@/lib/months";
import { asDialled } from "@/lib/phone";
import { ad, asText, bs, rupees } from "./cells";

export const DEBTOR_COLUMNS: Record<string, (debtor: Debtor) => string> = {
  Name: ({ name }) => asText(name),
  Reference: ({ reference }) => asText(reference),
  Group: ({ group }) => asText(group),
  Phone: ({ phone }) => asText(asDialled(phone ?? "")),
  Email: ({ email }) => asText(email),
  "Due (Rs)": ({ due }) => rupees(due),
  "Due for all months (Rs)": ({ amount_due }) => rupees(amount_due),
  Invoices: ({ invoices }) => asText(invoices.map(({ number }) => number).join(", ")),
  "First due (AD)": ({ dueDate }) => dueDate,
  "First due (BS)": ({ dueDate }) => bs(dueDate),
  "Days late": ({ daysLate }) => String(daysLate),
  "Last reminded (AD)": ({ remindedAt }) => ad(remindedAt),
  "Customer ID": ({ id }) => id,
};

export const INVOICE_COLUMNS: Record<string, (invoice: ListedInvoice) => string> = {
  Number: ({ number }) => asText(number),
  "Tax invoice number": ({ tax_invoice_number }) => asText(tax_invoice_number),
  Status: ({ status }) => status,
  Overdue: ({ overdue }) => (overdue ? "yes" : ""),
  "Customer name": ({ customer }) => asText(customer.name),
  "Customer reference": ({ customer }) => asText(customer.reference),
  Group: ({ customer }) => asText(customer.group),
  Month: ({ billing_month }) => asText(billing_month && formatMonth(billing_month, "en")),
  Description: ({ lines }) => asText(lines.map(({ description }) => description).join("; ")),
  "Issued (AD)": ({ issued_at }) => ad(issued_at),
  "Issued (BS)": ({ issued_at }) => bs(issued_at),
  "Due (AD)": ({ due_date }) => due_date ?? "",
  "Due (BS)": ({ due_date }) => bs(due_date),
  "VAT (Rs)": ({ tax_amount }) => rupees(tax_amount),
  "Total (Rs)": ({ total_amount }) => rupees(total_amount),
  "Late fee (Rs)": ({ late_fee }) => rupees(late_fee),
  "Forgiven (Rs)": ({ amount_forgiven }) => rupees(amount_forgiven),
  "Paid (Rs)": ({ amount_paid }) => rupees(amount_paid),
  "Due (Rs)": ({ amount_due }) => rupees(amount_due),
  "Invoice ID": ({ id }) => id,
  "Customer ID": ({ customer_id }) => customer_id,
  Mode: ({ is_test }) => (is_test ? "test" : "live"),
};
