import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import type { Paisa } from "@/lib/money";
import type { Customer, CustomerQuery, GroupSummary } from "@/lib/schemas/customer";
import type { List } from "@/lib/schemas/list";
import type { DB } from "@/server/platform/db/generated";
import { hopThrough } from "@/server/platform/db/hop";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { loadCustomer } from "@/server/selling/billing/account";
import { presentCustomer } from "@/server/selling/billing/present";

export async function getCustomer(tenant: Tenant, id: string): Promise<Customer> {
  return presentCustomer(tenant, await loadCustomer(tenant, id));
}

export function filterCustomers(
  tenant: Tenant,
  filter: Partial<CustomerQuery>,
): SelectQueryBuilder<DB, "customers", object> {
  let query = selectOwn(tenant, "customers");
  if (filter.reference) query = query.where(sql<boolean>`lower(reference) = lower(${filter.reference})`);
  if (filter.group) query = query.where("group_name", "=", filter.group);
  if (filter.phone) query = query.where("phone", "=", filter.phone);
  if (filter.archived) query = query.where("archived", "=", filter.archived === "true");
  return query;
}

export async function listCustomers(tenant: Tenant, filter: CustomerQuery): Promise<List<Customer>> {
  const { data, has_more } = await paginate(tenant, "customers", filterCustomers(tenant, filter).selectAll(), filter);
  return { data: data.map((row) => presentCustomer(tenant, row)), has_more };
}

/** The order that a person would put groups in: class 9 before class 10. */
export const compareGroups: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true }).compare;

export async function listGroupNames(tenant: Tenant): Promise<string[]> {
  const firstAfter = (previous: RawBuilder<string>) =>
    selectOwn(tenant, "customers")
      .select("group_name")
      .where("group_name", ">", previous)
      .orderBy("group_name")
      .limit(1);
  return (await hopThrough(tenant.db, "", firstAfter)).sort(compareGroups);
}

export async function listGroups(tenant: Tenant): Promise<GroupSummary[]> {
  const groups = await selectOwn(tenant, "customers")
    .select([
      sql<string>`group_name`.as("name"),
      sql<number>`count(*) filter (where not archived)`.as("customers"),
      sql<Paisa>`sum(amount_due)::bigint`.as("amountDue"),
    ])
    .where("group_name", "is not", null)
    .groupBy("group_name")
    .execute();
  return groups.sort((a, b) => compareGroups(a.name, b.name));
}
