// What a refund does to a payment.
import { AppError, invalid } from "@/lib/errors";
import { formatRupees, type Paisa, paisa } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import type { RefundInput } from "@/lib/schemas/refund";
import { findProvider } from "@/server/providers/registry";
import {
  balanceOf,
  hasUnrecordedRefund,
  heldOf,
  isOpenRefund,
  possibleMatches,
  refundableOf,
  refundsOf,
  unpromisedSurplus,
  wentOutsideProvider,
} from "./balance";
import { addEntry, type Draft, flag } from "./draft";
import type { AttemptRow, RefundRow, State } from "./rows";

export type RefundRequest = Omit<RefundInput, "payment_id"> & {
  /** What a form showed as refundable. If that has changed, the form is being sent a second time. */
  expectedLeft?: number;
  requestKey?: string;
};

export type Ending =
  | { status: "succeeded"; by_hand: boolean; provider_reference?: string }
  | { status: "failed"; failure_code: string; failure_message?: string };

export function addRefund(
  draft: Draft,
  attempt: AttemptRow,
  fields: Partial<RefundRow> & { amount: Paisa },
): RefundRow {
  const { id: attempt_id, merchant_id, mode, payment_id, provider } = attempt;
  const refund: RefundRow = {
    id: draft.newId("re"),
    merchant_id,
    mode,
    payment_id,
    attempt_id,
    provider,
    status: "requires_action",
    sale_amount: paisa(0),
    at_provider: false,
    reopens_invoice: true,
    by_hand: null,
    reason: null,
    provider_reference: null,
    failure_code: null,
    failure_message: null,
    request_key: null,
    sends: 0,
    is_stalled: false,
    next_try_at: null,
    sending_until: null,
    created_at: draft.now,
    completed_at: null,
    ...fields,
  };
  draft.refunds.push(refund);
  return refund;
}

function attemptToRefund(state: State, attemptId: RefundRequest["attempt_id"]): AttemptRow {
  const { payment, attempts } = state;
  const withMoney = attempts.filter(({ status, amount_received }) => status !== "failed" && amount_received > 0);
  const [first] = withMoney;
  if (!first) {
    throw new AppError(
      "payment_not_refundable",
      `This payment cannot be refunded, because its status is ${payment.status} and it holds no money.`,
    );
  }
  const unnamed = balanceOf(state).payer ?? withMoney.find((attempt) => refundableOf(state, attempt) > 0) ?? first;
  const attempt = attemptId ? withMoney.find(({ id }) => id === attemptId) : unnamed;
  if (!attempt) throw invalid("attempt_id", "attempt_id must be an attempt of this payment that was paid.");
  return attempt;
}

function assertRefundable(state: State, attempt: AttemptRow, amount: Paisa, { expectedLeft }: RefundRequest): void {
  const refuse = (message: string): AppError => new AppError("amount_not_refundable", message, { param: "amount" });
  const left = refundableOf(state, attempt);
  if ((expectedLeft ?? left) !== left)
    throw refuse("Another refund has just been made. Look at the list before you make one more.");
  if (hasUnrecordedRefund(state, attempt) && amount === attempt.amount_received)
    throw refuse(
      "amount must be less than the total: a part was refunded at the provider. First record how much that was.",
    );
  if (left === 0 || amount > left)
    throw refuse(
      `amount is more than can be refunded: ${formatRupees(left)} (${left} paisa) is left, counting refunds that are under way.`,
    );
}

/** How much of a refund takes back the sale. A duplicate's money is surplus first; the payer's, only beyond the sale. */
function saleAmountOf(state: State, attempt: AttemptRow, amount: Paisa): Paisa {
  if (!tookMoney(attempt.status)) return paisa(0);
  const inDuplicates = state.attempts
    .filter(({ status }) => status === "duplicate")
    .reduce((total, duplicate) => total + refundableOf(state, duplicate), 0);
  const surplus = unpromisedSurplus(state) - (attempt.status === "succeeded" ? inDuplicates : 0);
  return paisa(Math.max(0, amount - Math.max(0, surplus)));
}

export function requestRefund(draft: Draft, request: RefundRequest): void {
  const attempt = attemptToRefund(draft, request.attempt_id);
  const amount = request.amount ?? refundableOf(draft, attempt);
  assertRefundable(draft, attempt, amount, request);

  const at_provider = hasUnrecordedRefund(draft, attempt);
  const refunds = findProvider(attempt.provider)?.refunds;
  // After a part has gone back at the provider, a "full" refund there would be for an amount that we do not know.
  const isWhole = amount === attempt.amount_received && attempt.provider_refunded === null;
  const goesByApi = refunds !== undefined && !request.manual && !at_provider && (refunds.partial || isWhole);
  addRefund(draft, attempt, {
    amount,
    sale_amount: at_provider ? paisa(0) : saleAmountOf(draft, attempt, amount),
    at_provider,
    reopens_invoice: request.reopen_invoice ?? true,
    reason: request.reason ?? null,
    request_key: request.requestKey ?? null,
    ...(goesByApi && { status: "pending", next_try_at: draft.now }),
  });
}

/** The part that the provider reports as refunded is a refund that the merchant had already recorded. */
export function matchRefund(draft: Draft, refundId: string): void {
  const refund = draft.attempts.flatMap((attempt) => possibleMatches(draft, attempt)).find(({ id }) => id === refundId);
  if (!refund)
    throw invalid(
      "refund_id",
      "refund_id must be a refund that you completed, of a part that the provider now reports.",
    );
  refund.at_provider = true;
}

export function endRefund(draft: Draft, refund: RefundRow, ending: Ending): void {
  const attempt = draft.attempts.find(({ id }) => id === refund.attempt_id);
  if (!attempt) throw new Error(`Refund ${refund.id} has no attempt.`);
  Object.assign(refund, ending, { next_try_at: null, sending_until: null, completed_at: draft.now });
  draft.events.push({ type: `refund.${ending.status}`, refundId: refund.id });
  if (ending.status === "failed") return;
  if (ending.by_hand && hasUnrecordedRefund(draft, attempt)) flag(draft, "refunded_twice");
  const { amount, id: refund_id, provider_reference: reference } = refund;
  addEntry(draft, attempt, { type: "refund", amount, refund_id, reference, by_hand: ending.by_hand });
}

/** The provider says that the merchant has none of an attempt's money. That ends our open refunds, and explains the rest. */
export function recordFullProviderRefund(draft: Draft, attempt: AttemptRow): void {
  // One that was sent to the provider, and then paid by hand for want of an answer, may have gone through as well.
  const mayBeTwice = (refund: RefundRow): boolean =>
    wentOutsideProvider(refund, attempt) || (refund.by_hand === true && refund.sends > 0);
  if (refundsOf(draft, attempt).some(mayBeTwice)) flag(draft, "refunded_twice");
  const byProvider = { status: "succeeded", by_hand: false } as const;
  for (const refund of refundsOf(draft, attempt).filter(isOpenRefund)) endRefund(draft, refund, byProvider);
  addProviderRefund(draft, attempt, heldOf(attempt));
}

/** Money that the provider has given back, and that no refund of ours explains. */
export function addProviderRefund(draft: Draft, attempt: AttemptRow, amount: Paisa): void {
  if (amount <= 0) return;
  const { kept } = balanceOf(draft);
  const refund = addRefund(draft, attempt, { amount, at_provider: true, reason: "Refunded at the provider" });
  endRefund(draft, refund, { status: "succeeded", by_hand: false });
  if (balanceOf(draft).kept < kept) flag(draft, "reversed");
}
