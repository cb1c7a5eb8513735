import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import type { App } from "@/server/app";
import { sha256 } from "@/server/crypto/digest";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/tenant";

/** "Last used" is this exact, which spares a write on almost every request. */
const LAST_USE_PRECISION = MINUTE;

export async function authenticate(app: App, authorization: string | null): Promise<Tenant> {
  const secret = /^Bearer\s+(\S+)$/i.exec(authorization?.trim() ?? "")?.[1];
  if (!secret) throw new AppError("unauthorized", "Send your API key in a header: Authorization: Bearer sk_test_…");
  const key = await app.db
    .selectFrom("private.api_key_hashes as hashes")
    .innerJoin("api_keys", "api_keys.id", "hashes.key_id")
    .innerJoin("merchants", "merchants.id", "api_keys.merchant_id")
    .selectAll("api_keys")
    .select(TENANT_COLUMNS)
    .where("hashes.hash", "=", sha256(secret))
    .executeTakeFirst();
  if (!key) throw new AppError("unauthorized", "This API key is not known. Check that it was copied whole.");
  if (key.revoked_at) throw new AppError("unauthorized", "This API key has been revoked.");
  if (!app.settings.modes.includes(key.mode)) {
    throw new AppError("unauthorized", `This installation does not serve ${key.mode} mode.`);
  }

  const now = app.clock.now();
  if (!key.last_used_at || now.getTime() - key.last_used_at.getTime() >= LAST_USE_PRECISION) {
    await app.db.updateTable("api_keys").set({ last_used_at: now }).where("id", "=", key.id).execute();
  }
  return tenantOf(app, key, { kind: "api_key", name: key.id });
}
