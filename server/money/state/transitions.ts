// The payment state machine. It is pure: `payments/change.ts` locks, calls this, and writes what it answers.

import { notFound } from "@/lib/errors";
import type { Paisa } from "@/lib/money";
import { isRecorded } from "@/lib/recorded-methods";
import { type Resolution, tookMoney } from "@/lib/schemas/payment";
import type { ReturnClaim } from "@/server/providers/provider";
import { type Answered, applyAnswer } from "./answers";
import { addAttempt, type NewAttempt, noteReturn } from "./attempts";
import { isOpenRefund, taxHeldBy } from "./balance";
import { accept, cancel, confirm, resolve } from "./decisions";
import { type Context, type Draft, flag, recordFee } from "./draft";
import { type Fulfillment, fulfill, settleFulfillment } from "./fulfillment";
import { schedulePoll, watch } from "./poll-schedule";
import { type Recording, record, undoRecording } from "./recorded";
import { type Ending, endRefund, matchRefund, type RefundRequest, requestRefund } from "./refunds";
import { needsReviewEvent, refundsNotOwed, reviewItemsOf } from "./review";
import type { AttemptRow, EntryRow, RefundRow, State } from "./rows";
import { isOpen, moveTo, settleStatus, settleWaits } from "./status";
import { applyListing } from "./transfers";

export type Cause =
  | { type: "attempt_started"; attempt: NewAttempt }
  | { type: "returned"; attemptId: string; says: ReturnClaim }
  | ({ type: "answered" } & Answered)
  /** The attempt is asked about now, and then on its schedule from the start. */
  | { type: "ask_again"; attemptId: string }
  /** Its code is on a screen. */
  | { type: "watched"; attemptId: string }
  | ({ type: "refund_requested" } & RefundRequest)
  /** Does nothing to a refund that has already ended. */
  | { type: "refund_ended"; refundId: string; ending: Ending }
  | { type: "refund_stalled"; refundId: string }
  | { type: "accept"; attemptId?: string | null }
  | ({ type: "resolve" } & Resolution)
  | { type: "mark_reviewed"; refundId?: string | null }
  | ({ type: "fulfill" } & Fulfillment)
  | ({ type: "record" } & Recording)
  | { type: "undo_recording" }
  /** These two come from a line of a statement. */
  | { type: "confirm"; attemptId: string; amount: Paisa; reference: string | null }
  | { type: "fee_stated"; attemptId: string; fee: Paisa; time?: Date }
  | { type: "expire" }
  | { type: "cancel" };

export type Transition = State & Pick<Draft, "entries" | "events">;

function attemptOf({ attempts }: State, attemptId: string): AttemptRow {
  const attempt = attempts.find(({ id }) => id === attemptId);
  if (!attempt) throw notFound("attempt");
  return attempt;
}

function openRefundOf({ refunds }: State, refundId: string): RefundRow | undefined {
  return refunds.filter(isOpenRefund).find(({ id }) => id === refundId);
}

function askAgain(draft: Draft, { id, repeat_of }: AttemptRow): void {
  const { now } = draft;
  Object.assign(attemptOf(draft, repeat_of ?? id), {
    polls_from: now,
    next_poll_at: now,
  } satisfies Partial<AttemptRow>);
}

