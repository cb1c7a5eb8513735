import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { Delivery, DeliveryQuery } from "@/lib/schemas/webhook";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import { presentEvent } from "@/server/platform/events/queries";
import type { Tenant } from "@/server/platform/tenant";

function deliveries(tenant: Tenant) {
  return selectOwn(tenant, "webhook_deliveries")
    .innerJoin("events", "events.id", "webhook_deliveries.event_id")
    .innerJoin("webhook_endpoints", "webhook_endpoints.id", "webhook_deliveries.endpoint_id")
    .selectAll("webhook_deliveries")
    .select(["events.payment_id", "events.data", "events.created_at as event_created_at"])
    .select(["url"]);
}

type Row = Awaited<ReturnType<ReturnType<typeof deliveries>["execute"]>>[number];

async function present(tenant: Tenant, rows: Row[]): Promise<Delivery[]> {
  if (rows.length === 0) return [];
  const ids = rows.map(({ id }) => id);
  const allTries = await selectOwn(tenant, "webhook_tries")
    .selectAll()
    .where("delivery_id", "in", ids)
    .orderBy("seq")
    .execute();
  const tries = Map.groupBy(allTries, (one) => one.delivery_id);
  return rows.map((row) => {
    const body = JSON.stringify(
      presentEvent({ ...row, id: row.event_id, type: row.event_type, created_at: row.event_created_at }),
    );
    return {
      id: row.id,
      event_id: row.event_id,
      event_type: row.event_type,
      endpoint_id: row.endpoint_id,
      url: row.url,
      payment_id: row.payment_id,
      status: row.status,
      is_test: row.mode === "test",
      tries: (tries.get(row.id) ?? []).map((one) => ({
        created_at: one.created_at.toISOString(),
        request: { url: one.url, headers: one.request_headers, body },
        response_status: one.response_status,
        response_body: one.response_body,
        error: one.error,
        duration_ms: one.duration_ms,
      })),
      next_try_at: row.next_try_at?.toISOString() ?? null,
      created_at: row.created_at.toISOString(),
    };
  });
}

export async function deliveriesById(tenant: Tenant, ids: string[]): Promise<Delivery[]> {
  return present(tenant, await deliveries(tenant).where("webhook_deliveries.id", "in", ids).execute());
}

export async function getDelivery(tenant: Tenant, id: string): Promise<Delivery> {
  const [delivery] = await deliveriesById(tenant, [id]);
  if (!delivery) throw notFound("webhook delivery");
  return delivery;
}

export async function listDeliveries(tenant: Tenant, filter: DeliveryQuery): Promise<List<Delivery>> {
  let query = deliveries(tenant);
  if (filter.status) query = query.where("status", "=", filter.status);
  if (filter.endpoint_id) query = query.where("endpoint_id", "=", filter.endpoint_id);
  if (filter.event_id) query = query.where("event_id", "=", filter.event_id);
  if (filter.payment_id) query = query.where("events.payment_id", "=", filter.payment_id);
  const { data, has_more } = await paginate(tenant, "webhook_deliveries", query, filter);
  return { data: await present(tenant, data), has_more };
}
