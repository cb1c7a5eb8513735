import type { Event } from "@/lib/schemas/event";
import type { AttemptLogEntry, Payment } from "@/lib/schemas/payment";
import type { Delivery } from "@/lib/schemas/webhook";
import { listEvents } from "@/server/events/queries";
import type { Tenant } from "@/server/tenant";
import { listDeliveries } from "@/server/webhooks/deliveries";
import { readAttemptLog } from "./attempt-log";
import { getPayment } from "./queries";

export interface Story {
  payment: Payment;
  log: AttemptLogEntry[];
  events: Event[];
  deliveries: Delivery[];
}

/** Everything that happened to a payment. */
export async function readStory(tenant: Tenant, id: string): Promise<Story> {
  const payment = await getPayment(tenant, id);
  const ofPayment = { payment_id: id, limit: 100 };
  return {
    payment,
    log: await readAttemptLog(
      tenant,
      payment.attempts.map((attempt) => attempt.id),
    ),
    events: (await listEvents(tenant, ofPayment)).data,
    deliveries: (await listDeliveries(tenant, ofPayment)).data,
  };
}
