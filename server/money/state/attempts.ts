// How an attempt begins, and what the shopper's return adds to it.
import { after, MINUTE, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { paisa } from "@/lib/money";
import { MAX_ATTEMPTS } from "@/lib/schemas/payment";
import type { ReturnClaim } from "@/server/providers/provider";
import { claim } from "./answers";
import type { Draft } from "./draft";
import type { AttemptRow, PaymentRow, State } from "./rows";
import { assertPayable } from "./status";

/** Each attempt is polled for a day, so anyone who holds a checkout's URL could otherwise flood a provider. */
const RATE = { max: 20, windowMs: 10 * MINUTE };

export type NewAttempt = Pick<
  AttemptRow,
  "id" | "provider" | "environment" | "credential_id" | "account" | "next_action" | "provider_handle" | "created_at"
>;

/** The limits count stored attempts, so a start that the provider refused uses none up. */
export function assertMayStartAttempt({ payment, attempts }: Pick<State, "payment" | "attempts">, now: Date): void {
  assertPayable(payment, now);
  if (attempts.length >= MAX_ATTEMPTS) {
    const message = `This payment takes no new attempts, because it has had ${MAX_ATTEMPTS}. Create another.`;
    throw new AppError("payment_not_payable", message);
  }
  const oldest = attempts.at(-RATE.max);
  const waitMs = oldest ? after(oldest.created_at, RATE.windowMs).getTime() - now.getTime() : 0;
  if (waitMs <= 0) return;
  const retryAfterSeconds = Math.ceil(waitMs / SECOND);
  const message = `Too many attempts at this payment. Try again in ${Math.ceil(waitMs / MINUTE)} minutes.`;
  throw new AppError("rate_limited", message, { retryAfterSeconds });
}

export function unpaidAttempt(payment: PaymentRow, fields: NewAttempt): AttemptRow {
  return {
    ...fields,
    payment_id: payment.id,
    merchant_id: payment.merchant_id,
    mode: payment.mode,
    status: "pending",
    amount: payment.total_amount,
    amount_received: paisa(0),
    refunded_amount: paisa(0),
    undone_amount: paisa(0),
    accepted_amount: null,
    fee: null,
    provider_reference: null,
    provider_status: null,
    last_verdict: null,
    provider_refunded: null,
    failure_code: null,
    settled_by: null,
    sent: false,
    returned: false,
    returned_undecided: false,
    claimed_paid: false,
    gave_up: false,
    needs_review: false,
    poll_priority: 0,
    polls_from: null,
    next_poll_at: null,
    claimed_at: null,
    unpaid_at: null,
    unrefunded_at: null,
    decided_at: null,
    paid_at: null,
    repeat_of: null,
    watched_until: null,
  };
}

export function addAttempt(draft: Draft, fields: NewAttempt): AttemptRow {
  assertMayStartAttempt(draft, draft.now);
  const attempt = unpaidAttempt(draft.payment, fields);
  draft.attempts.push(attempt);
  Object.assign(draft.payment, { status: "pending", provider: fields.provider, failure_code: null });
  return attempt;
}

/** Keeps what an authentic return said. It is only a hint: it records no money. */
export function noteReturn(draft: Draft, attempt: AttemptRow, says: ReturnClaim): void {
  attempt.returned = true;
  if (says === "gave_up") attempt.gave_up = true;
  if (says === "undecided") attempt.returned_undecided = true;
  // A return can be opened again, and must not reopen what the provider has since decided.
  if (says !== "paid" || attempt.claimed_paid) return;
  attempt.claimed_paid = true;
  claim(draft, attempt);
}
