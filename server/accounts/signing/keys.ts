import { type Selectable, sql } from "kysely";
import { AppError, notFound } from "@/lib/errors";
import { newId, randomText } from "@/lib/ids";
import type { AttributedSigningKey, NewSigningKey, SigningKey, SigningKeyInput } from "@/lib/schemas/key";
import type { List, PageQuery } from "@/lib/schemas/list";
import { audit } from "@/server/platform/audit/record";
import type { SigningKeys } from "@/server/platform/db/generated";
import { deleteOwn, owner, paginate, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { readPublicKey } from "./rsa";

export const SECRETS_TABLE = "private.signing_secrets";
/** Few enough for the dashboard to show them all, so that none can hide. */
const MAX_KEYS = 100;

function present(row: Selectable<SigningKeys>): SigningKey {
  return {
    id: row.id,
    name: row.name,
    algorithm: row.public_key === null ? "HS256" : "RS256",
    public_key: row.public_key,
    is_test: row.mode === "test",
    created_at: row.created_at.toISOString(),
    expires_at: row.expires_at?.toISOString() ?? null,
  };
}

const label = ({ id, name, algorithm }: SigningKey): string => `${name ?? algorithm} (${id})`;

/** A signing key ends with the API key that made it, or a short-lived key could give itself a lasting one. */
async function expiryOfMaker(tenant: Tenant): Promise<Date | null> {
  if (tenant.actor.kind !== "api_key") return null;
  const maker = selectOwn(tenant, "api_keys", { id: tenant.actor.name }).select("expires_at");
  return (await maker.executeTakeFirstOrThrow()).expires_at;
}

export function createSigningKey(tenant: Tenant, input: SigningKeyInput): Promise<NewSigningKey> {
  return inTransaction(tenant, async (tx) => {
    const { app, db } = tx;
    const publicKey = input.public_key === undefined ? null : readPublicKey(input.public_key);
    if ((await selectOwn(tx, "signing_keys").select("id").execute()).length >= MAX_KEYS) {
      throw new AppError("invalid_request", `You have ${MAX_KEYS} signing keys, which is the limit. Delete one first.`);
    }
    const id = newId("sig");
    const row = await db
      .insertInto("signing_keys")
      .values({
        id,
        ...owner(tx),
        name: input.name,
        public_key: publicKey,
        created_by: tx.actor.name,
        created_at: app.clock.now(),
        expires_at: await expiryOfMaker(tx),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    const key = present(row);
    await audit(tx, "signing_key.created", label(key));
    if (publicKey) return key;

    const secret = `sigsec_${randomText(48)}`;
    const sealed = app.vault.seal({ table: SECRETS_TABLE, id }, secret);
    await db.insertInto(SECRETS_TABLE).values({ id, sealed }).execute();
    return { ...key, secret };
  });
}

export async function getSigningKey(tenant: Tenant, id: string): Promise<SigningKey> {
  const query = selectOwn(tenant, "signing_keys", { id }).selectAll();
  return present(await query.executeTakeFirstOrThrow(() => notFound("signing key")));
}

export async function listSigningKeys(tenant: Tenant, page: PageQuery): Promise<List<SigningKey>> {
  const { data, has_more } = await paginate(
    tenant,
    "signing_keys",
    selectOwn(tenant, "signing_keys").selectAll(),
    page,
  );
  return { data: data.map(present), has_more };
}

export async function allSigningKeys(tenant: Tenant): Promise<AttributedSigningKey[]> {
  const rows = await selectOwn(tenant, "signing_keys").selectAll().orderBy("seq", "desc").execute();
  return rows.map((row) => ({ ...present(row), created_by: row.created_by }));
}

export function deleteSigningKey(tenant: Tenant, id: string): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const key = await getSigningKey(tx, id);
    await deleteOwn(tx, "signing_keys", sql`id = ${id}`);
    await audit(tx, "signing_key.deleted", label(key));
  });
}
