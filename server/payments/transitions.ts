// The payment state machine. It is pure: `change.ts` locks, calls this, and writes what it answers.
import { AppError } from "@/lib/errors";
import type { EventType } from "@/lib/schemas/event";
import { isPaid, tookMoney } from "@/lib/schemas/payment";
import type { CheckSource } from "@/server/db/generated";
import type { Verdict } from "@/server/providers/provider";
import type { AttemptRow, PaymentRow } from "./rows";

export type PaymentState = Pick<
  PaymentRow,
  "status" | "provider" | "provider_reference" | "failure_code" | "paid_late" | "paid_at" | "canceled_at" | "expires_at"
>;

export type AttemptState = Pick<
  AttemptRow,
  | "id"
  | "status"
  | "provider"
  | "amount"
  | "provider_reference"
  | "failure_code"
  | "settled_by"
  | "paid_at"
  | "gave_up"
  | "claimed_paid"
  | "needs_review"
  | "provider_status"
>;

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
  | { type: "expire" }
  | { type: "cancel" };

export interface State {
  payment: PaymentState;
  /** Oldest first. */
  attempts: AttemptState[];
}

export interface Transition {
  payment?: Partial<PaymentState>;
  attempt?: Partial<AttemptState>;
  event?: EventType;
}

const NOTHING: Transition = {};

function isOpen(payment: PaymentState): boolean {
  return payment.status === "pending" || payment.status === "failed";
}

/** The status as of `now`, which can be a moment ahead of the job that stores an expiry. */
export function statusAt(payment: PaymentState, now: Date): PaymentState["status"] {
  return isOpen(payment) && now >= payment.expires_at ? "expired" : payment.status;
}

export function assertPayable(payment: PaymentState, now: Date): void {
  const status = statusAt(payment, now);
  if (status === "pending" || status === "failed") return;
  throw new AppError("payment_not_payable", `This payment takes no new attempts, because its status is ${status}.`);
}

function paid(
  { payment }: State,
  attempt: AttemptState,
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

function held({ payment }: State, attempt: AttemptState, facts: Partial<AttemptState>): Transition {
  if (attempt.status === "on_hold") return NOTHING;
  const change = { attempt: { failure_code: null, ...facts, status: "on_hold" as const } };
  if (isPaid(payment.status) || payment.status === "on_hold") return change;
  return {
    ...change,
    payment: { status: "on_hold", provider: attempt.provider, failure_code: null },
    event: "payment.on_hold",
  };
}

function failed({ payment, attempts }: State, attempt: AttemptState, code: string, now: Date): Transition {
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
      // The provider once said, or signed, that money had moved. Silence does not take that back.
      if (attempt.status === "on_hold" || attempt.claimed_paid) return NOTHING;
      if (attempt.gave_up) return failed(state, attempt, "CANCELED_BY_SHOPPER", now);
      return isLastPoll ? failed(state, attempt, "ABANDONED", now) : NOTHING;
    case "pending":
    case "unknown":
      return NOTHING;
  }
}

export function transition(state: State, cause: Cause, now: Date): Transition {
  const { payment } = state;
  switch (cause.type) {
    case "attempt_started":
      assertPayable(payment, now);
      return { payment: { status: "pending", provider: cause.provider, failure_code: null } };
    case "verdict": {
      const next = onVerdict(state, cause, now);
      return cause.word === null ? next : { ...next, attempt: { ...next.attempt, provider_status: cause.word } };
    }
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
