import { scopeBeyond } from "@/lib/key-powers";
import type { MadeKey, Role, Teammate } from "@/lib/roles";
import { hasExpired } from "@/lib/schemas/key";
import { deleteSigningKey } from "@/server/accounts/signing/keys";
import type { Tenant } from "@/server/platform/tenant";
import { revokeKey } from "./manage";

/** The API keys and signing keys that a member made and that still work, in both modes, as a role holds in both. */
export async function keysMadeBy({ app, db, merchantId }: Tenant, member: Teammate): Promise<MadeKey[]> {
  const apiKeys = await db
    .selectFrom("api_keys")
    .select(["id", "mode", "name", "scopes", "expires_at", "revoked_at"])
    .where((where) => where.and({ merchant_id: merchantId, created_by_user_id: member.id }))
    .orderBy("seq")
    .execute();
  // A signing key outlives the API key that made it, even one that was revoked.
  const signingKeys = await db
    .selectFrom("signing_keys")
    .select(["id", "mode", "name", "expires_at"])
    .where("merchant_id", "=", merchantId)
    .where("created_by", "in", [member.email, ...apiKeys.map(({ id }) => id)])
    .orderBy("seq")
    .execute();
  return [
    ...apiKeys.filter((key) => !key.revoked_at).map((key) => ({ ...key, kind: "api" as const })),
    ...signingKeys.map((key) => ({ ...key, kind: "signing" as const, scopes: ["payments:write"] })),
  ]
    .filter((key) => !hasExpired(key, app.clock.now()))
    .map(({ id, kind, mode, name, scopes }) => ({ id, kind, mode, name: name ?? "Signing key", scopes }));
}

/** Ends those of a member's keys that can do more than their new role. With no role, that is all of them. */
export async function revokeKeysBeyond(tx: Tenant, member: Teammate, role: Role | null): Promise<void> {
  for (const { id, kind, mode, scopes } of await keysMadeBy(tx, member)) {
    if (role && !scopeBeyond(role, scopes)) continue;
    await (kind === "api" ? revokeKey : deleteSigningKey)({ ...tx, mode }, id);
  }
}
