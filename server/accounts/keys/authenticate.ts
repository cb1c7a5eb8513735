import { type Kysely, sql } from "kysely";
import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { hasExpired } from "@/lib/schemas/key";
import type { App } from "@/server/platform/app";
import { sha256 } from "@/server/platform/crypto/digest";
import { batchQuery } from "@/server/platform/db/batch-query";
import type { DB } from "@/server/platform/db/generated";
import { prepare } from "@/server/platform/db/prepared";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";

export const TOKEN_PREFIX = "at_";
/** "Last used" is this exact, which spares a write on almost every request. */
const LAST_USE_PRECISION = MINUTE;

/** An API key, presented itself or through an OAuth token. It may still be refused: see `admit`. */
export interface Caller {
  tenant: Tenant;
  key: {
    id: string;
    requires_signature: boolean;
    last_used_at: Date | null;
    expires_at: Date | null;
    revoked_at: Date | null;
  };
  /** Null allows everything. */
  scopes: string[] | null;
  tokenExpiresAt: Date | null;
}

function keys(db: Kysely<DB>) {
  return db
    .selectFrom("api_keys")
    .innerJoin("merchants", "merchants.id", "api_keys.merchant_id")
    .select(["api_keys.id", "api_keys.expires_at", "merchant_id", "mode", "requires_signature"])
    .select(["last_used_at", "revoked_at", ...TENANT_COLUMNS]);
}

const readKeys = prepare((db, { hashes }: { hashes: Buffer[] }) =>
  keys(db)
    .innerJoin("private.api_key_hashes as hashes", "hashes.key_id", "api_keys.id")
    .select(["scopes", "hashes.hash"])
    .where("hashes.hash", "=", sql<Buffer>`any(${hashes})`),
);
const readToken = prepare((db, { hash }: { hash: Buffer }) =>
  keys(db)
    .innerJoin("private.access_tokens as tokens", "tokens.key_id", "api_keys.id")
    .select([sql<string[] | null>`coalesce(tokens.scopes, api_keys.scopes)`.as("scopes"), "tokens.expires_at as ends"])
    .where("tokens.hash", "=", hash),
);

export async function findByKey(app: App, secret: string): Promise<Caller> {
  const key = await batchQuery(app.db, "keys", sha256(secret), async (hashes) => {
    const found = await readKeys(app.db, { hashes });
    return hashes.map((hash) => found.find((one) => one.hash.equals(hash)));
  });
  if (!key) throw new AppError("unauthorized", "This API key is not known. Check that it was copied whole.");
  const tenant = tenantOf(app, key, { kind: "api_key", name: key.id });
  return { tenant, key, scopes: key.scopes, tokenExpiresAt: null };
}

async function findByToken(app: App, token: string): Promise<Caller> {
  const [key] = await readToken(app.db, { hash: sha256(token) });
  if (!key) throw new AppError("unauthorized", "This access token is not known. Ask for a new one.");
  const tenant = tenantOf(app, key, { kind: "api_key", name: key.id });
  return { tenant, key, scopes: key.scopes, tokenExpiresAt: key.ends };
}

export async function findCaller(app: App, authorization: string | null): Promise<Caller> {
  const secret = /^Bearer\s+(\S+)$/i.exec(authorization?.trim() ?? "")?.[1];
  if (!secret) throw new AppError("unauthorized", "Send your API key in a header: Authorization: Bearer sk_test_…");
  return secret.startsWith(TOKEN_PREFIX) ? findByToken(app, secret) : findByKey(app, secret);
}

export function assertModeIsServed({ app, mode }: Tenant): void {
  if (!app.settings.modes.includes(mode)) {
    throw new AppError("unauthorized", `This installation does not serve ${mode} mode.`);
  }
}

/** Refuses a key or token that no longer works, and notes the use of one that does. Times are on the real clock. */
export async function admit({ tenant, key, tokenExpiresAt }: Caller): Promise<void> {
  const now = tenant.app.clock.now();
  if (key.revoked_at) throw new AppError("unauthorized", "This API key has been revoked.");
  if (hasExpired(key, now)) {
    throw new AppError("key_expired", `This API key expired at ${key.expires_at?.toISOString()}.`);
  }
  if (tokenExpiresAt && tokenExpiresAt <= now) {
    throw new AppError("token_expired", "This access token has expired. Ask for a new one.");
  }
  assertModeIsServed(tenant);
  if (!key.last_used_at || now.getTime() - key.last_used_at.getTime() >= LAST_USE_PRECISION) {
    await tenant.db.updateTable("api_keys").set({ last_used_at: now }).where("id", "=", key.id).execute();
  }
}