function apply(draft: Draft, cause: Cause): void {
  const { payment, now } = draft;
  switch (cause.type) {
    case "attempt_started":
      schedulePoll(draft, addAttempt(draft, cause.attempt));
      return;
    case "returned":
      noteReturn(draft, attemptOf(draft, cause.attemptId), cause.says);
      return;
    case "answered":
      if (cause.listing) applyListing(draft, attemptOf(draft, cause.asked.id), cause, cause.listing);
      else applyAnswer(draft, attemptOf(draft, cause.asked.id), cause);
      return;
    case "watched":
      watch(draft, attemptOf(draft, cause.attemptId));
      return;
    case "ask_again":
      askAgain(draft, attemptOf(draft, cause.attemptId));
      return;
    case "refund_requested":
      requestRefund(draft, cause);
      return;
    case "refund_ended": {
      const refund = openRefundOf(draft, cause.refundId);
      if (!refund) return;
      const attempt = attemptOf(draft, refund.attempt_id);
      const isPaidByHand = cause.ending.status === "succeeded" && cause.ending.by_hand && tookMoney(attempt.status);
      // Rechecks start again. They find a send that went through unheard, and tell cash from a refund in the portal.
      if (refund.sends > 1 || refund.is_stalled || isPaidByHand)
        attemptOf(draft, attempt.repeat_of ?? attempt.id).polls_from = now;
      endRefund(draft, refund, cause.ending);
      return;
    }
    case "refund_stalled":
      Object.assign(openRefundOf(draft, cause.refundId) ?? {}, { is_stalled: true });
      return;
    case "accept":
      accept(draft, cause.attemptId);
      return;
    case "resolve":
      resolve(draft, cause);
      return;
    case "mark_reviewed":
      if (cause.refundId) matchRefund(draft, cause.refundId);
      else if (payment.unreviewed.length > 0) Object.assign(payment, { unreviewed: [], reviewed_at: now });
      return;
    case "fulfill":
      fulfill(draft, cause);
      return;
    case "record":
      record(draft, cause);
      return;
    case "undo_recording":
      undoRecording(draft);
      return;
    case "confirm":
      confirm(draft, attemptOf(draft, cause.attemptId), cause.amount, cause.reference);
      return;
    case "fee_stated":
      recordFee(draft, attemptOf(draft, cause.attemptId), cause.fee, cause.time);
      return;
    case "expire":
      if (isOpen(payment) && now >= payment.expires_at && !payment.expiry_waits) moveTo(draft, "expired");
      return;
    case "cancel":
      cancel(draft);
      return;
  }
}

/** Moves on the polls of the attempt that was answered, and of any whose standing has changed. */
function reschedule(draft: Draft, before: State, cause: Cause): void {
  for (const [index, was] of before.attempts.entries()) {
    const attempt = draft.attempts[index];
    if (!attempt || cause.type === "ask_again") continue;
    const hasChanged =
      attempt.status !== was.status ||
      attempt.decided_at?.getTime() !== was.decided_at?.getTime() ||
      attempt.polls_from?.getTime() !== was.polls_from?.getTime();
    const answered = cause.type === "answered" && cause.asked.id === attempt.id ? cause : undefined;
    // A re-check that learns nothing does not start polls that had ended.
    const isWanted = answered && (attempt.next_poll_at !== null || attempt.needs_review);
    if (hasChanged || isWanted) schedulePoll(draft, attempt, answered);
  }
}

/** They are not sent again, so a person may end them at once. */
function stallRefundsNotOwed(draft: Draft): void {
  const notOwed = refundsNotOwed(draft);
  for (const refund of draft.refunds)
    if (refund.status === "pending" && notOwed.includes(refund.id)) refund.is_stalled = true;
}

function noteKnownFees(draft: Draft, before: State): void {
  for (const entry of draft.entries) {
    const was = before.attempts.find(({ id }) => id === entry.attempt_id);
    if (entry.type === "charge")
      entry.is_fee_known = isRecorded(entry.provider) || attemptOf(draft, entry.attempt_id).fee !== null;
    if (entry.type === "fee") entry.is_fee_known = !was?.amount_received || was.fee !== null;
  }
}

function announce(draft: Draft, before: State): void {
  const { payment, events, entries } = draft;
  const isUntold = (type: EntryRow["type"]): boolean => events.length === 0 && entries.some((one) => one.type === type);
  if (isUntold("refund") && !payment.unreviewed.includes("corrected")) flag(draft, "reversed");
  if (isUntold("charge") && reviewItemsOf(draft).length === 0) flag(draft, "corrected");
  payment.review_reason = reviewItemsOf(draft)[0]?.reason ?? null;
  const types = events.map(({ type }) => type);
  if (needsReviewEvent(before, draft, types) || isUntold("refund") || isUntold("charge"))
    events.push({ type: "payment.needs_review" });
}

/** Throws an `AppError` for a cause that the state does not allow. */
export function transition(before: State, cause: Cause, context: Context): Transition {
  const draft: Draft = {
    ...structuredClone(before),
    ...context,
    entries: [],
    events: [],
    taxEntered: taxHeldBy(before),
  };
  apply(draft, cause);
  settleStatus(draft, before);
  settleFulfillment(draft, before);
  stallRefundsNotOwed(draft);
  reschedule(draft, before, cause);
  settleWaits(draft);
  noteKnownFees(draft, before);
  announce(draft, before);
  const { payment, attempts, refunds, entries, events } = draft;
  return { payment, attempts, refunds, entries, events };
}
