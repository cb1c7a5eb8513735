import { sql } from "kysely";
import { after } from "@/lib/dates";
import { AppError, notFound } from "@/lib/errors";
import { newId, randomText } from "@/lib/ids";
import { scopeBeyond, scopesOf } from "@/lib/key-powers";
import type { Role } from "@/lib/roles";
import { type ApiKey, hasExpired } from "@/lib/schemas/key";
import { audit } from "@/server/platform/audit/record";
import { sha256 } from "@/server/platform/crypto/digest";
import { owner, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

/** The member who is making a key. The command line has none, and no bounds. */
interface Maker {
  user: { id: string };
  role: Role;
}

interface KeySettings {
  name: string;
  /** Absent or null allows all that its maker may do. */
  scopes?: string[] | null;
  /** How long it works. Absent or null is for good. */
  lifeMs?: number | null;
  requiresSignature?: boolean;
}

interface NewKey {
  id: string;
  key: string;
}

const label = ({ id, name }: Pick<ApiKey, "id" | "name">): string => `${name} (${id})`;

function assertWithinRole({ role }: Maker, scopes: string[] | null, verb: string): void {
  const beyond = scopeBeyond(role, scopes);
  if (beyond) {
    throw new AppError(
      "forbidden",
      `Your role, ${role}, cannot ${verb} a key that has ${beyond}. Ask an admin or an owner.`,
    );
  }
}

/** The only time that the key exists in the clear. It is random enough that a plain hash protects it. */
async function insertKey(
  tx: Tenant,
  { name, scopes, lifeMs, requiresSignature }: KeySettings,
  maker?: Maker,
): Promise<NewKey> {
  const id = newId("key");
  const key = `sk_${tx.mode}_${randomText(40)}`;
  const now = tx.app.clock.now();
  await tx.db
    .insertInto("api_keys")
    .values({
      id,
      ...owner(tx),
      name,
      last_four: key.slice(-4),
      scopes,
      requires_signature: requiresSignature,
      created_by: tx.actor.name,
      created_by_user_id: maker?.user.id,
      created_at: now,
      expires_at: lifeMs ? after(now, lifeMs) : null,
    })
    .execute();
  await tx.db
    .insertInto("private.api_key_hashes")
    .values({ key_id: id, hash: sha256(key) })
    .execute();
  return { id, key };
}

export function createKey(tenant: Tenant, settings: KeySettings, maker?: Maker): Promise<NewKey> {
  return inTransaction(tenant, async (tx) => {
    const scopes = settings.scopes ?? (maker && scopeBeyond(maker.role, null) ? scopesOf(maker.role) : null);
    if (maker) assertWithinRole(maker, scopes, "make");
    const created = await insertKey(tx, { ...settings, scopes }, maker);
    await audit(tx, "key.created", label({ id: created.id, name: settings.name }));
    return created;
  });
}

/** Those that still work come first. */
export function listKeys(tenant: Tenant): Promise<ApiKey[]> {
  return selectOwn(tenant, "api_keys")
    .select(["id", "name", "last_four", "scopes", "requires_signature", "created_by"])
    .select(["created_at", "last_used_at", "expires_at", "rolled_at", "revoked_at"])
    .orderBy(sql`revoked_at is not null or coalesce(expires_at <= ${tenant.app.clock.now()}, false)`)
    .orderBy("seq", "desc")
    .execute();
}

function changeKey<T>(tenant: Tenant, id: string, change: (tx: Tenant, key: ApiKey) => Promise<T>): Promise<T> {
  return inTransaction(tenant, async (tx) => {
    const key = await selectOwn(tx, "api_keys", { id })
      .selectAll()
      .forNoKeyUpdate()
      .executeTakeFirstOrThrow(() => notFound("API key"));
    return change(tx, key);
  });
}

export function revokeKey(tenant: Tenant, id: string): Promise<void> {
  return changeKey(tenant, id, async (tx, key) => {
    if (key.revoked_at) return;
    await updateOwn(tx, "api_keys", { id }).set({ revoked_at: tx.app.clock.now() }).execute();
    await audit(tx, "key.revoked", label(key));
  });
}

/** Replaces a key with one like it. The old one works for `overlapMs` more, and never past its own expiry. */
export function rollKey(tenant: Tenant, id: string, overlapMs: number, maker?: Maker): Promise<NewKey> {
  return changeKey(tenant, id, async (tx, old) => {
    // Whoever rolls a key is shown the new one.
    if (maker) assertWithinRole(maker, old.scopes, "roll");
    if (old.revoked_at || old.rolled_at) {
      throw new AppError("invalid_request", `This key has already been ${old.revoked_at ? "revoked" : "rolled"}.`);
    }
    const now = tx.app.clock.now();
    const overlapEnd = after(now, overlapMs);
    await updateOwn(tx, "api_keys", { id })
      .set({ rolled_at: now, expires_at: hasExpired(old, overlapEnd) ? old.expires_at : overlapEnd })
      .execute();
    const created = await insertKey(
      tx,
      {
        name: old.name,
        scopes: old.scopes,
        lifeMs: old.expires_at && old.expires_at.getTime() - old.created_at.getTime(),
        requiresSignature: old.requires_signature,
      },
      maker,
    );
    await audit(tx, "key.rolled", `${label(old)}, replaced by ${created.id}`);
    return created;
  });
}

export function setSignatureRule(tenant: Tenant, id: string, isRequired: boolean): Promise<void> {
  return changeKey(tenant, id, async (tx, key) => {
    if (key.requires_signature === isRequired) return;
    await updateOwn(tx, "api_keys", { id }).set({ requires_signature: isRequired }).execute();
    await audit(tx, isRequired ? "key.signature_required" : "key.signature_made_optional", label(key));
  });
}
