import type { Event } from "@/lib/schemas/event";
import type { AttemptLogEntry, Payment } from "@/lib/schemas/payment";
import type { Refund, Refundable } from "@/lib/schemas/refund";
import type { Delivery } from "@/lib/schemas/webhook";
import { readAttemptLog } from "@/server/money/payments/attempt-log";
import { presentPayment } from "@/server/money/payments/present";
import { loadPayment, type PaymentRows } from "@/server/money/payments/queries";
import { offerRefunds } from "@/server/money/refunds/offer";
import { listRefunds } from "@/server/money/refunds/queries";
import { listDeliveries } from "@/server/notices/webhooks/deliveries";
import { listEvents } from "@/server/platform/events/queries";
import type { Tenant } from "@/server/platform/tenant";
import { mayBeHeldBySimulator } from "@/server/testmode/sandbox/holds";

export interface Story {
  payment: Payment;
  log: AttemptLogEntry[];
  events: Event[];
  deliveries: Delivery[];
  refunds: Refund[];
  refundable: Refundable[];
  hasSimulatedHold: boolean;
  /** It is under "needs attention" for a reason that only the merchant can call settled. */
  awaitsReview: boolean;
}

function awaitsReview({ payment, attempts }: PaymentRows): boolean {
  const isOdd = attempts.some(
    (one) =>
      one.needs_review ||
      one.status === "on_hold" ||
      (one.provider_refunded === "partial" && one.refunded_amount === 0),
  );
  return payment.reviewed_at === null && (isOdd || (payment.paid_late && payment.status === "succeeded"));
}

/** Everything that happened to a payment, and what can still be done about it. */
export async function readStory(tenant: Tenant, id: string): Promise<Story> {
  const rows = await loadPayment(tenant, id);
  const ofPayment = { payment_id: id, limit: 100 };
  return {
    payment: presentPayment(tenant, rows),
    log: await readAttemptLog(
      tenant,
      rows.attempts.map((attempt) => attempt.id),
    ),
    events: (await listEvents(tenant, ofPayment)).data,
    deliveries: (await listDeliveries(tenant, ofPayment)).data,
    refunds: (await listRefunds(tenant, ofPayment)).data,
    refundable: await offerRefunds(tenant, rows.attempts),
    hasSimulatedHold: rows.attempts.some(mayBeHeldBySimulator),
    awaitsReview: awaitsReview(rows),
  };
}
