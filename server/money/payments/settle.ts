import type { Answered } from "@/server/money/state/answers";
import type { AttemptRow, State } from "@/server/money/state/rows";
import type { CheckSource } from "@/server/platform/db/generated";
import { selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Answer } from "@/server/providers/provider";
import { askProvider, isNoAnswer, type NoAnswer } from "./ask-provider";
import { logAttempt, storableWord } from "./attempt-log";
import { changePayment } from "./change";

export interface Checked {
  answer: Answer | NoAnswer;
  state: State;
  attempt: AttemptRow;
}

function verdictOf(answer: Answer | NoAnswer): Answered["verdict"] {
  if (isNoAnswer(answer)) return { outcome: answer.outcome === "no_status_login" ? "unverifiable" : "unknown" };
  if (answer.outcome !== "paid") return answer;
  // "Paid", for nothing, is not an answer that we understand.
  return answer.amount > 0 ? { ...answer, reference: storableWord(answer.reference) } : { outcome: "unknown" };
}

/** Applies what a provider said about an attempt, and keeps it for the payment's story. */
export function recordAnswer(
  tenant: Tenant,
  asked: AttemptRow,
  answer: Answer | NoAnswer,
  source: CheckSource,
  askedAt: Date = tenant.now(),
): Promise<Checked> {
  return inTransaction(tenant, async (tx) => {
    const { outcome, word, detail } = answer;
    const state = await changePayment(tx, asked.payment_id, {
      type: "answered",
      asked,
      askedAt,
      verdict: verdictOf(answer),
      listing: "listing" in answer ? answer.listing : undefined,
      word: storableWord(word),
      source,
    });
    await logAttempt(tx, asked.id, { kind: "status", source, outcome, word, detail });
    return { answer, state, attempt: state.attempts.find(({ id }) => id === asked.id) ?? asked };
  });
}

/** A further payment of a code is asked about through the attempt that made the code. */
export async function checkAttempt(tenant: Tenant, attempt: AttemptRow, source: CheckSource): Promise<Checked> {
  const asked = attempt.repeat_of
    ? await selectOwn(tenant, "attempts", { id: attempt.repeat_of }).selectAll().executeTakeFirstOrThrow()
    : attempt;
  const askedAt = tenant.now();
  return recordAnswer(tenant, asked, await askProvider(tenant, asked), source, askedAt);
}
