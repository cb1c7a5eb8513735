import { sql } from "kysely";
import { invalid, notFound } from "@/lib/errors";
import { executeTogether } from "@/server/platform/db/pipeline";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { readBillingSettings } from "./settings";
import type { Account, CustomerRow } from "./state/rows";

/** The customer comes first, so that the rest is read after any wait for their lock. */
async function accountOf(tenant: Tenant, id: string, shouldLock: boolean): Promise<Account> {
  const own = <Table extends "subscriptions" | "invoices" | "funds">(table: Table) =>
    selectOwn(tenant, table, { customer_id: id }).orderBy(sql.ref("seq"));
  const planIds = selectOwn(tenant, "subscriptions", { customer_id: id }).select(
    sql<string>`unnest(array[plan_id, next_plan_id])`.as("id"),
  );
  const [[customer], subscriptions, invoices, funds, plans] = await executeTogether(
    tenant.db,
    selectOwn(tenant, "customers", { id })
      .selectAll()
      .$if(shouldLock, (query) => query.forNoKeyUpdate())
      .compile(),
    own("subscriptions").selectAll().compile(),
    own("invoices").selectAll().compile(),
    own("funds").selectAll().compile(),
    selectOwn(tenant, "plans").selectAll().where("id", "in", planIds).compile(),
  );
  if (!customer) throw notFound("customer");
  return { customer, subscriptions, invoices, funds, plans, settings: await readBillingSettings(tenant) };
}

export function loadCustomer(tenant: Tenant, id: string): Promise<CustomerRow> {
  const query = selectOwn(tenant, "customers", { id }).selectAll();
  return query.executeTakeFirstOrThrow(() => notFound("customer"));
}

/** For a `customer_id` in a request's body. */
export async function assertCustomerId(tenant: Tenant, id: string): Promise<void> {
  await selectOwn(tenant, "customers", { id })
    .select("id")
    .executeTakeFirstOrThrow(() => invalid("customer_id", "customer_id must be the id of one of your customers."));
}

export function loadAccount(tenant: Tenant, customerId: string): Promise<Account> {
  return accountOf(tenant, customerId, false);
}

/** Holds the customer's lock until the transaction ends. A payment's lock comes before it, and the invoice counter's after. */
export function lockAccount(tx: Tenant, customerId: string): Promise<Account> {
  return accountOf(tx, customerId, true);
}

/** Whose it is. That never changes, so it needs no lock. */
export async function customerIdOf(tenant: Tenant, noun: "invoice" | "subscription", id: string): Promise<string> {
  const query = selectOwn(tenant, `${noun}s`, { id }).select("customer_id");
  return (await query.executeTakeFirstOrThrow(() => notFound(noun))).customer_id;
}
