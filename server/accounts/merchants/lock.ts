import type { Tenant } from "@/server/platform/tenant";

/** Locks the merchant's row until the transaction ends. Rows that refer to it can still be written. */
export async function lockMerchant({ db, merchantId }: Tenant): Promise<void> {
  await db.selectFrom("merchants").select("id").where("id", "=", merchantId).forNoKeyUpdate().execute();
}
