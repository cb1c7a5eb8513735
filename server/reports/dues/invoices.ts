// Invoices as the dashboard shows them: with whose they are, and what paid them.

import { sql } from "kysely";
import type { InvoicePayment, ListedInvoice } from "@/lib/dues";
import type { InvoiceSearch } from "@/lib/schemas/billing-pages";
import type { Invoice } from "@/lib/schemas/invoice";
import type { List } from "@/lib/schemas/list";
import type { Payment } from "@/lib/schemas/payment";
import { toAsciiDigits } from "@/lib/text";
import { isAnyOf, paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { loadAccount } from "@/server/selling/billing/account";
import { presentInvoice } from "@/server/selling/billing/present";
import { allocatedTo } from "@/server/selling/billing/state/funds";
import { filterInvoices } from "@/server/selling/invoices/queries";
import { matchesCustomer } from "./customers";

export async function searchInvoices(tenant: Tenant, search: InvoiceSearch): Promise<List<ListedInvoice>> {
  const { q, status, group, month, customer_id } = search;
  let query = filterInvoices(tenant, {
    group,
    customer_id,
    billing_month: month,
    ...(status === "overdue" ? { status: "open", overdue: "true" } : { status }),
  });
  if (q) {
    const named = selectOwn(tenant, "customers").select("customers.id").where(matchesCustomer(q));
    query = query.where(
      sql<boolean>`(customer_id in ${named} or strpos(number, ${toAsciiDigits(q)}) > 0 or tax_invoice_number = ${q})`,
    );
  }
  const rows = query.selectAll().select(
    sql<ListedInvoice["customer"]>`(select jsonb_build_object('name', name, 'reference', reference, 'group', group_name)
        from customers where customers.id = customer_id)`.as("customer"),
  );
  const { data, has_more } = await paginate(tenant, "invoices", rows, search);
  return { data: data.map((row) => ({ ...presentInvoice(tenant, row), customer: row.customer })), has_more };
}

/** Oldest first. Credit from a payment for something else is here too. */
export async function listInvoicePayments(tenant: Tenant, invoice: Invoice): Promise<InvoicePayment[]> {
  const { funds } = await loadAccount(tenant, invoice.customer_id);
  const paying = funds.filter((one) => allocatedTo(one, invoice.id) > 0);
  const charges = await selectOwn(tenant, "ledger_entries")
    .select(["payment_id", "provider", "created_at"])
    .where(
      isAnyOf(
        "payment_id",
        paying.map(({ id }) => id),
      ),
    )
    .where("type", "=", "charge")
    .orderBy("seq")
    .execute();
  return paying.flatMap((one) => {
    const charge = charges.find(({ payment_id }) => payment_id === one.id);
    const amount = allocatedTo(one, invoice.id);
    return charge ? [{ id: one.id, amount, provider: charge.provider, paidAt: charge.created_at }] : [];
  });
}

/** The invoice that a payment was made for, and any that it has paid. */
export async function listInvoicesOf(tenant: Tenant, { id, customer_id, invoice_id }: Payment): Promise<Invoice[]> {
  if (!customer_id) return [];
  const { funds, invoices } = await loadAccount(tenant, customer_id);
  const own = funds.find((one) => one.id === id);
  return invoices
    .filter((invoice) => invoice.id === invoice_id || (own && allocatedTo(own, invoice.id) > 0))
    .map((invoice) => presentInvoice(tenant, invoice));
}
