import { sql } from "kysely";
import { notFound } from "@/lib/errors";
import { newId, randomText } from "@/lib/ids";
import type { ApiKey } from "@/lib/schemas/key";
import { sha256 } from "@/server/crypto/digest";
import { owner, selectOwn, updateOwn } from "@/server/db/scoped";
import { inTransaction, type Tenant } from "@/server/tenant";

/** The only time that the key exists in the clear. It is random enough that a plain hash protects it. */
export function createKey(tenant: Tenant, { name }: { name: string }): Promise<{ id: string; key: string }> {
  const id = newId("key");
  const key = `sk_${tenant.mode}_${randomText(40)}`;
  return inTransaction(tenant, async (tx) => {
    await tx.db
      .insertInto("api_keys")
      .values({ id, ...owner(tx), name, last_four: key.slice(-4), created_at: tx.app.clock.now() })
      .execute();
    await tx.db
      .insertInto("private.api_key_hashes")
      .values({ key_id: id, hash: sha256(key) })
      .execute();
    return { id, key };
  });
}

export function listKeys(tenant: Tenant): Promise<ApiKey[]> {
  return selectOwn(tenant, "api_keys")
    .select(["id", "name", "last_four", "created_at", "last_used_at", "revoked_at"])
    .orderBy(sql`revoked_at is not null`)
    .orderBy("seq", "desc")
    .execute();
}

export async function revokeKey(tenant: Tenant, id: string): Promise<void> {
  await updateOwn(tenant, "api_keys")
    .set({ revoked_at: sql`coalesce(revoked_at, ${tenant.app.clock.now()})` })
    .where("id", "=", id)
    .returning("id")
    .executeTakeFirstOrThrow(() => notFound("API key"));
}
