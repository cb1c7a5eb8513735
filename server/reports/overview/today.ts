import { sql } from "kysely";
import type { Today } from "@/lib/overview";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { listPeriodEntries } from "@/server/reports/dashboard/entries";
import { totalDays } from "@/server/reports/dashboard/totals";

const LATEST_SHOWN = 5;
const NAMES_SHOWN = 3;

async function readToPack(tenant: Tenant): Promise<Today["toPack"]> {
  const waiting = selectOwn(tenant, "payments").where("fulfillment_status", "=", "new");
  const oldest = await waiting
    .select("customer_name")
    .orderBy("created_at")
    .orderBy("seq")
    .limit(NAMES_SHOWN)
    .execute();
  const { count } = await waiting.select(sql<number>`count(*)::int`.as("count")).executeTakeFirstOrThrow();
  return { count, names: oldest.flatMap(({ customer_name }) => customer_name ?? []) };
}

/** Today in Kathmandu, by the ledger. */
export async function readToday(tenant: Tenant): Promise<Today> {
  return {
    money: await totalDays(tenant, { period: "today" }),
    latest: (await listPeriodEntries(tenant, { period: "today", type: "charge", limit: LATEST_SHOWN })).data,
    toPack: await readToPack(tenant),
  };
}
