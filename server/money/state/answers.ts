// What a provider's answer does to an attempt. What follows for the payment is in `status.ts`.
import { paisa } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import type { CheckSource } from "@/server/platform/db/generated";
import type { Listing, Verdict } from "@/server/providers/provider";
import { heldOf, receivedBy, refundableOf, refundsOf } from "./balance";
import { addEntry, type Draft, flag, recordFee, unflag } from "./draft";
import { isPastUsualEnd } from "./poll-schedule";
import { recordFullProviderRefund } from "./refunds";
import type { AttemptRow } from "./rows";

export interface Answered {
  /** The attempt as it stood when the provider was asked, and when that was. */
  asked: AttemptRow;
  askedAt: Date;
  /** "unverifiable" is no answer, from a provider that this merchant has no login to ask. */
  verdict: Verdict | { outcome: "unverifiable" };
  listing?: Listing;
  word: string | null;
  source: CheckSource;
}

type Paid = Verdict & { outcome: "paid" };

export function failAttempt(attempt: AttemptRow, failure_code: string): void {
  // The first cause stands, unless it was only that we could not find out.
  if (attempt.status === "failed" && attempt.failure_code !== "UNVERIFIED") return;
  Object.assign(attempt, { status: "failed", failure_code, claimed_at: null } satisfies Partial<AttemptRow>);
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

/** Its charge is a person's word, which the provider has never confirmed. */
export function restsOnWord({ decided_at, amount_received, unrefunded_at, provider_refunded }: AttemptRow): boolean {
  return decided_at !== null && amount_received > 0 && unrefunded_at === null && provider_refunded === null;
}

/** Takes out what a person said had come, and the provider says did not. Nobody was refunded, so it is no refund object. */
function undoCharge(draft: Draft, attempt: AttemptRow, excess: number): void {
  const amount = Math.min(excess, refundableOf(draft, attempt));
  if (amount < excess) flag(draft, "provider_disagrees");
  if (amount === 0) return;
  addEntry(draft, attempt, { type: "refund", amount });
  attempt.undone_amount = paisa(attempt.undone_amount + amount);
  flag(draft, "corrected");
}

function recordFullReturn(draft: Draft, attempt: AttemptRow): void {
  attempt.provider_refunded = "full";
  recordFullProviderRefund(draft, attempt);
}

function onPaid(draft: Draft, attempt: AttemptRow, paid: Paid, { askedAt, source }: Answered, isNews: boolean): void {
  const isFirstSight = attempt.amount_received === 0;
  const more = paid.amount - receivedBy(attempt);
  // A person who decided it gave a reference of their own, if any.
  if (isFirstSight || attempt.decided_at) attempt.provider_reference = paid.reference ?? attempt.provider_reference;
  attempt.settled_by ??= source;

  if (isFirstSight && paid.refunded === "full") recordReversedCharge(draft, attempt, more, paid.time);
  else if (attempt.provider_refunded === "full") {
    if (paid.refunded !== "full" && isNews) flag(draft, "provider_disagrees");
  } else {
    if (more > 0) addEntry(draft, attempt, { type: "charge", amount: more, provider_time: paid.time });
    // The rest of an amount that was accepted has come after all.
    if (more > 0 && paid.amount === attempt.amount) attempt.accepted_amount = null;
    if (more >= 0) unflag(draft, "provider_disagrees");
    else if (restsOnWord(attempt)) undoCharge(draft, attempt, -more);
    else if (isNews) flag(draft, "provider_disagrees");
    if (paid.refunded === "full") recordFullReturn(draft, attempt);
    else if (attempt.provider_refunded === null && paid.refunded === "partial") {
      attempt.provider_refunded = "partial";
      if (heldOf(attempt) === 0) flag(draft, "refunded_twice");
    } else if (attempt.provider_refunded === null) attempt.unrefunded_at = askedAt;
  }
  if (paid.fee !== undefined) recordFee(draft, attempt, paid.fee, paid.time);
}

/** The provider has taken the money back, or says that it never handed it over. */
function onReversed(draft: Draft, attempt: AttemptRow, { verdict }: Answered): void {
  // A reversal is the provider's own act, so no earlier refund by hand was this one.
  if (attempt.provider_refunded === null) attempt.unrefunded_at = new Date(draft.now.getTime() + 1);
  unflag(draft, "provider_disagrees");
  if (verdict.outcome === "held") {
    // The merchant does not have it, but the provider may yet hand it over.
    attempt.undone_amount = paisa(attempt.undone_amount + heldOf(attempt));
    recordFullProviderRefund(draft, attempt);
  } else if (!tookMoney(attempt.status) && refundsOf(draft, attempt).length === 0) recordReversal(draft, attempt);
  else recordFullReturn(draft, attempt);
}

/** An answer that is news and is not "paid", about money that is in the ledger. */
function onUnpaidWithMoney(draft: Draft, attempt: AttemptRow, answered: Answered): void {
  const { verdict } = answered;
  const isOnWord = restsOnWord(attempt);
  const isReversed =
    verdict.outcome === "failed"
      ? verdict.reversed || !tookMoney(attempt.status)
      : verdict.outcome === "held" && verdict.reversed && !isOnWord;
  if (attempt.provider_refunded === "full") return;
  const isPlainMistake = isOnWord && verdict.outcome === "failed" && refundsOf(draft, attempt).length === 0;
  if (isPlainMistake) undoCharge(draft, attempt, heldOf(attempt));
  else if (isReversed) onReversed(draft, attempt, answered);
  else if (heldOf(attempt) > 0 && (isOnWord || verdict.outcome === "failed" || verdict.outcome === "held"))
    flag(draft, "provider_disagrees");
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

/** What tells one clear answer from another. An answer that is not clear has none. */
function gistOf({ verdict, word }: Answered): string | null {
  if (["unknown", "unverifiable", "unconfirmed"].includes(verdict.outcome)) return null;
  return [verdict.outcome, word, ...(verdict.outcome === "paid" ? [verdict.amount] : [])].join(" ");
}

export function applyAnswer(draft: Draft, attempt: AttemptRow, answered: Answered): void {
  const { asked, verdict, word } = answered;
  // Another check has recorded money since this one was asked, so it may be the older of the two.
  const isStale = (["amount_received", "undone_amount", "provider_refunded"] as const).some(
    (name) => asked[name] !== attempt[name],
  );
  if (isStale && (verdict.outcome !== "paid" || asked.undone_amount !== attempt.undone_amount)) return;
  // Or it has heard "failed", which may be this money going back. So ask once more.
  const isOvertaken = asked.status !== "failed" && attempt.status === "failed" && attempt.amount_received === 0;
  if (isOvertaken && !attempt.decided_at && verdict.outcome === "paid" && verdict.refunded !== "full") {
    attempt.claimed_paid ||= verdict.amount === attempt.amount;
    claim(draft, attempt);
    return;
  }

  const gist = gistOf(answered);
  const isNews = !isStale && gist !== null && gist !== attempt.last_verdict;
  if (verdict.outcome === "paid") onPaid(draft, attempt, verdict, answered, isNews);
  else if (attempt.amount_received === 0) onUnpaid(draft, attempt, answered);
  else if (isNews) onUnpaidWithMoney(draft, attempt, answered);
  if (isStale && draft.entries.length === 0) return;
  attempt.provider_status = word ?? attempt.provider_status;
  // A person who decides an attempt while the provider is silent has seen no answer, so any later one is news.
  if (gist !== null || attempt.amount_received === 0) attempt.last_verdict = gist;
}
