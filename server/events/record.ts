import { newId } from "@/lib/ids";
import type { Event, EventType } from "@/lib/schemas/event";
import { owner } from "@/server/db/scoped";
import { inTransaction, type Tenant } from "@/server/tenant";
import { fanOut } from "@/server/webhooks/fan-out";

/** Stores an event with its deliveries and their jobs. Call it in the transaction that makes the change. */
export function recordEvent(
  tenant: Tenant,
  type: EventType,
  data: Event["data"],
  paymentId: string | null,
): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const id = newId("evt");
    await tx.db
      .insertInto("events")
      .values({ id, ...owner(tx), type, data, payment_id: paymentId, created_at: tx.now() })
      .execute();
    await fanOut(tx, { id, type });
  });
}
