import { invalid, notFound } from "@/lib/errors";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { readBillingSettings } from "./settings";
import type { Account, CustomerRow } from "./state/rows";

async function accountOf(tenant: Tenant, customer: CustomerRow): Promise<Account> {
  const { id } = customer;
  const subscriptions = await selectOwn(tenant, "subscriptions")
    .selectAll()
    .where("customer_id", "=", id)
    .orderBy("seq")
    .execute();
  const planIds = subscriptions.flatMap(({ plan_id, next_plan_id }) => [plan_id, next_plan_id ?? plan_id]);
  return {
    customer,
    subscriptions,
    invoices: await selectOwn(tenant, "invoices").selectAll().where("customer_id", "=", id).orderBy("seq").execute(),
    funds: await selectOwn(tenant, "funds").selectAll().where("customer_id", "=", id).orderBy("seq").execute(),
    plans: planIds.length > 0 ? await selectOwn(tenant, "plans").selectAll().where("id", "in", planIds).execute() : [],
    settings: await readBillingSettings(tenant),
  };
}

export function loadCustomer(tenant: Tenant, id: string): Promise<CustomerRow> {
  const query = selectOwn(tenant, "customers").selectAll().where("id", "=", id);
  return query.executeTakeFirstOrThrow(() => notFound("customer"));
}

/** For a `customer_id` in a request's body. */
export async function assertCustomerId(tenant: Tenant, id: string): Promise<void> {
  await selectOwn(tenant, "customers")
    .select("id")
    .where("id", "=", id)
    .executeTakeFirstOrThrow(() => invalid("customer_id", "customer_id must be the id of one of your customers."));
}

export async function loadAccount(tenant: Tenant, customerId: string): Promise<Account> {
  return accountOf(tenant, await loadCustomer(tenant, customerId));
}

/** Holds the customer's lock until the transaction ends. A payment's lock comes before it, and the invoice counter's after. */
export async function lockAccount(tx: Tenant, customerId: string): Promise<Account> {
  const query = selectOwn(tx, "customers").selectAll().where("id", "=", customerId).forNoKeyUpdate();
  return accountOf(tx, await query.executeTakeFirstOrThrow(() => notFound("customer")));
}

/** Whose it is. That never changes, so it needs no lock. */
export async function customerIdOf(tenant: Tenant, noun: "invoice" | "subscription", id: string): Promise<string> {
  const query = selectOwn(tenant, `${noun}s`).select("customer_id").where("id", "=", id);
  return (await query.executeTakeFirstOrThrow(() => notFound(noun))).customer_id;
}
