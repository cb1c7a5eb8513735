// What a payment's money adds up to. Its status and what is to be given back follow from this alone.
import { type Paisa, paisa, shareOf, sum } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import type { AttemptRow, RefundRow, State } from "./rows";

/** What an attempt took, less what was recorded by mistake and undone. */
export function receivedBy(attempt: AttemptRow): Paisa {
  return paisa(attempt.amount_received - attempt.undone_amount);
}

/** What the merchant still has of an attempt's money. */
export function heldOf(attempt: AttemptRow): Paisa {
  return paisa(attempt.amount_received - attempt.refunded_amount);
}

export function isOpenRefund({ status }: RefundRow): boolean {
  return status === "pending" || status === "requires_action";
}

export function refundsOf({ refunds }: State, attempt: AttemptRow): RefundRow[] {
  return refunds.filter(({ attempt_id }) => attempt_id === attempt.id);
}

/** What is left of an attempt's money, counting refunds that are still under way. */
export function refundableOf(state: State, attempt: AttemptRow): Paisa {
  return paisa(heldOf(attempt) - sum(refundsOf(state, attempt).filter(isOpenRefund), ({ amount }) => amount));
}

/** The provider still had all of the money after this refund was completed, so it was paid from somewhere else. */
export function wentOutsideProvider(refund: RefundRow, { unrefunded_at }: AttemptRow): boolean {
  const { by_hand, at_provider, completed_at } = refund;
  return (
    by_hand === true && !at_provider && completed_at !== null && unrefunded_at !== null && completed_at < unrefunded_at
  );
}

/** The provider has given back a part that no refund of ours explains, and only the merchant can say how much. */
export function hasUnrecordedRefund(state: State, attempt: AttemptRow): boolean {
  const explains = (refund: RefundRow): boolean =>
    refund.status !== "failed" && refund.amount < attempt.amount_received && !wentOutsideProvider(refund, attempt);
  return attempt.provider_refunded === "partial" && heldOf(attempt) > 0 && !refundsOf(state, attempt).some(explains);
}

/** The refunds that may be that part after all, if the provider made one of them later than the merchant recorded it. */
export function possibleMatches(state: State, attempt: AttemptRow): RefundRow[] {
  if (!hasUnrecordedRefund(state, attempt)) return [];
  return refundsOf(state, attempt).filter((refund) => wentOutsideProvider(refund, attempt));
}

/** Money that is recorded, and has been neither accepted nor given back. */
export function holdsOtherAmount(attempt: AttemptRow): boolean {
  return attempt.status === "on_hold" && heldOf(attempt) > 0;
}

export interface Balance {
  /** The attempt that pays the payment. */
  payer: AttemptRow | undefined;
  /** What counts as payment in full. */
  price: Paisa;
  /** The price, less what the merchant has chosen to refund. */
  due: Paisa;
  /** As much of that as the merchant has. Any attempt that paid counts, so money that leaves takes a duplicate first. */
  kept: Paisa;
  /** What those attempts hold beyond it. */
  surplus: Paisa;
}

/** How much of the sale has been refunded. */
function takenBackBy(refunds: RefundRow[]): Paisa {
  return sum(refunds, ({ status, sale_amount }) => (status === "succeeded" ? sale_amount : 0));
}

export function balanceOf({ payment, attempts, refunds }: State): Balance {
  const payer = attempts.find(({ status }) => status === "succeeded");
  const price = payer?.accepted_amount ?? payment.total_amount;
  const due = paisa(Math.max(0, price - takenBackBy(refunds)));
  const held = sum(attempts, (attempt) => (tookMoney(attempt.status) ? heldOf(attempt) : 0));
  const kept = paisa(Math.min(due, held));
  return { payer, price, due, kept, surplus: paisa(held - kept) };
}

/**
 * The VAT in the money held: its share of the total, less what was refunded of the sale. A duplicate has none. It changes
 * only together with an entry, and the entry carries the difference.
 */
export function taxHeldBy(state: State): Paisa {
  const { payment, attempts, refunds } = state;
  const { tax_amount, total_amount } = payment;
  if (!tax_amount) return paisa(0);
  const takenBack = takenBackBy(refunds);
  const acceptedBeyond = Math.max(0, balanceOf(state).price - total_amount);
  const missing = Math.min(total_amount, Math.max(0, total_amount - sum(attempts, heldOf), takenBack - acceptedBeyond));
  return paisa(tax_amount - shareOf(tax_amount, missing, total_amount));
}

/** Whether nothing pays the payment now, so that money held for another amount could. */
export function wantsPayer(state: State): boolean {
  const { due, kept } = balanceOf(state);
  return due > 0 && kept === 0;
}

/** The merchant's open refunds of a surplus, with how much of it each gives back. */
export function surplusRefunds({ attempts, refunds }: State): { refund: RefundRow; amount: number }[] {
  const isOfPaidAttempt = ({ attempt_id }: RefundRow): boolean =>
    attempts.some(({ id, status }) => id === attempt_id && tookMoney(status));
  return refunds
    .filter((refund) => isOpenRefund(refund) && !refund.at_provider && isOfPaidAttempt(refund))
    .map((refund) => ({ refund, amount: refund.amount - refund.sale_amount }))
    .filter(({ amount }) => amount > 0);
}

/** The surplus that no refund is under way for. It is negative when the provider has since taken that money back. */
export function unpromisedSurplus(state: State): number {
  return balanceOf(state).surplus - sum(surplusRefunds(state), ({ amount }) => amount);
}
