import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** By id, the last day of each of a customer's subscriptions that is to end with its period. A paused one has none. */
export async function readLastDays(tenant: Tenant, customerId: string): Promise<Map<string, string>> {
  const ending = await selectOwn(tenant, "subscriptions", { customer_id: customerId })
    .select(["id", "next_start"])
    .where("cancel_at_period_end", "=", true)
    .where("canceled_at", "is", null)
    .where("paused_at", "is", null)
    .where("next_start", ">", kathmanduDay(tenant.now()))
    .execute();
  return new Map(ending.map(({ id, next_start }) => [id, addDays(next_start, -1)]));
}
