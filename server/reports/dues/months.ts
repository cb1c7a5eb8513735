import type { RawBuilder } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import { dayOfMonth, monthKey, placeOf, readMonthKey } from "@/lib/months";
import { hopThrough } from "@/server/platform/db/hop";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

function firstDayOf(month: string): string {
  const { era, count } = readMonthKey(month);
  return dayOfMonth(era, count, 1);
}

/**
 * The months that have invoices, newest first, and this month: in BS, unless only the AD one has invoices.
 */
export async function listMonths(tenant: Tenant): Promise<{ current: string; billed: string[] }> {
  const firstAfter = (previous: RawBuilder<string>) =>
    selectOwn(tenant, "invoices")
      .select("billing_month")
      .where("billing_month", ">", previous)
      .orderBy("billing_month")
      .limit(1);
  const billed = (await hopThrough(tenant.db, "", firstAfter)).sort((a, b) =>
    firstDayOf(b).localeCompare(firstDayOf(a)),
  );
  const today = kathmanduDay(tenant.now());
  const [bs, ad] = [monthKey(placeOf("bs", today).month), monthKey(placeOf("ad", today).month)];
  return { current: billed.includes(ad) && !billed.includes(bs) ? ad : bs, billed };
}
