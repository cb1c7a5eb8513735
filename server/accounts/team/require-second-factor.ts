import { AppError } from "@/lib/errors";
import type { Member } from "@/server/accounts/auth/member";
import { audit } from "@/server/platform/audit/record";
import { inTransaction } from "@/server/platform/tenant";

/** While it is required, a member who has none can open nothing of this business until they set one up. */
export async function setSecondFactorRule({ tenant, user }: Member, isRequired: boolean): Promise<void> {
  if (isRequired && !user.hasSecondFactor) {
    throw new AppError("invalid_request", "Set up two-step sign-in for yourself first.");
  }
  await inTransaction(tenant, async (tx) => {
    const changed = await tx.db
      .updateTable("merchants")
      .set({ requires_second_factor: isRequired })
      .where((where) => where.and({ id: tx.merchantId, requires_second_factor: !isRequired }))
      .returning("name")
      .executeTakeFirst();
    if (changed) await audit(tx, `business.second_factor_${isRequired ? "required" : "made_optional"}`, changed.name);
  });
}
