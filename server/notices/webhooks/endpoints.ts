import { type Selectable, sql } from "kysely";
import { invalid, notFound } from "@/lib/errors";
import { newId } from "@/lib/ids";
import type { List, PageQuery } from "@/lib/schemas/list";
import type {
  WebhookEndpoint,
  WebhookEndpointChange,
  WebhookEndpointInput,
  WebhookEndpointWithSecret,
} from "@/lib/schemas/webhook";
import { audit } from "@/server/platform/audit/record";
import type { WebhookEndpoints } from "@/server/platform/db/generated";
import { owner, paginate, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { refuseUrl } from "./address-guard";
import { activeSecrets, issueSecret } from "./secrets";

/** Each event writes a row for each endpoint while its payment is locked. */
const MAX_ENDPOINTS = 16;

function present(row: Selectable<WebhookEndpoints>): WebhookEndpoint {
  return {
    id: row.id,
    url: row.url,
    events: row.events,
    status: row.disabled_reason ? "disabled" : "enabled",
    disabled_reason: row.disabled_reason,
    failing_since: row.failing_since?.toISOString() ?? null,
    is_test: row.mode === "test",
    created_at: row.created_at.toISOString(),
  };
}

function existing(tenant: Tenant) {
  return selectOwn(tenant, "webhook_endpoints").selectAll().where("deleted_at", "is", null);
}

const missing = (): Error => notFound("webhook endpoint");

function assertReachable(tenant: Tenant, url: string): void {
  const refusal = refuseUrl(new URL(url), tenant.app.settings.webhookAllowCidrs);
  if (refusal) throw invalid("url", `url cannot receive webhooks: ${refusal}.`);
}

export async function getEndpoint(tenant: Tenant, id: string): Promise<WebhookEndpoint> {
  return present(await existing(tenant).where("id", "=", id).executeTakeFirstOrThrow(missing));
}

export async function listEndpoints(tenant: Tenant, page: PageQuery = { limit: 100 }): Promise<List<WebhookEndpoint>> {
  const { data, has_more } = await paginate(tenant, "webhook_endpoints", existing(tenant), page);
  return { data: data.map(present), has_more };
}

export function createEndpoint(
  tenant: Tenant,
  { url, events }: WebhookEndpointInput,
): Promise<WebhookEndpointWithSecret> {
  assertReachable(tenant, url);
  return inTransaction(tenant, async (tx) => {
    if ((await existing(tx).execute()).length >= MAX_ENDPOINTS) {
      throw invalid(
        "url",
        `url cannot be added, because each mode has at most ${MAX_ENDPOINTS} endpoints. Delete one first.`,
      );
    }
    const row = await tx.db
      .insertInto("webhook_endpoints")
      .values({ id: newId("whe"), ...owner(tx), url, events, created_at: tx.app.clock.now() })
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(tx, "endpoint.created", url);
    return { ...present(row), secret: await issueSecret(tx, row.id) };
  });
}

export async function updateEndpoint(
  tenant: Tenant,
  id: string,
  { url, events, status }: WebhookEndpointChange,
): Promise<WebhookEndpoint> {
  if (url !== undefined) assertReachable(tenant, url);
  return inTransaction(tenant, async (tx) => {
    const row = await updateOwn(tx, "webhook_endpoints")
      // Whatever the merchant changed may have mended it, so the five days start again. While it stays disabled,
      // its failure still stands.
      .set({
        url,
        events,
        failing_since: status === "enabled" ? null : sql`case when disabled_reason is not null then failing_since end`,
        disabled_reason: status && (status === "disabled" ? "by_merchant" : null),
      })
      .where("id", "=", id)
      .where("deleted_at", "is", null)
      .returningAll()
      .executeTakeFirstOrThrow(missing);
    await audit(tx, `endpoint.${status ?? "changed"}`, row.url);
    return present(row);
  });
}

export function deleteEndpoint(tenant: Tenant, id: string): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await audit(tx, "endpoint.deleted", (await getEndpoint(tx, id)).url);
    await updateOwn(tx, "webhook_endpoints", { id }).set({ deleted_at: tx.app.clock.now() }).execute();
    await tx.db.deleteFrom("private.webhook_secrets").where("endpoint_id", "=", id).execute();
  });
}

export function rotateSecret(tenant: Tenant, id: string): Promise<WebhookEndpointWithSecret> {
  return inTransaction(tenant, async (tx) => {
    const row = await existing(tx).where("id", "=", id).forNoKeyUpdate().executeTakeFirstOrThrow(missing);
    await audit(tx, "endpoint.secret_rotated", row.url);
    return { ...present(row), secret: await issueSecret(tx, id) };
  });
}

export async function revealSecret(tenant: Tenant, id: string): Promise<string> {
  await audit(tenant, "endpoint.secret_revealed", (await getEndpoint(tenant, id)).url);
  const [secret] = await activeSecrets(tenant, id);
  if (!secret) throw missing();
  return secret;
}
