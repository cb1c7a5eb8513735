// What a line makes us do. A statement alone never pays a payment: it makes us ask the provider, and it gives fees.
import { isRecorded } from "@/lib/recorded-methods";
import { isNoAnswer } from "@/server/money/payments/ask-provider";
import { changePayment } from "@/server/money/payments/change";
import { type Checked, checkAttempt } from "@/server/money/payments/settle";
import type { AttemptRow } from "@/server/money/state/rows";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { LineRow } from "./rows";

/** The provider has said neither that it took the money nor that it did not. */
export function isUnanswered({ answer }: Checked): boolean {
  return isNoAnswer(answer) || ["unknown", "unconfirmed", "held"].includes(answer.outcome);
}

export function findAttempt(tenant: Tenant, id: string | null): Promise<AttemptRow | undefined> {
  return selectOwn(tenant, "attempts").selectAll().where("id", "=", id).executeTakeFirst();
}

const receivedBy = ({ amount_received, undone_amount }: AttemptRow): number => amount_received - undone_amount;

/** A fee is set to what the line says, and not added to, so a crash or another file records none twice. */
export async function takeFee(
  tenant: Tenant,
  { attempt_id, amount, fee, time }: LineRow,
  attempt: AttemptRow,
): Promise<void> {
  if (attempt.id !== attempt_id || receivedBy(attempt) !== amount || fee === null) return;
  await changePayment(tenant, attempt.payment_id, {
    type: "fee_stated",
    attemptId: attempt.id,
    fee,
    time: time ?? undefined,
  });
}

export async function checkLine(tenant: Tenant, line: LineRow): Promise<void> {
  const stored = await findAttempt(tenant, line.attempt_id ?? line.suggested_attempt_id);
  const mustAsk = stored !== undefined && receivedBy(stored) < line.amount && !isRecorded(stored.provider);
  const checked = mustAsk ? await checkAttempt(tenant, stored, "manual") : undefined;
  const attempt = checked ? checked.state.attempts.find(({ id }) => id === stored?.id) : stored;
  if (attempt) await takeFee(tenant, line, attempt);
  await updateOwn(tenant, "statement_lines")
    .set({ needs_check: false, is_unanswered: checked !== undefined && isUnanswered(checked) })
    .where((where) => where.and({ statement_id: line.statement_id, row_number: line.row_number }))
    .execute();
}
