import { tookMoney } from "@/lib/schemas/payment";
import type { CheckSource } from "@/server/platform/db/generated";
import { updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Answer, Verdict } from "@/server/providers/provider";
import { askProvider, isNoAnswer, type NoAnswer } from "./ask-provider";
import { logAttempt, storableWord } from "./attempt-log";
import { changePayment } from "./change";
import { recordFullRefund } from "./end-refund";
import { loadPayment, type PaymentRows } from "./queries";
import type { AttemptRow } from "./rows";

export interface Checked {
  answer: Answer | NoAnswer;
  rows: PaymentRows;
  attempt: AttemptRow;
}

function verdictOf(answer: Answer | NoAnswer): Verdict {
  if (isNoAnswer(answer)) return { outcome: "unknown" };
  return answer.outcome === "paid" ? { ...answer, reference: storableWord(answer.reference) } : answer;
}

/** Applies what a provider said about an attempt, and keeps it for the payment's story. */
export function recordAnswer(
  tenant: Tenant,
  asked: AttemptRow,
  answer: Answer | NoAnswer,
  { source, isLastPoll = false }: { source: CheckSource; isLastPoll?: boolean },
): Promise<Checked> {
  return inTransaction(tenant, async (tx) => {
    const rows = await changePayment(tx, asked.payment_id, {
      type: "verdict",
      attemptId: asked.id,
      verdict: verdictOf(answer),
      word: storableWord(answer.word),
      source,
      isLastPoll,
    });
    const attempt = rows.attempts.find(({ id }) => id === asked.id) ?? asked;
    await logAttempt(tx, asked.id, {
      kind: "status",
      source,
      outcome: answer.outcome,
      word: answer.word,
      detail: answer.detail,
    });
    if (tookMoney(attempt.status))
      await updateOwn(tx, "attempts").set({ next_poll_at: null }).where("id", "=", asked.id).execute();
    if (attempt.provider_refunded !== "full" || attempt.refunded_amount === attempt.amount)
      return { answer, rows, attempt };
    await recordFullRefund(tx, attempt);
    return { answer, rows: await loadPayment(tx, asked.payment_id), attempt };
  });
}

export async function checkAttempt(tenant: Tenant, attempt: AttemptRow, source: CheckSource): Promise<Checked> {
  return recordAnswer(tenant, attempt, await askProvider(tenant, attempt), { source });
}
