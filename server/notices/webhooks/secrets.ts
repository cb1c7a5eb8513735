import { randomBytes } from "node:crypto";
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

/** The secrets that sign for an endpoint now, the current one first. */
export async function activeSecrets(tenant: Tenant, endpointId: string): Promise<string[]> {
  const rows = await tenant.db
    .selectFrom(TABLE)
    .select(["id", "sealed"])
    .where("endpoint_id", "=", endpointId)
    .where((where) => where("expires_at", "is", null).or("expires_at", ">", tenant.now()))
    .orderBy("expires_at", (order) => order.desc().nullsFirst())
    .execute();
  return rows.map(({ id, sealed }) => tenant.app.vault.open({ table: TABLE, id }, sealed));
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
