// A code can be paid more than once. Each further payment becomes an attempt of its own, so that it is recorded, told
// and given back as any duplicate is.
import { paisa, sum } from "@/lib/money";
import type { Listing, Transfer } from "@/server/providers/provider";
import { type Answered, applyAnswer, restsOnWord } from "./answers";
import { unpaidAttempt } from "./attempts";
import { hasUnrecordedRefund, refundableOf, refundsOf, wentOutsideProvider } from "./balance";
import type { Draft } from "./draft";
import { addProviderRefund } from "./refunds";
import type { AttemptRow } from "./rows";

/** One that is stuck has an attempt only if it was once counted as paid. */
type Matched = Transfer & { isStuck: boolean; attempt: AttemptRow | undefined };

function addRepeat(draft: Draft, first: AttemptRow, { reference }: Transfer): AttemptRow {
  const { provider, environment, credential_id, account, provider_handle } = first;
  const fields = { provider, environment, credential_id, account, provider_handle, next_action: null };
  const attempt = unpaidAttempt(draft.payment, { ...fields, id: draft.newAttemptId(), created_at: draft.now });
  Object.assign(attempt, { repeat_of: first.id, provider_reference: reference } satisfies Partial<AttemptRow>);
  draft.attempts.push(attempt);
  return attempt;
}

/** By the provider's reference, because a list may come in any order. */
function match(draft: Draft, first: AttemptRow, { credited, stuck }: Listing): Matched[] {
  const isTaken = first.amount_received > 0 && !restsOnWord(first);
  const known = draft.attempts.filter((attempt) => (attempt === first ? isTaken : attempt.repeat_of === first.id));
  const attemptOf = ({ reference }: Transfer): AttemptRow | undefined =>
    known.find((one) => one.provider_reference === reference);
  const fresh = credited.filter((transfer) => !attemptOf(transfer));
  const own = isTaken ? undefined : (fresh.find(({ amount }) => amount === first.amount) ?? fresh[0]);
  return [
    ...stuck.map((transfer) => ({ ...transfer, isStuck: true, attempt: attemptOf(transfer) })),
    ...credited.map((transfer) => ({
      ...transfer,
      isStuck: false,
      attempt: attemptOf(transfer) ?? (transfer === own ? first : addRepeat(draft, first, transfer)),
    })),
  ];
}

/** A list does not say which transfer a refund was of. It is put down to the likeliest, and among equals to the latest. */
function inOrderOfRefunds(draft: Draft, matched: Matched[]): Matched[] {
  function place({ attempt, isStuck, amount }: Matched): number {
    if (!attempt || isStuck) return 3;
    if (attempt.provider_refunded) return attempt.provider_refunded === "full" ? 0 : 1;
    if (refundsOf(draft, attempt).some(({ status, at_provider }) => status !== "failed" && !at_provider)) return 2;
    const mayPay = attempt.status === "succeeded" || (amount === attempt.amount && attempt.status !== "duplicate");
    return mayPay ? 5 : 4;
  }
  const age = ({ attempt }: Matched): number => (attempt ? draft.attempts.indexOf(attempt) : 0);
  return matched.toSorted((a, b) => place(a) - place(b) || age(b) - age(a));
}

/** A person records the first part, since only they know what it was of. The list tells of any more. */
function recordFurtherPart(draft: Draft, attempt: AttemptRow, returned: number): void {
  if (attempt.provider_refunded !== "partial" || hasUnrecordedRefund(draft, attempt)) return;
  const ours = refundsOf(draft, attempt).filter((one) => one.status !== "failed" && !wentOutsideProvider(one, attempt));
  const explained = sum(ours, ({ amount }) => amount) - attempt.undone_amount;
  addProviderRefund(draft, attempt, paisa(Math.min(returned - explained, refundableOf(draft, attempt))));
}

export function applyListing(draft: Draft, first: AttemptRow, answered: Answered, listing: Listing): void {
  const matched = match(draft, first, listing);
  const isAboutFirst = matched.some(({ attempt }) => attempt === first);
  if (!isAboutFirst && listing.credited.length === 0) applyAnswer(draft, first, answered);
  let left: number = listing.returned;
  for (const { attempt, amount, reference, isStuck } of inOrderOfRefunds(draft, matched)) {
    const back = Math.min(left, amount);
    left -= back;
    if (!attempt) continue;
    const refunded = back === 0 ? undefined : back === amount ? "full" : "partial";
    const verdict: Answered["verdict"] = isStuck
      ? { outcome: "held", reversed: true }
      : { outcome: "paid", amount, reference, refunded };
    applyAnswer(draft, attempt, { ...answered, asked: attempt === first ? answered.asked : { ...attempt }, verdict });
    if (!isStuck) recordFurtherPart(draft, attempt, back);
  }
}
