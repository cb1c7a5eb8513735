import { sql } from "kysely";
import type { Joiners } from "@/lib/plans";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { compareGroups } from "@/server/selling/customers/queries";

const MOST_NAMED = 10;

/** Every group that has members, with those whom `subscribeGroup` would put on this plan: who have never been on it. */
export async function listJoiners(tenant: Tenant, planId: string): Promise<Joiners[]> {
  const isNew = sql<boolean>`not exists (select from subscriptions where customer_id = customers.id
    and (${planId} in (plan_id, next_plan_id) or ${planId} = any(earlier_plan_ids)))`;
  const groups = await selectOwn(tenant, "customers")
    .select([
      sql<string>`group_name`.as("name"),
      sql<number>`count(*) filter (where ${isNew})`.as("joining"),
      sql<string[]>`coalesce((array_agg(customers.name order by lower(customers.name))
        filter (where ${isNew}))[1:${sql.lit(MOST_NAMED)}], '{}')`.as("names"),
    ])
    .where("group_name", "is not", null)
    .where("archived", "=", false)
    .groupBy("group_name")
    .execute();
  return groups.sort((a, b) => compareGroups(a.name, b.name));
}
