import { sql } from "kysely";
import type { FirstSteps } from "@/lib/overview";
import { hasProvider } from "@/server/accounts/credentials/queries";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** How far live mode has come, whichever mode asks. Null once real money has come, or where none can. */
export async function readFirstSteps(tenant: Tenant): Promise<FirstSteps | null> {
  const live: Tenant = { ...tenant, mode: "live" };
  const has = async (table: "ledger_entries" | "payment_links" | "payments"): Promise<boolean> =>
    (await selectOwn(live, table).select(sql`1`.as("one")).limit(1).execute()).length > 0;
  if (!tenant.app.settings.modes.includes("live") || (await has("ledger_entries"))) return null;
  return {
    hasProvider: await hasProvider(live),
    hasAsked: (await has("payment_links")) || (await has("payments")),
  };
}
