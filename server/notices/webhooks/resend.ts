// Sending on request: a replay, everything that failed since a date, and a test event.
import { sql } from "kysely";
import { HOUR } from "@/lib/dates";
import { AppError, notFound } from "@/lib/errors";
import type { Delivery } from "@/lib/schemas/webhook";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { insertEvent } from "@/server/platform/events/record";
import { enforceLimit } from "@/server/platform/http/rate-limit";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { getDelivery } from "./deliveries";
import { getEndpoint } from "./endpoints";
import { createDeliveries, queueTries } from "./fan-out";

/** Each of the three counts as one. Without a limit, they could aim our servers at someone else's. */
const REPLAYS = { max: 100, windowMs: HOUR };

async function admit(tenant: Tenant, endpointId: string): Promise<void> {
  const endpoint = await selectOwn(tenant, "webhook_endpoints", { id: endpointId })
    .selectAll()
    .executeTakeFirstOrThrow();
  if (endpoint.deleted_at) throw new AppError("endpoint_disabled", "The endpoint has been deleted.");
  if (endpoint.disabled_reason) throw new AppError("endpoint_disabled", "The endpoint is disabled. Enable it first.");
  const bucket = `replays:${tenant.merchantId}:${tenant.mode}`;
  await enforceLimit(tenant, { bucket, ...REPLAYS }, `replays: the limit is ${REPLAYS.max} an hour`);
}

/** Each goes again with the same `webhook-id`, and a full schedule of retries. */
function restart(tenant: Tenant) {
  return updateOwn(tenant, "webhook_deliveries")
    .set({ status: "pending", next_try_at: tenant.now(), retries: 0, replays: sql`replays + 1` })
    .returning(["id", "endpoint_id"]);
}

export function replayDelivery(tenant: Tenant, id: string): Promise<Delivery> {
  return inTransaction(tenant, async (tx) => {
    const { endpoint_id } = await selectOwn(tx, "webhook_deliveries", { id })
      .select("endpoint_id")
      .executeTakeFirstOrThrow(() => notFound("webhook delivery"));
    await admit(tx, endpoint_id);
    await queueTries(tx, await restart(tx).where("id", "=", id).execute(), tx.now());
    return getDelivery(tx, id);
  });
}

/** Answers how many deliveries it queued. */
export function recoverFailures(tenant: Tenant, endpointId: string, since: Date): Promise<number> {
  return inTransaction(tenant, async (tx) => {
    await admit(tx, (await getEndpoint(tx, endpointId)).id);
    const restarted = await restart(tx)
      .where((where) => where.and({ endpoint_id: endpointId, status: "failed" }))
      .where("created_at", ">=", since)
      .execute();
    await queueTries(tx, restarted, tx.now());
    return restarted.length;
  });
}

/** Its type is its own, so that a shop never mistakes it for a payment and ships an order. */
export function sendTestEvent(tenant: Tenant, endpointId: string): Promise<Delivery> {
  return inTransaction(tenant, async (tx) => {
    const endpoint = await getEndpoint(tx, endpointId);
    await admit(tx, endpointId);
    const event = await insertEvent(tx, "webhook_endpoint.test", endpoint, null);
    const [deliveryId = ""] = await createDeliveries(tx, event, [endpoint]);
    return getDelivery(tx, deliveryId);
  });
}
