import { addDays } from "@/lib/calendar";
import { after, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { type PeriodQuery, resolvePeriod } from "@/lib/period";
import type { Tenant } from "@/server/platform/tenant";

/** A period as people pick and type it, as the API's two filters. */
export function createdIn(tenant: Tenant, query: PeriodQuery): { created_from?: Date; created_to?: Date } {
  const { from, to } = resolvePeriod(query, kathmanduDay(tenant.now()));
  return {
    created_from: from ? startOfKathmanduDay(from) : undefined,
    created_to: to ? after(startOfKathmanduDay(addDays(to, 1)), -1) : undefined,
  };
}
