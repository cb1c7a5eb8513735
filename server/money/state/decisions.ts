// What a person can do to end a wait.

import { AppError, invalid } from "@/lib/errors";
import type { Paisa } from "@/lib/money";
import type { Resolution } from "@/lib/schemas/payment";
import { failAttempt } from "./answers";
import { hasUnrecordedRefund, heldOf, holdsOtherAmount, refundableOf, wantsPayer } from "./balance";
import { addEntry, type Draft } from "./draft";
import { awaitsDecision } from "./review";
import type { AttemptRow, State } from "./rows";
import { isOpen, moveTo } from "./status";

function chosenAmong(candidates: AttemptRow[], attemptId: string | null | undefined, what: string): AttemptRow {
  const [only, ...others] = candidates.filter(({ id }) => id === (attemptId ?? id));
  if (only && others.length === 0) return only;
  throw invalid(
    "attempt_id",
    `attempt_id must name the attempt ${what}: ${candidates.map(({ id }) => id).join(" or ")}.`,
  );
}

/** Takes money that is held for another amount as payment in full. */
export function accept(draft: Draft, attemptId: string | null | undefined): void {
  const refuse = (why: string): AppError => new AppError("payment_not_acceptable", `Nothing can be accepted: ${why}.`);
  const candidates = draft.attempts.filter(holdsOtherAmount);
  if (!wantsPayer(draft)) throw refuse(`this payment's status is ${draft.payment.status}`);
  if (candidates.length === 0) throw refuse("no money is held for another amount");
  const attempt = chosenAmong(candidates, attemptId, "to accept");
  if (hasUnrecordedRefund(draft, attempt))
    throw refuse("a part was refunded at the provider. First record how much that was");
  if (refundableOf(draft, attempt) < heldOf(attempt))
    throw refuse("a refund of that money is under way. Complete or cancel it first");
  attempt.accepted_amount = heldOf(attempt);
}

export function attemptToResolve({ attempts }: State, attemptId: string | null | undefined): AttemptRow {
  const candidates = attempts.filter(awaitsDecision);
  if (candidates.length === 0)
    throw new AppError("payment_not_resolvable", "No attempt of this payment is waiting for a person to decide it.");
  return chosenAmong(candidates, attemptId, "to decide");
}

function markDecided({ now }: Draft, attempt: AttemptRow): void {
  Object.assign(attempt, { decided_at: now, needs_review: false } satisfies Partial<AttemptRow>);
}

/** A person says that this much came, where the provider will not. A later word of the provider still counts. */
export function confirm(draft: Draft, attempt: AttemptRow, amount: Paisa, reference?: string | null): void {
  if (attempt.amount_received > 0)
    throw new AppError("payment_not_resolvable", "Money for this attempt has already been recorded.");
  markDecided(draft, attempt);
  Object.assign(attempt, { provider_reference: reference ?? attempt.provider_reference, settled_by: "manual" });
  addEntry(draft, attempt, { type: "charge", amount, by_hand: true });
}

/** A person has looked in the account, and says what the provider would not. */
export function resolve(draft: Draft, { attempt_id, outcome, provider_reference }: Resolution): void {
  const attempt = attemptToResolve(draft, attempt_id);
  if (outcome === "paid") confirm(draft, attempt, attempt.amount, provider_reference);
  else {
    markDecided(draft, attempt);
    failAttempt(attempt, "NOT_RECEIVED");
  }
}

export function cancel(draft: Draft): void {
  const { payment } = draft;
  if (payment.status === "canceled" || payment.status === "expired") return;
  if (!isOpen(payment)) {
    const advice = payment.status === "on_hold" ? " First accept or refund its money, or resolve its attempt." : "";
    const message = `This payment cannot be canceled, because its status is ${payment.status}.${advice}`;
    throw new AppError("payment_not_cancelable", message);
  }
  payment.canceled_at = draft.now;
  moveTo(draft, "canceled");
}
