import type { Event } from "@/lib/schemas/event";
import type { LedgerEntry } from "@/lib/schemas/ledger";
import type { AttemptLogEntry, Payment } from "@/lib/schemas/payment";
import type { Refund, Refundable } from "@/lib/schemas/refund";
import type { ReviewItem } from "@/lib/schemas/review";
import type { Delivery } from "@/lib/schemas/webhook";
import { listEntries } from "@/server/money/ledger/queries";
import { readAttemptLog } from "@/server/money/payments/attempt-log";
import { presentPayment, presentRefund } from "@/server/money/payments/present";
import { loadState } from "@/server/money/payments/queries";
import { offerRefunds } from "@/server/money/refunds/offer";
import { reviewItemsOf } from "@/server/money/state/review";
import { listDeliveries } from "@/server/notices/webhooks/deliveries";
import { listEvents } from "@/server/platform/events/queries";
import type { Tenant } from "@/server/platform/tenant";
import { mayBeHeldBySimulator } from "@/server/testmode/sandbox/holds";
import { mayBeReversedBySimulator } from "@/server/testmode/sandbox/reverse";

/** Its entries, log and refunds are oldest first. */
export interface Story {
  payment: Payment;
  entries: LedgerEntry[];
  review: ReviewItem[];
  log: AttemptLogEntry[];
  events: Event[];
  deliveries: Delivery[];
  refunds: Refund[];
  refundable: Refundable[];
  /** What the merchant can have a simulator do to it. */
  simulator: { holds: boolean; canReverse: boolean };
}

/** Everything that happened to a payment, and what can still be done about it. */
export async function readStory(tenant: Tenant, id: string): Promise<Story> {
  const state = await loadState(tenant, id);
  const { attempts } = state;
  const ofPayment = { payment_id: id, limit: 100 };
  return {
    payment: presentPayment(tenant, state),
    entries: (await listEntries(tenant, { ...ofPayment, limit: 1000 })).data.reverse(),
    review: reviewItemsOf(state),
    log: await readAttemptLog(
      tenant,
      attempts.map((attempt) => attempt.id),
    ),
    events: (await listEvents(tenant, ofPayment)).data,
    deliveries: (await listDeliveries(tenant, ofPayment)).data,
    refunds: state.refunds.map(presentRefund),
    refundable: offerRefunds(state),
    simulator: {
      holds: attempts.some((attempt) => attempt.amount_received === 0 && mayBeHeldBySimulator(attempt)),
      canReverse: attempts.some(mayBeReversedBySimulator),
    },
  };
}
