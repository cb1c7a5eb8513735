import type { Tenant } from "@/server/tenant";

export async function renameMerchant(tenant: Tenant, name: string): Promise<void> {
  await tenant.db.updateTable("merchants").set({ name }).where("id", "=", tenant.merchantId).execute();
}
