import { sql } from "kysely";
import { newId } from "@/lib/ids";
import type { EventType } from "@/lib/schemas/event";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export const DELIVERY_QUEUE = "webhook-delivery";

export async function queueTries(
  tenant: Tenant,
  deliveries: { id: string; endpoint_id: string }[],
  dueAt: Date,
): Promise<void> {
  const rows = deliveries.map(({ id, endpoint_id }) => ({ id, due_at: dueAt, lane: endpoint_id }));
  await tenant.app.queue.wake(tenant, DELIVERY_QUEUE, rows);
}

/**
 * Makes a delivery to each endpoint that wants the event. A disabled endpoint gets one too, already failed,
 * so that what it missed is in the log and can be replayed.
 */
export async function fanOut(
  tenant: Tenant,
  event: { id: string; type: EventType },
  onlyEndpointId?: string,
): Promise<string[]> {
  const endpoints = await selectOwn(tenant, "webhook_endpoints")
    .select(["id", "disabled_reason"])
    .where("deleted_at", "is", null)
    .where(
      onlyEndpointId
        ? sql<boolean>`id = ${onlyEndpointId}`
        : sql<boolean>`(events is null or ${event.type} = any(events))`,
    )
    .execute();
  if (endpoints.length === 0) return [];

  const now = tenant.now();
  const deliveries = endpoints.map((endpoint) => ({
    id: newId("whd"),
    ...owner(tenant),
    event_id: event.id,
    event_type: event.type,
    endpoint_id: endpoint.id,
    created_at: now,
    ...(endpoint.disabled_reason
      ? { status: "failed" as const, next_try_at: null }
      : { status: "pending" as const, next_try_at: now }),
  }));
  await tenant.db.insertInto("webhook_deliveries").values(deliveries).execute();
  const pending = deliveries.filter(({ status }) => status === "pending");
  await queueTries(tenant, pending, now);
  return deliveries.map(({ id }) => id);
}
