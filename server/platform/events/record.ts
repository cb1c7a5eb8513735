import { newId } from "@/lib/ids";
import type { Event, EventType } from "@/lib/schemas/event";
import { fanOut } from "@/server/notices/webhooks/fan-out";
import { owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

/** Stores an event with its deliveries and their jobs, and answers the deliveries' ids. Call it in the transaction that makes the change. */
export function recordEvent(
  tenant: Tenant,
  type: EventType,
  data: Event["data"],
  paymentId: string | null,
  onlyEndpointId?: string,
): Promise<string[]> {
  return inTransaction(tenant, async (tx) => {
    const id = newId("evt");
    await tx.db
      .insertInto("events")
      .values({ id, ...owner(tx), type, data, payment_id: paymentId, created_at: tx.now() })
      .execute();
    return fanOut(tx, { id, type }, onlyEndpointId);
  });
}
