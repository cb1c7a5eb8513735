// A code can be paid more than once. Each further payment becomes an attempt of its own, so that it is recorded, told
// and given back as any duplicate is.
import type { Transfer, Verdict } from "@/server/providers/provider";
import { type Answered, applyAnswer, restsOnWord } from "./answers";
import { unpaidAttempt } from "./attempts";
import { refundsOf } from "./balance";
import type { Draft } from "./draft";
import type { AttemptRow } from "./rows";

type Listed = NonNullable<(Verdict & { outcome: "paid" })["listed"]>;
type Matched = Transfer & { attempt: AttemptRow };

function addRepeat(draft: Draft, first: AttemptRow, { reference }: Transfer): AttemptRow {
  const { provider, environment, credential_id, account, provider_handle } = first;
  const fields = { provider, environment, credential_id, account, provider_handle, next_action: null };
  const attempt = unpaidAttempt(draft.payment, { ...fields, id: draft.newAttemptId(), created_at: draft.now });
  Object.assign(attempt, { repeat_of: first.id, provider_reference: reference } satisfies Partial<AttemptRow>);
  draft.attempts.push(attempt);
  return attempt;
}

/** By the provider's reference, because a list may come in any order. */
function match(draft: Draft, first: AttemptRow, transfers: Transfer[]): Matched[] {
  const isTaken = first.amount_received > 0 && !restsOnWord(first);
  const known = draft.attempts.filter((attempt) => (attempt === first ? isTaken : attempt.repeat_of === first.id));
  const attemptOf = ({ reference }: Transfer): AttemptRow | undefined =>
    known.find((one) => one.provider_reference === reference);
  const fresh = transfers.filter((transfer) => !attemptOf(transfer));
  const own = isTaken ? undefined : (fresh.find(({ amount }) => amount === first.amount) ?? fresh[0]);
  return transfers.map((transfer) => ({
    ...transfer,
    attempt: attemptOf(transfer) ?? (transfer === own ? first : addRepeat(draft, first, transfer)),
  }));
}

/**
 * A list does not say which transfer a refund was of. So it is put down to what is known to have gone back, then to
 * what the merchant has set about refunding, and then to the latest.
 */
function inOrderOfRefunds(draft: Draft, matched: Matched[]): Matched[] {
  const place = ({ attempt }: Matched): number => {
    if (attempt.provider_refunded) return attempt.provider_refunded === "full" ? 0 : 1;
    return refundsOf(draft, attempt).some(({ status }) => status !== "failed") ? 2 : 3;
  };
  const age = ({ attempt }: Matched): number => draft.attempts.indexOf(attempt);
  return matched.toSorted((a, b) => place(a) - place(b) || age(b) - age(a));
}

export function applyTransfers(
  draft: Draft,
  first: AttemptRow,
  answered: Answered,
  { transfers, returned }: Listed,
): void {
  let left: number = returned;
  for (const { attempt, amount, reference } of inOrderOfRefunds(draft, match(draft, first, transfers))) {
    const back = Math.min(left, amount);
    left -= back;
    const refunded = back === 0 ? undefined : back === amount ? "full" : "partial";
    const asked = attempt === first ? answered.asked : { ...attempt };
    applyAnswer(draft, attempt, { ...answered, asked, verdict: { outcome: "paid", amount, reference, refunded } });
  }
}
