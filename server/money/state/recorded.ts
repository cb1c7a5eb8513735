// Cash, a bank deposit or a cheque: money that no provider sees, and that rests on the word of whoever records it.

import { AppError } from "@/lib/errors";
import { paisa } from "@/lib/money";
import { isRecorded, type RecordedMethod, UNDO_REASON } from "@/lib/recorded-methods";
import { restsOnWord } from "./answers";
import { unpaidAttempt } from "./attempts";
import { heldOf, refundableOf } from "./balance";
import { addEntry, type Draft } from "./draft";
import { addRefund, endRefund } from "./refunds";
import type { AttemptRow, RefundRow, State } from "./rows";

export interface Recording {
  method: RecordedMethod;
  reference?: string | null;
}

export function record(draft: Draft, { method, reference }: Recording): void {
  const { payment, now } = draft;
  const attempt = unpaidAttempt(payment, {
    id: draft.newAttemptId(),
    provider: method,
    environment: payment.mode,
    credential_id: null,
    account: "",
    next_action: null,
    provider_handle: null,
    created_at: now,
  });
  const word = { provider_reference: reference ?? null, settled_by: "manual" } satisfies Partial<AttemptRow>;
  draft.attempts.push(Object.assign(attempt, word));
  addEntry(draft, attempt, { type: "charge", amount: attempt.amount, by_hand: true });
}

/** The attempts whose money rests on a person's word alone. */
export function attemptsOnWord({ attempts }: Pick<State, "attempts">): AttemptRow[] {
  return attempts.filter((one) => isRecorded(one.provider) || restsOnWord(one));
}

/** The refund that is an undo, if there has been one. */
export function undoingOf({ attempts, refunds }: State): RefundRow | undefined {
  const wasUndone = (attemptId: string): boolean =>
    attempts.some(({ id, undone_amount }) => id === attemptId && undone_amount > 0);
  return refunds.findLast(({ reason, attempt_id }) => reason === UNDO_REASON && wasUndone(attempt_id));
}

/** Takes out, by another entry, money that was recorded, or marked as paid, and never came. */
export function undoRecording(draft: Draft): void {
  const refuse = (message: string): AppError => new AppError("payment_not_undoable", message);
  const onWord = attemptsOnWord(draft);
  const attempt = onWord.findLast((one) => heldOf(one) > 0) ?? onWord[0];
  if (!attempt) throw refuse("Only money that rests on your own word can be undone. Refund this payment instead.");
  const amount = heldOf(attempt);
  if (amount === 0) throw refuse("This payment has already been undone or refunded.");
  if (refundableOf(draft, attempt) < amount) throw refuse("A refund of this payment is open. Cancel that first.");
  attempt.undone_amount = paisa(attempt.undone_amount + amount);
  // It takes back no sale, so money that really comes later still pays the payment.
  const refund = addRefund(draft, attempt, { amount, reason: UNDO_REASON });
  endRefund(draft, refund, { status: "succeeded", by_hand: true });
}
