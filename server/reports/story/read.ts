import { type Paisa, paisa } from "@/lib/money";
import { isRecorded } from "@/lib/recorded-methods";
import type { Event } from "@/lib/schemas/event";
import type { LedgerEntry } from "@/lib/schemas/ledger";
import type { AttemptLogEntry, Payment } from "@/lib/schemas/payment";
import type { Refund } from "@/lib/schemas/refund";
import type { ReviewItem } from "@/lib/schemas/review";
import type { Delivery } from "@/lib/schemas/webhook";
import type { Cashier, Moment, RefundOffer } from "@/lib/story";
import { listMembers } from "@/server/accounts/team/members";
import { listEntries } from "@/server/money/ledger/queries";
import { readAttemptLog } from "@/server/money/payments/attempt-log";
import { presentPayment, presentRefund } from "@/server/money/payments/present";
import { loadState } from "@/server/money/payments/queries";
import { offerRefunds } from "@/server/money/refunds/offer";
import { heldOf } from "@/server/money/state/balance";
import { attemptsOnWord, undoingOf } from "@/server/money/state/recorded";
import { reviewItemsOf } from "@/server/money/state/review";
import type { State } from "@/server/money/state/rows";
import { listDeliveries } from "@/server/notices/webhooks/deliveries";
import { listEvents } from "@/server/platform/events/queries";
import type { Tenant } from "@/server/platform/tenant";
import { findProvider, PROVIDER_LABELS } from "@/server/providers/registry";
import { mayBeHeldBySimulator } from "@/server/testmode/sandbox/holds";
import { mayBeReversedBySimulator } from "@/server/testmode/sandbox/reverse";
import { timelineOf } from "./timeline";

/** Its entries, log and refunds are oldest first. */
export interface Story {
  payment: Payment;
  entries: LedgerEntry[];
  review: ReviewItem[];
  log: AttemptLogEntry[];
  events: Event[];
  deliveries: Delivery[];
  /** Without the one that undid it, which gave nobody anything. */
  refunds: Refund[];
  isUndone: boolean;
  /** Money that rests on a person's word, which they can take back. */
  undoable: Paisa;
  refundable: RefundOffer[];
  timeline: Moment[];
  cashier: Cashier | null;
  /** What the merchant can have a simulator do to it. */
  simulator: { holds: boolean; canReverse: boolean };
}

/** The audit log has no index by payment, so it is read only for the few that a person decided or recorded. */
async function actorsOf({ db, merchantId }: Tenant, { payment, attempts }: State): Promise<Map<string, string>> {
  if (
    attempts.every(
      ({ decided_at, accepted_amount, provider }) => !decided_at && accepted_amount === null && !isRecorded(provider),
    )
  )
    return new Map();
  const rows = await db
    .selectFrom("audit_entries")
    .select(["action", "actor"])
    .where("merchant_id", "=", merchantId)
    .where("action", "like", "payment.%")
    .where("subject", "like", `% for ${payment.id}`)
    .orderBy("seq")
    .execute();
  return new Map(rows.map(({ action, actor }) => [action, actor]));
}

async function cashierOf(tenant: Tenant, { payment: { cashier_id } }: State): Promise<Cashier | null> {
  if (!cashier_id) return null;
  return { email: (await listMembers(tenant)).find(({ id }) => id === cashier_id)?.email ?? null };
}

function offersOf(state: State): RefundOffer[] {
  const offers = offerRefunds(state);
  return state.attempts.flatMap(({ id, provider, status }): RefundOffer[] => {
    const left = offers.find(({ attemptId }) => attemptId === id)?.left;
    if (!left) return [];
    const refunds = findProvider(provider)?.refunds;
    const ofSale = offers.length > 1 ? "order" : "payment";
    const ofOther = status === "duplicate" ? "extra" : "other_amount";
    const sends = refunds?.partial ? "any" : "whole";
    return [
      {
        attemptId: id,
        provider: PROVIDER_LABELS[provider] ?? provider,
        ...(isRecorded(provider) && { isRecorded: true }),
        left,
        of: status === "succeeded" ? ofSale : ofOther,
        sends: refunds ? sends : "nothing",
      },
    ];
  });
}

/** Everything that happened to a payment, and what can still be done about it. */
export async function readStory(tenant: Tenant, id: string): Promise<Story> {
  const state = await loadState(tenant, id);
  const { attempts } = state;
  const ofPayment = { payment_id: id, limit: 100 };
  const entries = (await listEntries(tenant, { ...ofPayment, limit: 1000 })).data.reverse();
  const log = await readAttemptLog(
    tenant,
    attempts.map((attempt) => attempt.id),
  );
  const events = (await listEvents(tenant, ofPayment)).data;
  const undoing = undoingOf(state);
  return {
    payment: presentPayment(tenant, state),
    entries,
    log,
    events,
    timeline: timelineOf({ ...state, entries, log, events, actors: await actorsOf(tenant, state) }),
    cashier: await cashierOf(tenant, state),
    review: reviewItemsOf(state),
    deliveries: (await listDeliveries(tenant, ofPayment)).data,
    refunds: state.refunds.filter((refund) => refund !== undoing).map(presentRefund),
    isUndone: undoing !== undefined && attempts.every((attempt) => heldOf(attempt) === 0),
    undoable: attemptsOnWord(state).map(heldOf).findLast(Boolean) ?? paisa(0),
    refundable: offersOf(state),
    simulator: {
      holds: attempts.some((attempt) => attempt.amount_received === 0 && mayBeHeldBySimulator(attempt)),
      canReverse: attempts.some(mayBeReversedBySimulator),
    },
  };
}
