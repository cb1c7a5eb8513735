import type { ProfileInput } from "@/lib/schemas/merchant";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

export function saveProfile(tenant: Tenant, profile: ProfileInput): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await tx.db.updateTable("merchants").set(profile).where("id", "=", tx.merchantId).execute();
    await audit(tx, "business.changed", profile.name);
  });
}
