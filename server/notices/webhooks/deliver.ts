import { type Selectable, sql, type Updateable } from "kysely";
import { after, SECOND } from "@/lib/dates";
import type { WebhookDeliveries } from "@/server/platform/db/generated";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { owner, prepareOwn, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { presentEvent } from "@/server/platform/events/queries";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { GONE, isAccepted, noteResponse } from "./endpoint-health";
import { DELIVERY_QUEUE, queueTries } from "./fan-out";
import { type Post, type PostResult, post } from "./post";
import { askedDelay, retryDelay } from "./retry-schedule";
import { openSecrets, sealedSecrets, signedHeaders } from "./secrets";

type DeliveryRow = Pick<Selectable<WebhookDeliveries>, "id" | "endpoint_id" | "retries" | "replays" | "leased_until">;

/** Added to the timeout, for the queries on either side of the post. */
const LEASE_MARGIN = 5 * SECOND;

/**
 * Takes a due delivery for this process alone, and reads all that sending it needs. If the process dies, the lease runs
 * out and another takes it.
 */
const lease = prepareOwn((tenant, { id, now, realNow, until }: { id: string; now: Date; realNow: Date; until: Date }) =>
  tenant.db
    .with("leased", () =>
      updateOwn(tenant, "webhook_deliveries", { id })
        .set({ leased_until: until })
        .where("next_try_at", "<=", now)
        .where((where) => where("leased_until", "is", null).or("leased_until", "<=", realNow))
        .returning(["id", "endpoint_id", "event_id", "retries", "replays", "leased_until"]),
    )
    .selectFrom("leased")
    .innerJoin("webhook_endpoints as endpoint", "endpoint.id", "endpoint_id")
    .innerJoin("events", "events.id", "event_id")
    .select(["leased.id", "endpoint_id", "event_id", "retries", "replays", "leased_until"])
    .select(["url", "disabled_reason", "deleted_at", "type", "data", "events.mode", "events.created_at"])
    .select(sealedSecrets(sql.ref("leased.endpoint_id"), now).as("secrets")),
);

const lockDelivery = prepareOwn((tenant, { id }: { id: string }) =>
  selectOwn(tenant, "webhook_deliveries", { id }).select(["leased_until", "replays", "next_try_at"]).forNoKeyUpdate(),
);

function nextState(tenant: Tenant, delivery: DeliveryRow, result: PostResult): Updateable<WebhookDeliveries> {
  const status = result.response_status;
  if (isAccepted(status)) return { status: "succeeded", next_try_at: null };
  const delay = status === GONE ? null : retryDelay(tenant.mode, delivery.retries, Math.random());
  if (delay === null) return { status: "failed", next_try_at: null };
  const wait = Math.max(delay, askedDelay(result.retryAfter, tenant.app.clock.now()));
  return { retries: delivery.retries + 1, next_try_at: after(tenant.now(), wait) };
}

async function recordTry(tx: Tenant, leased: DeliveryRow, request: Post, result: PostResult): Promise<void> {
  const [current] = await lockDelivery(tx, { id: leased.id });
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
    .modifyEnd(DEFERRED)
    .execute();

  // This process stalled past its lease, and the delivery has been in other hands since.
  if (current.leased_until?.getTime() !== leased.leased_until?.getTime()) return;

  // A replay that was asked for during this try is still owed.
  const next =
    current.replays === leased.replays ? nextState(tx, leased, result) : { next_try_at: current.next_try_at };
  await updateOwn(tx, "webhook_deliveries", { id: leased.id })
    .set({ ...next, leased_until: null })
    .modifyEnd(DEFERRED)
    .execute();
  if (next.next_try_at) await queueTries(tx, [leased], next.next_try_at);

  await noteResponse(tx, leased.endpoint_id, request.url, result.response_status);
}

async function deliver(tenant: Tenant, id: string): Promise<void> {
  const { settings, clock, timeouts } = tenant.app;
  const realNow = clock.now();
  const until = after(realNow, timeouts.webhook + LEASE_MARGIN);
  const [delivery] = await lease(tenant, { id, now: tenant.now(), realNow, until });
  if (!delivery) return;
  if (delivery.disabled_reason || delivery.deleted_at) {
    await updateOwn(tenant, "webhook_deliveries", { id })
      .set({ status: "failed", next_try_at: null, leased_until: null })
      .execute();
    return;
  }

  const event = presentEvent({ ...delivery, id: delivery.event_id });
  const secrets = openSecrets(tenant, delivery.secrets);
  const body = JSON.stringify(event);
  // The real time even under a test clock, because receivers refuse a timestamp that is minutes off.
  const request = { url: delivery.url, body, headers: signedHeaders(event.id, body, secrets, clock.now()) };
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
  // A lane for each endpoint, so that one that hangs delays no other.
  concurrency: { total: 768, perLane: 4, spare: 512 },
};
