import { type RawBuilder, type SqlBool, sql, type Updateable } from "kysely";
import type { AdminMerchant } from "@/lib/admin";
import { audit } from "@/server/platform/audit/record";
import type { Merchants } from "@/server/platform/db/generated";
import { inTransaction } from "@/server/platform/tenant";
import type { Admin } from "./access";

export const MERCHANTS_SHOWN = 50;

/** By id, or by a part of the name. */
export function merchantsMatching(typed: string): RawBuilder<SqlBool> {
  return sql`(merchants.id = ${typed} or strpos(lower(merchants.name), lower(${typed})) > 0)`;
}

export function listMerchants({ app }: Admin, typed = ""): Promise<AdminMerchant[]> {
  return app.db
    .selectFrom("merchants")
    .select(["id", "name", "suspended_at", "rate_limit_live", "rate_limit_test", "created_at"])
    .where(merchantsMatching(typed))
    .orderBy("created_at", "desc")
    .limit(MERCHANTS_SHOWN)
    .execute();
}

async function change(
  admin: Admin,
  merchantId: string,
  fields: Updateable<Merchants>,
  verb: string,
  detail = "",
): Promise<void> {
  await inTransaction(await admin.tenant({ merchantId, mode: "live" }), async (tx) => {
    const { name } = await tx.db
      .updateTable("merchants")
      .set(fields)
      .where("id", "=", merchantId)
      .returning("name")
      .executeTakeFirstOrThrow();
    await audit(tx, `merchant.${verb}`, name + detail);
  });
}

/** A suspended merchant starts nothing new. Returns, polls, refunds and webhooks go on. */
export function setSuspended(admin: Admin, merchantId: string, isSuspended: boolean): Promise<void> {
  return change(
    admin,
    merchantId,
    { suspended_at: isSuspended ? admin.app.clock.now() : null },
    isSuspended ? "suspended" : "restored",
  );
}

export function setRateLimits(
  admin: Admin,
  merchantId: string,
  limits: Pick<AdminMerchant, "rate_limit_live" | "rate_limit_test">,
): Promise<void> {
  return change(
    admin,
    merchantId,
    limits,
    "limits_set",
    `: live ${limits.rate_limit_live ?? "default"}, test ${limits.rate_limit_test ?? "default"}`,
  );
}
