// The payment state machine. It is pure: `change.ts` locks, calls this, and writes what it answers.

import { AppError } from "@/lib/errors";
import { type Paisa, paisa } from "@/lib/money";
import type { EventType } from "@/lib/schemas/event";
import { isPaid, tookMoney } from "@/lib/schemas/payment";
import type { CheckSource } from "@/server/platform/db/generated";
import type { Verdict } from "@/server/providers/provider";
import type { AttemptRow, PaymentRow } from "./rows";

export type Cause =
  | { type: "attempt_started"; provider: string }
  /** `isLastPoll` says that the schedule has run out, so that "not found" can no longer mean "not yet". */
  | {
      type: "verdict";
      attemptId: string;
      verdict: Verdict;
      word: string | null;
      source: CheckSource;
      isLastPoll: boolean;
    }
  | { type: "refunded"; attemptId: string; amount: Paisa }
  | { type: "expire" }
  | { type: "cancel" };

export interface State {
  payment: PaymentRow;
  /** Oldest first. */
  attempts: AttemptRow[];
}

export interface Transition {
  payment?: Partial<PaymentRow>;
  attempt?: Partial<AttemptRow>;
  event?: EventType;
}

const NOTHING: Transition = {};

function isOpen(payment: PaymentRow): boolean {
  return payment.status === "pending" || payment.status === "failed";
}

/** The status as of `now`, which can be a moment ahead of the job that stores an expiry. */
export function statusAt(payment: PaymentRow, now: Date): PaymentRow["status"] {
  return isOpen(payment) && now >= payment.expires_at ? "expired" : payment.status;
}

export function assertPayable(payment: PaymentRow, now: Date): void {
  const status = statusAt(payment, now);
  if (status === "pending" || status === "failed") return;
  throw new AppError("payment_not_payable", `This payment takes no new attempts, because its status is ${status}.`);
}

function paid(
  { payment }: State,
  attempt: AttemptRow,
  reference: string | null,
  source: CheckSource,
  now: Date,
): Transition {
  const taken = {
    provider_reference: reference,
    failure_code: null,
    settled_by: source,
    paid_at: now,
    needs_review: false,
  };
  if (isPaid(payment.status)) return { attempt: { ...taken, status: "duplicate" }, event: "payment.duplicate_paid" };
  const paid_late = payment.status === "failed" || payment.canceled_at !== null || now >= payment.expires_at;
  return {
    attempt: { ...taken, status: "succeeded" },
    payment: {
      status: "succeeded",
      provider: attempt.provider,
      provider_reference: reference,
      failure_code: null,
      paid_at: now,
      paid_late,
    },
    event: "payment.succeeded",
  };
}

function held({ payment }: State, attempt: AttemptRow, facts: Partial<AttemptRow>): Transition {
  if (attempt.status === "on_hold") return { attempt: facts };
  const change = { attempt: { failure_code: null, ...facts, status: "on_hold" as const } };
  if (isPaid(payment.status) || payment.status === "on_hold") return change;
  return {
    ...change,
    payment: { status: "on_hold", provider: attempt.provider, failure_code: null },
    event: "payment.on_hold",
  };
}

function failed({ payment, attempts }: State, attempt: AttemptRow, code: string, now: Date): Transition {
  if (attempt.status === "failed") return NOTHING;
  const change = { attempt: { status: "failed" as const, failure_code: code } };
  const fail: Transition = { ...change, payment: { status: "failed", failure_code: code }, event: "payment.failed" };
  const last = attempts.at(-1);
  if (payment.status === "pending") return last?.id === attempt.id ? fail : change;

  const isLastHold =
    attempt.status === "on_hold" && attempts.filter((other) => other.status === "on_hold").length === 1;
  if (payment.status !== "on_hold" || !isLastHold) return change;
  // A hold can interrupt a payment that was already over. When it lifts, the payment must not reopen.
  if (payment.canceled_at) return { ...change, payment: { status: "canceled" }, event: "payment.canceled" };
  if (now >= payment.expires_at) return { ...change, payment: { status: "expired" }, event: "payment.expired" };
  return fail;
}

