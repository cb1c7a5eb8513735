import { type SelectQueryBuilder, sql } from "kysely";
import { notFound } from "@/lib/errors";
import type { Era } from "@/lib/month-names";
import type { List } from "@/lib/schemas/list";
import type { Subscription, SubscriptionQuery } from "@/lib/schemas/subscription";
import type { DB } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { presentSubscription } from "@/server/selling/billing/present";
import type { SubscriptionRow } from "@/server/selling/billing/state/rows";

function withCalendar(
  tenant: Tenant,
  key?: { id: string },
): SelectQueryBuilder<DB, "subscriptions", SubscriptionRow & { calendar: Era }> {
  return selectOwn(tenant, "subscriptions", key)
    .selectAll()
    .select(sql<Era>`(select calendar from plans where plans.id = plan_id)`.as("calendar"));
}

export async function getSubscription(tenant: Tenant, id: string): Promise<Subscription> {
  const row = await withCalendar(tenant, { id }).executeTakeFirstOrThrow(() => notFound("subscription"));
  return presentSubscription(row, row);
}

export async function listSubscriptions(tenant: Tenant, filter: SubscriptionQuery): Promise<List<Subscription>> {
  let query = withCalendar(tenant);
  if (filter.customer_id) query = query.where("customer_id", "=", filter.customer_id);
  if (filter.plan_id) query = query.where("plan_id", "=", filter.plan_id);
  if (filter.status) query = query.where("status", "=", filter.status);
  const { data, has_more } = await paginate(tenant, "subscriptions", query, filter);
  return { data: data.map((row) => presentSubscription(row, row)), has_more };
}
