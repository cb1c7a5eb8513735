import type { SelectQueryBuilder } from "kysely";
import { notFound } from "@/lib/errors";
import type { Invoice, InvoiceQuery } from "@/lib/schemas/invoice";
import type { List } from "@/lib/schemas/list";
import type { DB } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { presentInvoice } from "@/server/selling/billing/present";

export async function getInvoice(tenant: Tenant, id: string): Promise<Invoice> {
  const query = selectOwn(tenant, "invoices", { id }).selectAll();
  return presentInvoice(tenant, await query.executeTakeFirstOrThrow(() => notFound("invoice")));
}

export function filterInvoices(
  tenant: Tenant,
  filter: Partial<InvoiceQuery>,
): SelectQueryBuilder<DB, "invoices", object> {
  let query = selectOwn(tenant, "invoices");
  for (const name of ["customer_id", "subscription_id", "billing_month", "number"] as const)
    if (filter[name]) query = query.where(`invoices.${name}`, "=", filter[name]);
  if (filter.status) query = query.where("invoices.status", "=", filter.status);
  if (filter.overdue) query = query.where("overdue", "=", filter.overdue === "true");
  if (!filter.group) return query;
  const members = selectOwn(tenant, "customers").select("customers.id").where("group_name", "=", filter.group);
  return query.where("invoices.customer_id", "in", members);
}

export async function listInvoices(tenant: Tenant, filter: InvoiceQuery): Promise<List<Invoice>> {
  const { data, has_more } = await paginate(tenant, "invoices", filterInvoices(tenant, filter).selectAll(), filter);
  return { data: data.map((row) => presentInvoice(tenant, row)), has_more };
}