function onVerdict(
  state: State,
  { attemptId, verdict, source, isLastPoll }: Cause & { type: "verdict" },
  now: Date,
): Transition {
  const attempt = state.attempts.find(({ id }) => id === attemptId);
  if (!attempt || tookMoney(attempt.status)) return NOTHING;
  switch (verdict.outcome) {
    case "paid":
      return verdict.amount === attempt.amount
        ? paid(state, attempt, verdict.reference, source, now)
        : held(state, attempt, { failure_code: "AMOUNT_MISMATCH", provider_reference: verdict.reference });
    case "held":
      return held(state, attempt, {});
    case "failed":
      return failed(state, attempt, verdict.code, now);
    case "not_found":
      // The provider once said, or signed, that money had moved. NoAnswer does not take that back.
      if (attempt.status === "on_hold" || attempt.claimed_paid) return NOTHING;
      if (attempt.gave_up) return failed(state, attempt, "CANCELED_BY_SHOPPER", now);
      return isLastPoll ? failed(state, attempt, "ABANDONED", now) : NOTHING;
    case "pending":
    case "unknown":
      return NOTHING;
  }
}

/** A paid verdict also brings the fee, and news of refunds. A partial one comes without its amount. */
function withProviderFacts(
  { payment, attempts }: State,
  { attemptId, verdict }: Cause & { type: "verdict" },
  next: Transition,
): Transition {
  const status = next.attempt?.status ?? attempts.find(({ id }) => id === attemptId)?.status;
  if (verdict.outcome !== "paid" || !status || !tookMoney(status)) return next;
  const attempt = {
    ...next.attempt,
    ...(verdict.fee !== undefined && { fee: verdict.fee }),
    ...(verdict.refunded && { provider_refunded: verdict.refunded }),
  };
  const isNewlyPartial =
    verdict.refunded === "partial" &&
    status === "succeeded" &&
    (next.payment?.status ?? payment.status) === "succeeded";
  return { ...next, attempt, ...(isNewlyPartial && { payment: { ...next.payment, status: "partially_refunded" } }) };
}

function refunded({ payment, attempts }: State, { attemptId, amount }: Cause & { type: "refunded" }): Transition {
  const attempt = attempts.find(({ id }) => id === attemptId);
  if (!attempt) return NOTHING;
  const refunded_amount = paisa(attempt.refunded_amount + amount);
  // Giving back a duplicate leaves the payment itself paid in full.
  if (attempt.status !== "succeeded") return { attempt: { refunded_amount } };
  const status = refunded_amount === payment.total_amount ? "refunded" : "partially_refunded";
  return { attempt: { refunded_amount }, payment: { refunded_amount, status } };
}

export function transition(state: State, cause: Cause, now: Date): Transition {
  const { payment } = state;
  switch (cause.type) {
    case "attempt_started":
      assertPayable(payment, now);
      return { payment: { status: "pending", provider: cause.provider, failure_code: null } };
    case "verdict": {
      const next = withProviderFacts(state, cause, onVerdict(state, cause, now));
      return cause.word === null ? next : { ...next, attempt: { ...next.attempt, provider_status: cause.word } };
    }
    case "refunded":
      return refunded(state, cause);
    case "expire":
      return isOpen(payment) && now >= payment.expires_at
        ? { payment: { status: "expired" }, event: "payment.expired" }
        : NOTHING;
    case "cancel":
      if (isOpen(payment)) return { payment: { status: "canceled", canceled_at: now }, event: "payment.canceled" };
      if (payment.status === "canceled" || payment.status === "expired") return NOTHING;
      throw new AppError(
        "payment_not_cancelable",
        `This payment cannot be canceled, because its status is ${payment.status}.`,
      );
  }
}
