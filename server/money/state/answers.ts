// What a provider's answer does to an attempt. What follows for the payment is in `status.ts`.
import { paisa } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import type { CheckSource } from "@/server/platform/db/generated";
import type { Verdict } from "@/server/providers/provider";
import { heldOf, refundsOf } from "./balance";
import { addEntry, type Draft, flag, unflag } from "./draft";
import { isPastUsualEnd } from "./poll-schedule";
import { recordFullReturn } from "./refunds";
import type { AttemptRow } from "./rows";

export interface Answered {
  /** The attempt as it stood when the provider was asked, and when that was. */
  asked: AttemptRow;
  askedAt: Date;
  /** "unverifiable" is no answer, from a provider that this merchant has no login to ask. */
  verdict: Verdict | { outcome: "unverifiable" };
  word: string | null;
  source: CheckSource;
}

type Paid = Verdict & { outcome: "paid" };

export function failAttempt(attempt: AttemptRow, failure_code: string): void {
  // The first cause stands, unless it was only that we could not find out.
  if (attempt.status === "failed" && attempt.failure_code !== "UNVERIFIED") return;
  Object.assign(attempt, { status: "failed", failure_code, claimed_at: null } satisfies Partial<AttemptRow>);
}

function recordFee(draft: Draft, attempt: AttemptRow, { fee, time }: Paid): void {
  if (fee === undefined) return;
  attempt.fee ??= paisa(0);
  if (fee > attempt.fee) addEntry(draft, attempt, { type: "fee", amount: fee - attempt.fee, provider_time: time });
}

/** Money that went back without ever having paid for anything. That undoes no sale, so it is no refund object. */
function recordReversal(draft: Draft, attempt: AttemptRow): void {
  addEntry(draft, attempt, { type: "refund", amount: heldOf(attempt) });
  attempt.provider_refunded = "full";
}

/** Money that came and went before we first saw it. */
function recordReversedCharge(draft: Draft, attempt: AttemptRow, amount: number, time?: Date): void {
  addEntry(draft, attempt, { type: "charge", amount, provider_time: time });
  recordReversal(draft, attempt);
}

function onPaid(draft: Draft, attempt: AttemptRow, paid: Paid, { askedAt, source }: Answered, doubt: () => void): void {
  const isFirstSight = attempt.amount_received === 0;
  const more = paid.amount - attempt.amount_received;
  // A person who decided it gave a reference of their own, if any.
  if (isFirstSight || attempt.decided_at) attempt.provider_reference = paid.reference ?? attempt.provider_reference;
  attempt.settled_by ??= source;

  if (isFirstSight && paid.refunded === "full") recordReversedCharge(draft, attempt, more, paid.time);
  else if (attempt.provider_refunded === "full") {
    if (paid.refunded !== "full") doubt();
  } else {
    if (more > 0) addEntry(draft, attempt, { type: "charge", amount: more, provider_time: paid.time });
    // The rest of an amount that was accepted has come after all.
    if (more > 0 && paid.amount === attempt.amount) attempt.accepted_amount = null;
    if (more < 0) doubt();
    else unflag(draft, "provider_disagrees");
    if (paid.refunded === "full") recordFullReturn(draft, attempt);
    else if (attempt.provider_refunded === null && paid.refunded === "partial") {
      attempt.provider_refunded = "partial";
      if (heldOf(attempt) === 0) flag(draft, "refunded_twice");
    } else if (attempt.provider_refunded === null) attempt.unrefunded_at = askedAt;
  }
  recordFee(draft, attempt, paid);
}

/** An answer other than "paid", about money that is in the ledger. */
function onUnpaidWithMoney(draft: Draft, attempt: AttemptRow, { verdict }: Answered, doubt: () => void): void {
  if ((verdict.outcome !== "failed" && verdict.outcome !== "held") || attempt.provider_refunded === "full") return;
  // That is what the provider was saying when a person found the money in the account.
  if (verdict.outcome === "held" && attempt.decided_at) return;
  const wasNeverAccepted = verdict.outcome === "failed" && !tookMoney(attempt.status);
  if (!verdict.reversed && !wasNeverAccepted) {
    if (heldOf(attempt) > 0) doubt();
    return;
  }
  // A reversal is the provider's own act, so no earlier refund by hand was this one.
  if (attempt.provider_refunded === null) attempt.unrefunded_at = new Date(draft.now.getTime() + 1);
  unflag(draft, "provider_disagrees");
  if (wasNeverAccepted && refundsOf(draft, attempt).length === 0) recordReversal(draft, attempt);
  else recordFullReturn(draft, attempt);
}

function onUnpaid(draft: Draft, attempt: AttemptRow, { asked, askedAt, verdict }: Answered): void {
  // The provider once said, or signed, that money had moved. Only a clear word takes that back.
  const mayHaveMoved = attempt.status === "on_hold" || attempt.claimed_at !== null;
  switch (verdict.outcome) {
    case "unconfirmed":
      claim(draft, attempt);
      return;
    case "held":
      if (!attempt.decided_at) Object.assign(attempt, { status: "on_hold", failure_code: null });
      return;
    case "failed":
      // The word of "paid" came after this was asked.
      if (attempt.claimed_at && !asked.claimed_at) return;
      attempt.unpaid_at = askedAt;
      if (verdict.reversed && attempt.claimed_paid) recordReversedCharge(draft, attempt, attempt.amount);
      else failAttempt(attempt, verdict.code);
      return;
    case "pending":
      if (!mayHaveMoved) attempt.unpaid_at = askedAt;
      return;
    case "not_found":
    case "unverifiable":
      if (mayHaveMoved) return;
      attempt.unpaid_at = askedAt;
      if (attempt.gave_up) failAttempt(attempt, "CANCELED_BY_SHOPPER");
      else if (isPastUsualEnd(attempt, askedAt))
        failAttempt(attempt, verdict.outcome === "not_found" ? "ABANDONED" : "UNVERIFIED");
      return;
    case "paid":
    case "unknown":
      return;
  }
}

/** There is a word of "paid" that the provider has yet to confirm. Until it does, the payment waits. */
export function claim(draft: Draft, attempt: AttemptRow): void {
  if (attempt.claimed_at || attempt.decided_at || attempt.amount_received > 0) return;
  Object.assign(attempt, { claimed_at: draft.now, polls_from: draft.now } satisfies Partial<AttemptRow>);
  if (attempt.status === "failed") Object.assign(attempt, { status: "pending", failure_code: null });
}

export function applyAnswer(draft: Draft, attempt: AttemptRow, answered: Answered): void {
  const { asked, verdict, word } = answered;
  // Another check has recorded money since this one was asked, so it may be the older of the two.
  const isStale =
    asked.amount_received !== attempt.amount_received || asked.provider_refunded !== attempt.provider_refunded;
  if (isStale && verdict.outcome !== "paid") return;
  const isNewWord = word !== attempt.provider_status;
  const doubt = (): void => {
    if (isNewWord && !isStale) flag(draft, "provider_disagrees");
  };

  if (verdict.outcome === "paid") onPaid(draft, attempt, verdict, answered, doubt);
  else if (attempt.amount_received > 0) onUnpaidWithMoney(draft, attempt, answered, doubt);
  else onUnpaid(draft, attempt, answered);
  if (word !== null && (!isStale || draft.entries.length > 0)) attempt.provider_status = word;
}
