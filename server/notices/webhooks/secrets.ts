import { randomBytes } from "node:crypto";
import { type Expression, type RawBuilder, sql } from "kysely";
import { Webhook } from "standardwebhooks";
import { after, DAY } from "@/lib/dates";
import { newId } from "@/lib/ids";
import type { Tenant } from "@/server/platform/tenant";

const TABLE = "private.webhook_secrets";
/** How long a replaced secret still signs, so that a receiver can change over without losing an event. */
const OVERLAP = DAY;

// Callers have already checked that the endpoint is the tenant's.

/** Makes the endpoint's current secret. The one before goes on signing for a day. */
export async function issueSecret(tenant: Tenant, endpointId: string): Promise<string> {
  const { db, app } = tenant;
  const id = newId("whs");
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  await db
    .updateTable(TABLE)
    .set({ expires_at: after(tenant.now(), OVERLAP) })
    .where("endpoint_id", "=", endpointId)
    .where("expires_at", "is", null)
    .execute();
  await db
    .insertInto(TABLE)
    .values({ id, endpoint_id: endpointId, sealed: app.vault.seal({ table: TABLE, id }, secret) })
    .execute();
  return secret;
}

type SealedSecret = { id: string; sealed: string };

/** Selects the secrets that sign for an endpoint at `now`, the current one first. */
export function sealedSecrets(endpointId: Expression<unknown>, now: Date): RawBuilder<SealedSecret[]> {
  return sql`array(
    select json_build_object('id', secret.id, 'sealed', sealed) from ${sql.table(TABLE)} secret
    where secret.endpoint_id = ${endpointId} and (expires_at is null or expires_at > ${now})
    order by expires_at desc nulls first)`;
}

export function openSecrets({ app }: Tenant, secrets: SealedSecret[]): string[] {
  return secrets.map(({ id, sealed }) => app.vault.open({ table: TABLE, id }, sealed));
}

export async function activeSecrets(tenant: Tenant, endpointId: string): Promise<string[]> {
  const query = tenant.db.selectNoFrom(sealedSecrets(sql.val(endpointId), tenant.now()).as("secrets"));
  return openSecrets(tenant, (await query.executeTakeFirstOrThrow()).secrets);
}

/** The headers of a Standard Webhooks request. */
export function signedHeaders(eventId: string, body: string, secrets: string[], sentAt: Date): Record<string, string> {
  return {
    "content-type": "application/json",
    "user-agent": "Bhuktani-Webhooks/1",
    "webhook-id": eventId,
    "webhook-timestamp": String(Math.floor(sentAt.getTime() / 1000)),
    "webhook-signature": secrets.map((secret) => new Webhook(secret).sign(eventId, sentAt, body)).join(" "),
  };
}
