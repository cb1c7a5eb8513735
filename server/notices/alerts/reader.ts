import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import type { Tenant } from "@/server/platform/tenant";

export async function businessOf({ db, merchantId }: Tenant): Promise<string> {
  return (await db.selectFrom("merchants").select("name").where("id", "=", merchantId).executeTakeFirstOrThrow()).name;
}

/** A member's own. A recipient that belongs to the business as a whole reads English. */
export async function languageOf(_tenant: Tenant, _userId: string | null): Promise<Language> {
  return LANGUAGES.en;
}
