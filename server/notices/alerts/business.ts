import type { Tenant } from "@/server/platform/tenant";

export async function businessOf({ db, merchantId }: Tenant): Promise<string> {
  return (await db.selectFrom("merchants").select("name").where("id", "=", merchantId).executeTakeFirstOrThrow()).name;
}
