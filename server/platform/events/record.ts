import { newId } from "@/lib/ids";
import type { Event, EventType } from "@/lib/schemas/event";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { defineTopic } from "./topics";

export interface StoredEvent {
  id: string;
  type: EventType;
}

export const eventRecorded = defineTopic<StoredEvent>("event.recorded");

/** Stores an event, and tells no subscriber. */
export async function insertEvent(
  tx: Tenant,
  type: EventType,
  data: Event["data"],
  paymentId: string | null,
): Promise<StoredEvent> {
  const id = newId("evt");
  await tx.db
    .insertInto("events")
    .values({ id, ...owner(tx), type, data, payment_id: paymentId, created_at: tx.now() })
    .modifyEnd(DEFERRED)
    .execute();
  return { id, type };
}

/** Stores an event, and has it sent to whoever wants it. Call it in the transaction that makes the change. */
export function recordEvent(
  tenant: Tenant,
  type: EventType,
  data: Event["data"],
  paymentId: string | null,
): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await eventRecorded.publish(tx, await insertEvent(tx, type, data, paymentId));
  });
}
