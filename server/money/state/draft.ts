import { type Paisa, paisa } from "@/lib/money";
import type { EventType } from "@/lib/schemas/event";
import type { ReviewReason } from "@/lib/schemas/review";
import { taxHeldBy } from "./balance";
import type { AttemptRow, EntryRow, State } from "./rows";

export interface Context {
  now: Date;
  newId(prefix: string): string;
  newAttemptId(): string;
  /** If this change pays the payment, its stock has gone to others. */
  isOversold?: boolean;
  /** Or what it was to pay is void, or has been paid another way. */
  isUnowed?: boolean;
}

/** A copy of a payment's state that a transition works on, with what it has to record. */
export interface Draft extends State, Context {
  entries: EntryRow[];
  /** The VAT in all of its entries so far. */
  taxEntered: number;
  /** About the payment, unless it names a refund. */
  events: { type: EventType; refundId?: string }[];
}

type Movement = Pick<EntryRow, "type"> &
  Partial<Pick<EntryRow, "by_hand" | "refund_id" | "provider_time">> & {
    /** Without a sign. */
    amount: number;
    reference?: string | null;
  };

/** The only way that money moves: an attempt's sums change together with the entry that explains them. */
export function addEntry(draft: Draft, attempt: AttemptRow, { type, amount, reference, ...facts }: Movement): void {
  const sum = ({ charge: "amount_received", refund: "refunded_amount", fee: "fee" } as const)[type];
  attempt[sum] = paisa((attempt[sum] ?? 0) + amount);
  const tax_amount = paisa(taxHeldBy(draft) - draft.taxEntered);
  draft.taxEntered += tax_amount;
  draft.entries.push({
    id: draft.newId("le"),
    merchant_id: attempt.merchant_id,
    mode: attempt.mode,
    type,
    amount: paisa(type === "charge" ? amount : -amount),
    tax_amount,
    is_fee_known: false,
    provider: attempt.provider,
    by_hand: facts.by_hand ?? false,
    payment_id: attempt.payment_id,
    attempt_id: attempt.id,
    refund_id: facts.refund_id ?? null,
    provider_reference: reference ?? attempt.provider_reference,
    provider_time: facts.provider_time ?? null,
    created_at: draft.now,
  });
}

/** Records a fee as far as it is more than is known. No provider says that it has given one back. */
export function recordFee(draft: Draft, attempt: AttemptRow, fee: Paisa, provider_time?: Date): void {
  attempt.fee ??= paisa(0);
  if (fee > attempt.fee) addEntry(draft, attempt, { type: "fee", amount: fee - attempt.fee, provider_time });
}

/** Keeps something that happened before a person, until they mark it as dealt with. */
export function flag({ payment }: Draft, reason: ReviewReason): void {
  if (!payment.unreviewed.includes(reason)) payment.unreviewed.push(reason);
}

export function unflag({ payment }: Draft, ...reasons: ReviewReason[]): void {
  payment.unreviewed = payment.unreviewed.filter((reason) => !reasons.includes(reason));
}
