// The one definition of "needs attention". The list, a payment's page, `review_reason` and the event all come from it.
import { type Paisa, paisa } from "@/lib/money";
import type { EventType } from "@/lib/schemas/event";
import { tookMoney } from "@/lib/schemas/payment";
import { type ReviewItem, type ReviewReason, reviewReason } from "@/lib/schemas/review";
import {
  hasUnrecordedRefund,
  heldOf,
  holdsOtherAmount,
  isOpenRefund,
  possibleMatches,
  refundableOf,
  refundsOf,
  surplusRefunds,
  unpromisedSurplus,
  wantsPayer,
} from "./balance";
import type { AttemptRow, State } from "./rows";

function about(attempt: AttemptRow, reason: ReviewReason, amount: Paisa): ReviewItem {
  return { reason, amount, provider: attempt.provider, attemptId: attempt.id };
}

/** The provider has not said whether it took the money, and a person may say so in its place. */
export function awaitsDecision({ amount_received, status, needs_review, decided_at }: AttemptRow): boolean {
  return amount_received === 0 && (status === "on_hold" || (needs_review && decided_at === null));
}

function attemptItems(state: State, attempt: AttemptRow): ReviewItem[] {
  const left = refundableOf(state, attempt);
  // An open refund of the whole has to be withdrawn first, and is listed for that.
  if (hasUnrecordedRefund(state, attempt)) {
    const matches = possibleMatches(state, attempt).map(({ id, amount }) => ({ id, amount }));
    return left > 0 ? [{ ...about(attempt, "partial_refund", heldOf(attempt)), matches }] : [];
  }
  if (awaitsDecision(attempt))
    return [about(attempt, attempt.status === "on_hold" ? "held_by_provider" : "no_answer", attempt.amount)];
  if (!holdsOtherAmount(attempt) || left === 0) return [];
  return [about(attempt, wantsPayer(state) ? "amount_mismatch" : "paid_twice", left)];
}

/** Spreads the surplus over the attempts that hold it: the duplicates first, and then the one that pays. */
function surplusItems(state: State): ReviewItem[] {
  if (state.payment.on_account) return [];
  const paid = state.attempts.filter(({ status }) => tookMoney(status));
  // While that part is unknown, so is the surplus.
  if (paid.some((attempt) => hasUnrecordedRefund(state, attempt))) return [];
  let left = unpromisedSurplus(state);
  return paid
    .toSorted((a, b) => Number(a.status === "succeeded") - Number(b.status === "succeeded"))
    .flatMap((attempt) => {
      const amount = Math.min(left, refundableOf(state, attempt));
      if (amount <= 0) return [];
      left -= amount;
      return [about(attempt, "paid_twice", paisa(amount))];
    });
}

/** Open refunds that would now give back too much, because the provider has since returned money itself. */
export function refundsNotOwed(state: State): string[] {
  const ofDuplicates = unpromisedSurplus(state) < 0 ? surplusRefunds(state).map(({ refund }) => refund) : [];
  const ofTheWhole = state.attempts
    .filter((attempt) => hasUnrecordedRefund(state, attempt))
    .flatMap((attempt) => refundsOf(state, attempt).filter(isOpenRefund));
  return [...ofDuplicates, ...ofTheWhole].map(({ id }) => id);
}

function refundItems(state: State): ReviewItem[] {
  const notOwed = refundsNotOwed(state);
  return state.refunds.filter(isOpenRefund).flatMap(({ id, status, is_stalled, amount, provider, attempt_id }) => {
    const item = (reason: ReviewReason): ReviewItem[] => [
      { reason, amount, provider, attemptId: attempt_id, refundId: id },
    ];
    if (status === "pending" && !is_stalled) return [];
    if (notOwed.includes(id)) return item("refund_not_owed");
    return item(status === "pending" ? "refund_stalled" : "refund_to_pay");
  });
}

/** What needs a person, with the most pressing first. */
export function reviewItemsOf(state: State): ReviewItem[] {
  const { unreviewed, total_amount, provider } = state.payment;
  const items = [
    ...state.attempts.flatMap((attempt) => attemptItems(state, attempt)),
    ...surplusItems(state),
    ...refundItems(state),
    ...unreviewed.map((reason) => ({ reason, amount: total_amount, provider: provider ?? "" })),
  ];
  const place = ({ reason }: ReviewItem): number => reviewReason.options.indexOf(reason);
  return items.sort((a, b) => place(a) - place(b));
}

/** The events that already tell of a reason, when they come in the same change. */
const TOLD_BY: Partial<Record<ReviewReason, EventType[]>> = {
  amount_mismatch: ["payment.on_hold", "refund.failed"],
  paid_twice: ["payment.duplicate_paid", "refund.succeeded", "refund.failed"],
  held_by_provider: ["payment.on_hold"],
  reversed: ["refund.succeeded"],
  oversold: ["payment.succeeded"],
  paid_late: ["payment.succeeded"],
};

/** What needs a person after a change, and did not before it. */
export function newReviewItems(before: State, after: State): ReviewItem[] {
  const keyOf = ({ reason, attemptId, refundId }: ReviewItem): string => `${reason} ${attemptId} ${refundId}`;
  const known = reviewItemsOf(before).map(keyOf);
  return reviewItemsOf(after).filter((item) => !known.includes(keyOf(item)));
}

/** Whether a change brought something that needs a person, and that none of its events tells of. */
export function needsReviewEvent(before: State, after: State, events: EventType[]): boolean {
  return (
    newReviewItems(before, after)
      // The merchant asked for that refund, and was answered that it is theirs to pay.
      .filter(({ reason }) => reason !== "refund_to_pay")
      .some(({ reason }) => !TOLD_BY[reason]?.some((type) => events.includes(type)))
  );
}
