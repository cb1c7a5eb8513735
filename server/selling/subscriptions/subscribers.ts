// Who is on which plan, for the dashboard.
import { sql } from "kysely";
import type { PlanSummary, Subscriber } from "@/lib/plans";
import type { List } from "@/lib/schemas/list";
import type { SubscriberQuery } from "@/lib/schemas/plan-forms";
import type { Plan, Subscription } from "@/lib/schemas/subscription";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { loadAccount } from "@/server/selling/billing/account";
import { presentPlan, presentSubscription } from "@/server/selling/billing/present";
import { planOf } from "@/server/selling/billing/state/subscriptions";

const PAGE_SIZE = 100;

const byName = (a: { name: string }, b: { name: string }): number =>
  a.name.localeCompare(b.name, "en", { numeric: true });

/** By name, with those that are archived last. */
export async function summarisePlans(tenant: Tenant): Promise<PlanSummary[]> {
  const plans = await selectOwn(tenant, "plans").selectAll().execute();
  const counts = await selectOwn(tenant, "subscriptions")
    .select(["plan_id", sql<number>`count(*)`.as("count")])
    .where("canceled_at", "is", null)
    .groupBy("plan_id")
    .execute();
  const byPlan = new Map(counts.map(({ plan_id, count }) => [plan_id, count]));
  return plans
    .map((row) => ({ ...presentPlan(row), subscribers: byPlan.get(row.id) ?? 0 }))
    .sort((a, b) => Number(a.archived) - Number(b.archived) || byName(a, b));
}

/** By name, with those who have canceled last. */
export async function listSubscribers(
  tenant: Tenant,
  plan: Plan,
  { status, page }: SubscriberQuery,
): Promise<List<Subscriber>> {
  let query = selectOwn(tenant, "subscriptions")
    .innerJoin("customers", "customers.id", "subscriptions.customer_id")
    .selectAll("subscriptions")
    .select(["customers.name", "customers.reference", "customers.group_name"])
    .where("plan_id", "=", plan.id);
  if (status) query = query.where("status", "=", status);
  const rows = await query
    .orderBy(sql`canceled_at is not null`)
    .orderBy(sql`lower(customers.name)`)
    .orderBy("subscriptions.seq")
    .offset((page - 1) * PAGE_SIZE)
    .limit(PAGE_SIZE + 1)
    .execute();
  return {
    data: rows.slice(0, PAGE_SIZE).map(({ name, reference, group_name, ...row }) => ({
      ...presentSubscription(row, plan),
      ...{ name, reference, group: group_name },
    })),
    has_more: rows.length > PAGE_SIZE,
  };
}

/** Newest first, with those that are canceled last. */
export async function subscriptionsOf(tenant: Tenant, customerId: string): Promise<Subscription[]> {
  const account = await loadAccount(tenant, customerId);
  return account.subscriptions
    .toReversed()
    .sort((a, b) => Number(a.status === "canceled") - Number(b.status === "canceled"))
    .map((row) => presentSubscription(row, planOf(account, row)));
}
