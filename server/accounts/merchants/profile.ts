import type { ProfileInput } from "@/lib/schemas/merchant";
import type { Seller } from "@/lib/seller";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { SELLER_COLUMNS, sellerOf } from "./seller";

export async function readProfile({ db, merchantId }: Tenant): Promise<Seller> {
  return sellerOf(
    await db
      .selectFrom("merchants")
      .select(["id as merchant_id", ...SELLER_COLUMNS])
      .where("id", "=", merchantId)
      .executeTakeFirstOrThrow(),
  );
}

export function saveProfile(tenant: Tenant, profile: ProfileInput): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await tx.db.updateTable("merchants").set(profile).where("id", "=", tx.merchantId).execute();
    await audit(tx, "business.changed", profile.name);
  });
}
