import { type Selectable, sql, type Updateable } from "kysely";
import { after, SECOND } from "@/lib/dates";
import type { WebhookDeliveries } from "@/server/platform/db/generated";
import { owner, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { getEvent } from "@/server/platform/events/queries";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { GONE, isAccepted, noteResponse } from "./endpoint-health";
import { DELIVERY_QUEUE, queueTries } from "./fan-out";
import { type Post, type PostResult, post } from "./post";
import { askedDelay, retryDelay } from "./retry-schedule";
import { activeSecrets, signedHeaders } from "./secrets";

type DeliveryRow = Selectable<WebhookDeliveries>;

/** Added to the timeout, for the queries on either side of the post. */
const LEASE_MARGIN = 5 * SECOND;

/** Takes a due delivery for this process alone. If the process dies, the lease runs out and another takes it. */
function lease(tenant: Tenant, id: string): Promise<DeliveryRow | undefined> {
  const realNow = tenant.app.clock.now();
  return updateOwn(tenant, "webhook_deliveries")
    .set({ leased_until: after(realNow, tenant.app.timeouts.webhook + LEASE_MARGIN) })
    .where("id", "=", id)
    .where("next_try_at", "<=", tenant.now())
    .where((where) => where("leased_until", "is", null).or("leased_until", "<=", realNow))
    .returningAll()
    .executeTakeFirst();
}

function nextState(tenant: Tenant, delivery: DeliveryRow, result: PostResult): Updateable<WebhookDeliveries> {
  const status = result.response_status;
  if (isAccepted(status)) return { status: "succeeded", next_try_at: null };
  const delay = status === GONE ? null : retryDelay(tenant.mode, delivery.retries, Math.random());
  if (delay === null) return { status: "failed", next_try_at: null };
  const wait = Math.max(delay, askedDelay(result.retryAfter, tenant.app.clock.now()));
  return { retries: delivery.retries + 1, next_try_at: after(tenant.now(), wait) };
}

async function recordTry(tx: Tenant, leased: DeliveryRow, request: Post, result: PostResult): Promise<void> {
  const current = await selectOwn(tx, "webhook_deliveries")
    .selectAll()
    .where("id", "=", leased.id)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!current) return;
  const { retryAfter: _, ...logged } = result;
  await tx.db
    .insertInto("webhook_tries")
    .values({
      delivery_id: leased.id,
      ...owner(tx),
      url: request.url,
      request_headers: request.headers,
      ...logged,
      created_at: tx.now(),
    })
    .execute();

  // This process stalled past its lease, and the delivery has been in other hands since.
  if (current.leased_until?.getTime() !== leased.leased_until?.getTime()) return;

  // A replay that was asked for during this try is still owed.
  const next =
    current.replays === leased.replays ? nextState(tx, leased, result) : { next_try_at: current.next_try_at };
  await updateOwn(tx, "webhook_deliveries")
    .set({ ...next, leased_until: null })
    .where("id", "=", leased.id)
    .execute();
  if (next.next_try_at) await queueTries(tx, [leased], next.next_try_at);

  await noteResponse(tx, leased.endpoint_id, request.url, result.response_status);
}

async function deliver(tenant: Tenant, id: string): Promise<void> {
  const delivery = await lease(tenant, id);
  if (!delivery) return;
  const [endpoint, event, secrets] = await Promise.all([
    selectOwn(tenant, "webhook_endpoints").selectAll().where("id", "=", delivery.endpoint_id).executeTakeFirstOrThrow(),
    getEvent(tenant, delivery.event_id),
    activeSecrets(tenant, delivery.endpoint_id),
  ]);
  if (endpoint.disabled_reason || endpoint.deleted_at) {
    await updateOwn(tenant, "webhook_deliveries")
      .set({ status: "failed", next_try_at: null, leased_until: null })
      .where("id", "=", id)
      .execute();
    return;
  }

  const { settings, clock, timeouts } = tenant.app;
  const body = JSON.stringify(event);
  // The real time even under a test clock, because receivers refuse a timestamp that is minutes off.
  const request = { url: endpoint.url, body, headers: signedHeaders(event.id, body, secrets, clock.now()) };
  const result = await post(request, settings.webhookAllowCidrs, timeouts.webhook);
  await inTransaction(tenant, (tx) => recordTry(tx, delivery, request, result));
}

export const deliveryTask: Task = {
  queue: DELIVERY_QUEUE,
  waiting: sql`
    select id, merchant_id, mode, next_try_at as due_at, endpoint_id as lane
    from webhook_deliveries where next_try_at is not null`,
  run: deliver,
  sweepEveryMs: 10 * SECOND,
  // A lane for each endpoint, so that one that hangs delays no other. All of a merchant's fill at most a quarter.
  concurrency: { total: 512, perLane: 4 },
};
