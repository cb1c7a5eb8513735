// A payment's status, and its attempts', as they follow from the money held.
import { AppError } from "@/lib/errors";
import { paisa, sum } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import { balanceOf, hasUnrecordedRefund, heldOf, holdsOtherAmount, refundableOf, wantsPayer } from "./balance";
import { type Draft, flag, unflag } from "./draft";
import { isPastUsualEnd } from "./poll-schedule";
import type { AttemptRow, PaymentRow, State } from "./rows";

type Timed = Pick<PaymentRow, "status" | "expires_at">;

export function isOpen({ status }: Timed): boolean {
  return status === "pending" || status === "failed";
}

/** The status as a shopper meets it at `now`. The checkout closes on time, though the expiry is stored a little later. */
export function statusAt(payment: Timed, now: Date): PaymentRow["status"] {
  return isOpen(payment) && now >= payment.expires_at ? "expired" : payment.status;
}

export function assertPayable(payment: Timed, now: Date): void {
  const status = statusAt(payment, now);
  if (status === "pending" || status === "failed") return;
  throw new AppError("payment_not_payable", `This payment takes no new attempts, because its status is ${status}.`);
}

function markPaid(draft: Draft, attempt: AttemptRow): void {
  const { payment, now } = draft;
  Object.assign(attempt, { status: "duplicate", failure_code: null, paid_at: now, polls_from: null });
  if (payment.paid_at) return;
  // While it is pending, the merchant has not been told that it ended.
  const hadEnded = payment.status !== "pending" && (payment.status !== "on_hold" || now >= payment.expires_at);
  const paid_late = hadEnded || payment.canceled_at !== null;
  Object.assign(payment, { paid_at: now, paid_late, failure_code: null } satisfies Partial<PaymentRow>);
}

/** Gives an attempt that has had money, and pays nothing yet, the status that its money calls for. */
function classify(draft: Draft, attempt: AttemptRow): void {
  if (attempt.amount_received === 0 || tookMoney(attempt.status)) return;
  Object.assign(attempt, { needs_review: false, claimed_at: null } satisfies Partial<AttemptRow>);
  const held = heldOf(attempt);
  const isKnown = !hasUnrecordedRefund(draft, attempt) && refundableOf(draft, attempt) === held;
  if (held === 0) {
    const failure_code = attempt.provider_refunded === "full" || attempt.undone_amount > 0 ? "REVERSED" : "REFUNDED";
    Object.assign(attempt, { status: "failed", failure_code });
  } else if (isKnown && held === (attempt.accepted_amount ?? attempt.amount)) markPaid(draft, attempt);
  else Object.assign(attempt, { status: "on_hold", failure_code: "AMOUNT_MISMATCH" });
}

/** When the attempt that paid is empty and the sale stands, the earliest duplicate that has money takes its place. */
function choosePayer(draft: Draft, before: State): void {
  const { payer, due } = balanceOf(draft);
  const next = draft.attempts.find((attempt) => attempt.status === "duplicate" && heldOf(attempt) > 0);
  if (!next || due === 0 || (payer && heldOf(payer) > 0)) return;
  if (payer)
    Object.assign(payer, wantsPayer(before) ? { status: "failed", failure_code: "REVERSED" } : { status: "duplicate" });
  next.status = "succeeded";
  Object.assign(draft.payment, { provider: next.provider, provider_reference: next.provider_reference });
}

/** Whether this change gave a payment that had no money the money that pays it. */
export function isNewlyPaid(before: State, after: State): boolean {
  return balanceOf(before).kept === 0 && balanceOf(after).kept > 0;
}

