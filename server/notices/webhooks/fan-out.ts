import { sql } from "kysely";
import { newId } from "@/lib/ids";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { owner, prepareOwn, selectOwn } from "@/server/platform/db/scoped";
import type { StoredEvent } from "@/server/platform/events/record";
import type { Tenant } from "@/server/platform/tenant";

export const DELIVERY_QUEUE = "webhook-delivery";

export async function queueTries(
  tenant: Tenant,
  deliveries: { id: string; endpoint_id: string; priority?: number }[],
  dueAt: Date,
): Promise<void> {
  const rows = deliveries.map(({ id, endpoint_id, priority }) => ({ id, due_at: dueAt, lane: endpoint_id, priority }));
  await tenant.app.queue.wake(tenant, DELIVERY_QUEUE, rows);
}

/**
 * Its latest delivery is over, so a new one need not queue behind the backlogs of endpoints that hang. With `=` for
 * `between`, Postgres may walk every merchant's deliveries by time to find a quiet endpoint's.
 */
const IS_CAUGHT_UP = sql<boolean>`coalesce((
  select next_try_at is null from webhook_deliveries where endpoint_id between webhook_endpoints.id and webhook_endpoints.id
  order by endpoint_id desc, created_at desc, seq desc limit 1), true)`;

const endpointsWanting = prepareOwn((tenant, { type }: { type: string }) =>
  selectOwn(tenant, "webhook_endpoints")
    .select(["id", "disabled_reason", IS_CAUGHT_UP.as("is_caught_up")])
    .where("deleted_at", "is", null)
    .where(sql<boolean>`(events is null or ${type} = any(events))`),
);

/** Makes a delivery to each endpoint that wants the event. */
export async function fanOut(tx: Tenant, event: StoredEvent): Promise<void> {
  const endpoints = await endpointsWanting(tx, { type: event.type });
  if (endpoints.length > 0) await createDeliveries(tx, event, endpoints);
}

/** Answers their ids. A disabled endpoint's is already failed, so that what it missed is in the log and can be replayed. */
export async function createDeliveries(
  tenant: Tenant,
  event: StoredEvent,
  endpoints: { id: string; disabled_reason: string | null; is_caught_up?: boolean }[],
): Promise<string[]> {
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
  await tenant.db.insertInto("webhook_deliveries").values(deliveries).modifyEnd(DEFERRED).execute();
  const pending = deliveries
    .map((delivery, index) => ({ ...delivery, priority: endpoints[index]?.is_caught_up ? 1 : 0 }))
    .filter(({ status }) => status === "pending");
  await queueTries(tenant, pending, now);
  return deliveries.map(({ id }) => id);
}
