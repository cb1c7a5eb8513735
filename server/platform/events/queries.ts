import type { Selectable } from "kysely";
import { notFound } from "@/lib/errors";
import type { Event, EventQuery } from "@/lib/schemas/event";
import type { List } from "@/lib/schemas/list";
import type { Events } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export function presentEvent(row: Pick<Selectable<Events>, "id" | "type" | "created_at" | "mode" | "data">): Event {
  return {
    id: row.id,
    type: row.type,
    timestamp: row.created_at.toISOString(),
    is_test: row.mode === "test",
    data: row.data,
  };
}

export async function getEvent(tenant: Tenant, id: string): Promise<Event> {
  const query = selectOwn(tenant, "events", { id }).selectAll();
  return presentEvent(await query.executeTakeFirstOrThrow(() => notFound("event")));
}

export async function listEvents(tenant: Tenant, filter: EventQuery): Promise<List<Event>> {
  let query = selectOwn(tenant, "events").selectAll();
  if (filter.type) query = query.where("type", "=", filter.type);
  if (filter.payment_id) query = query.where("payment_id", "=", filter.payment_id);
  const { data, has_more } = await paginate(tenant, "events", query, filter);
  return { data: data.map(presentEvent), has_more };
}