function settlePaid(draft: Draft, before: State): void {
  const { payment, attempts, events } = draft;
  choosePayer(draft, before);
  const { payer, price, kept, surplus } = balanceOf(draft);
  const isShortByUnknown = payer !== undefined && surplus === 0 && hasUnrecordedRefund(draft, payer);
  const isWhole = kept === price && !isShortByUnknown;
  payment.status = kept === 0 ? "refunded" : isWhole ? "succeeded" : "partially_refunded";
  payment.refunded_amount = paisa(price - kept);
  const unwanted = wantsPayer(draft) ? 0 : sum(attempts.filter(holdsOtherAmount), heldOf);
  // On a customer's account, money beyond the price is their credit.
  payment.amount_to_return = paisa((payment.on_account ? 0 : surplus) + unwanted);

  const wasPaid = (id: string): boolean => before.attempts.some((one) => one.id === id && tookMoney(one.status));
  const newlyPaid = attempts.filter(({ id, status }) => tookMoney(status) && !wasPaid(id));
  if (isNewlyPaid(before, draft)) {
    newlyPaid.shift();
    unflag(draft, "reversed");
    payment.oversold = draft.isOversold ?? false;
    // A shop ships on `payment.succeeded`, so it is never sent twice.
    if (before.payment.paid_at) flag(draft, "paid_again");
    else events.push({ type: "payment.succeeded" });
    if (payment.oversold) flag(draft, "oversold");
    else if (draft.isUnowed) flag(draft, "kept_as_credit");
    // An invoice that is still owed is as welcome late.
    else if (payment.paid_late && !before.payment.paid_at && !payment.on_account) flag(draft, "paid_late");
  }
  if (payment.on_account && newlyPaid.length > 0) flag(draft, "kept_as_credit");
  events.push(...newlyPaid.map(() => ({ type: "payment.duplicate_paid" as const })));
  // These ask whether to deliver or to refund, and a refund answers that.
  if (payment.refunded_amount > before.payment.refunded_amount) unflag(draft, "paid_late", "oversold", "paid_again");
  if (draft.entries.some(({ type }) => type === "refund")) unflag(draft, "kept_as_credit");
}

export function moveTo(draft: Draft, status: "on_hold" | "failed" | "expired" | "canceled"): void {
  draft.payment.status = status;
  draft.events.push({ type: `payment.${status}` });
}

function settleUnpaid(draft: Draft, before: State): void {
  const { payment, attempts, now } = draft;
  const held = attempts.find(({ status }) => status === "on_hold");
  const failed = attempts.findLast(
    ({ status }, index) => status === "failed" && before.attempts[index]?.status !== status,
  );
  const wasOnHold = payment.status === "on_hold";
  if (held && !wasOnHold) {
    Object.assign(payment, { provider: held.provider, failure_code: null });
    moveTo(draft, "on_hold");
  }
  if (held || !failed) return;
  // A hold can interrupt a payment that was already over. When it lifts, the payment must not reopen.
  if (wasOnHold && payment.canceled_at) moveTo(draft, "canceled");
  else if (wasOnHold && now >= payment.expires_at) moveTo(draft, "expired");
  else if (wasOnHold || (payment.status === "pending" && failed === attempts.at(-1))) {
    payment.failure_code = failed.failure_code;
    moveTo(draft, "failed");
  }
}

export function settleStatus(draft: Draft, before: State): void {
  for (const attempt of draft.attempts) classify(draft, attempt);
  if (draft.payment.paid_at) settlePaid(draft, before);
  else settleUnpaid(draft, before);
}

/** Notes what the payment is still waiting to hear. Its expiry and its stock go by that. */
export function settleWaits({ payment, attempts, now }: Draft): void {
  const { expires_at, canceled_at, paid_at } = payment;
  const isClaimed = attempts.some(({ claimed_at }) => claimed_at !== null);
  const unpaid = attempts.filter((one) => one.amount_received === 0 && one.next_poll_at !== null && !one.decided_at);
  const isOwedLastAsk = unpaid.some(({ next_poll_at }) => next_poll_at !== null && next_poll_at <= expires_at);
  payment.expiry_waits = isOpen(payment) && (isClaimed || isOwedLastAsk);

  const isUnanswered = unpaid.some(
    (attempt) => (attempt.unpaid_at ?? attempt.created_at) < expires_at && !isPastUsualEnd(attempt, now),
  );
  const mayBePaid = isClaimed || payment.status === "on_hold" || (isUnanswered && !canceled_at);
  // Once a payment that has ended stops waiting, its stock may go to others, so it never starts again.
  const isContinuous = payment.awaiting_provider || (!canceled_at && now < expires_at);
  payment.awaiting_provider = !paid_at && mayBePaid && isContinuous;
}

/** Whether what left the attempt in this change had never reached the merchant, so that nobody was refunded. */
export function isNewlyUndone(before: State, after: State, attemptId: string): boolean {
  const undone = ({ attempts }: State): number => attempts.find(({ id }) => id === attemptId)?.undone_amount ?? 0;
  return undone(after) > undone(before);
}
