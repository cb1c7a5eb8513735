import { sql } from "kysely";
import { formatRupees } from "@/lib/money";
import type { FeeRate } from "@/lib/schemas/report";
import { audit } from "@/server/platform/audit/record";
import { deleteOwn, owner, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

/** By provider. */
export async function readFeeRates(tenant: Tenant): Promise<Map<string, FeeRate>> {
  const rows = await selectOwn(tenant, "fee_rates").select(["provider", "percent", "flat"]).execute();
  return new Map(rows.map(({ provider, ...rate }) => [provider, rate]));
}

/** Null removes it. */
export function saveFeeRate(tenant: Tenant, provider: string, rate: FeeRate | null): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    if (!rate) await deleteOwn(tx, "fee_rates", sql`provider = ${provider}`);
    else {
      await tx.db
        .insertInto("fee_rates")
        .values({ ...owner(tx), provider, ...rate })
        .onConflict((conflict) => conflict.columns(["merchant_id", "mode", "provider"]).doUpdateSet(rate))
        .execute();
    }
    await audit(
      tx,
      "fee_rate.changed",
      `${provider}: ${rate ? `${rate.percent}% + ${formatRupees(rate.flat)}` : "none"}`,
    );
  });
}
