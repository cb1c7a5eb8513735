import { AppError, notFound } from "@/lib/errors";
import type { Role, Teammate } from "@/lib/roles";
import { revokeKeysBeyond } from "@/server/accounts/keys/by-maker";
import { lockMerchant } from "@/server/accounts/merchants/lock";
import { audit } from "@/server/platform/audit/record";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

export type FormerOwner = Pick<Teammate, "id" | "email">;

/** An owner is about to be removed, or given another role. */
export const ownerLost = defineTopic<FormerOwner>("team.owner_lost");

export function listMembers({ db, merchantId }: Tenant): Promise<Teammate[]> {
  return db
    .selectFrom("members")
    .select(["user_id as id", "email", "role"])
    .where("merchant_id", "=", merchantId)
    .orderBy("created_at")
    .orderBy("email")
    .execute();
}

/** Otherwise an admin could make themselves an owner, or lock the owners out. */
export function assertMayHandle(actorRole: Role, ...roles: (Role | null)[]): void {
  if (actorRole !== "owner" && roles.includes("owner"))
    throw new AppError("forbidden", "Only an owner can add, change or remove an owner.");
}

/** Gives a member another role. Null removes them. Their keys may be running the shop, so they end only if asked. */
export function changeMember(
  tenant: Tenant,
  actorRole: Role,
  userId: string,
  role: Role | null,
  { revokeKeys = false } = {},
): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const { db, merchantId } = tx;
    // Two owners who step down at once take turns, so that the second is refused.
    await lockMerchant(tx);
    const members = await listMembers(tx);
    const member = members.find(({ id }) => id === userId);
    if (!member) throw notFound("member");
    assertMayHandle(actorRole, member.role, role);
    if (revokeKeys) await revokeKeysBeyond(tx, member, role);
    if (member.role === role) return;
    if (member.role === "owner" && members.filter((other) => other.role === "owner").length === 1) {
      throw new AppError("forbidden", "A business needs an owner. Make someone else an owner first.");
    }

    if (member.role === "owner") await ownerLost.publish(tx, member);
    const theirs = { merchant_id: merchantId, user_id: userId };
    // What they offered under their old role must not let them back into it.
    await db
      .deleteFrom("invitations")
      .where((where) => where.and({ merchant_id: merchantId, invited_by: userId }))
      .execute();
    if (role)
      await db
        .updateTable("members")
        .set({ role })
        .where((where) => where.and(theirs))
        .execute();
    else
      await db
        .deleteFrom("members")
        .where((where) => where.and(theirs))
        .execute();
    await audit(
      tx,
      role ? "member.changed" : "member.removed",
      role ? `${member.email}, from ${member.role} to ${role}` : member.email,
    );
  });
}
