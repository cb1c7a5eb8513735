// What a person can do about a difference. Each is in the audit log.
import { AppError, notFound } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import { changePayment } from "@/server/money/payments/change";
import { checkAttempt } from "@/server/money/payments/settle";
import { audit } from "@/server/platform/audit/record";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { findAttempt, isUnanswered, takeFee } from "./check-line";
import { listFindings } from "./findings";
import { type LineRow, loadStatement } from "./rows";
import { matchAgain } from "./task";

/** A finding of a statement. */
interface Subject {
  statementId: string;
  subject: string;
}

function loadLine(tenant: Tenant, { statementId, subject }: Subject): Promise<LineRow> {
  return selectOwn(tenant, "statement_lines")
    .selectAll()
    .where((where) => where.and({ statement_id: statementId, fingerprint: subject }))
    .executeTakeFirstOrThrow(() => notFound("line"));
}

type Decision = Partial<Record<"attempt_id" | "pooled_day" | "note", string | null>>;

async function saveDecision(tx: Tenant, { statementId, subject }: Subject, decision: Decision): Promise<void> {
  const { provider } = await loadStatement(tx, statementId);
  await tx.db
    .insertInto("statement_decisions")
    .values({ ...owner(tx), provider, subject, ...decision })
    .onConflict((conflict) => conflict.columns(["merchant_id", "mode", "provider", "subject"]).doUpdateSet(decision))
    .execute();
}

/** With a note, a difference no longer keeps its month open. Null takes the note back. The ledger stays as it is. */
export function explainFinding(tenant: Tenant, about: Subject, note: string | null): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const [finding] = await listFindings(tx, about.statementId, { subject: about.subject });
    if (!finding) throw notFound("line");
    await saveDecision(tx, about, { note });
    await audit(
      tx,
      "statement.explained",
      `${formatRupees(finding.amount)} ${finding.provider_reference ?? ""}: ${note ?? "none"}`,
    );
  });
}

/** Agrees with a line's suggestion, or takes that back. It pays nothing. */
export function decideSuggestion(tenant: Tenant, about: Subject, isRight: boolean): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const { suggested_attempt_id, suggested_day, amount, provider_reference } = await loadLine(tx, about);
    if (isRight && !suggested_attempt_id && !suggested_day)
      throw new AppError("invalid_request", "This line no longer has a suggestion. Look at it again.");
    await saveDecision(tx, about, {
      attempt_id: isRight ? suggested_attempt_id : null,
      pooled_day: isRight ? suggested_day : null,
    });
    await matchAgain(tx, about.statementId);
    await audit(
      tx,
      isRight ? "statement.matched" : "statement.unmatched",
      `${formatRupees(amount)} ${provider_reference ?? ""}`,
    );
  });
}

/** Records a line's money on a person's word, where the provider cannot be asked. It is asked once more first. */
export async function confirmLine(tenant: Tenant, about: Subject): Promise<void> {
  const refuse = (message: string): AppError => new AppError("payment_not_resolvable", message);
  const line = await loadLine(tenant, about);
  const attempt = await findAttempt(tenant, line.attempt_id);
  if (!attempt) throw refuse("This line names no attempt of yours, so there is nothing to confirm.");
  if (attempt.amount_received > 0) return;
  const recorded = selectOwn(tenant, "attempts")
    .select("id")
    .where((where) => where.and({ provider: attempt.provider, provider_reference: line.provider_reference ?? "" }));
  if (await recorded.whereRef("amount_received", ">", "undone_amount").executeTakeFirst())
    throw refuse("Money with this reference is in the ledger already.");
  const checked = await checkAttempt(tenant, attempt, "manual");
  if (checked.attempt.amount_received > 0) return takeFee(tenant, line, checked.attempt);
  if (!isUnanswered(checked)) throw refuse("The provider says that it did not take this money. Take it up with them.");
  await inTransaction(tenant, async (tx) => {
    const { amount, provider_reference: reference } = line;
    const { attempts } = await changePayment(tx, attempt.payment_id, {
      type: "confirm",
      attemptId: attempt.id,
      amount,
      reference,
    });
    await takeFee(tx, line, attempts.find(({ id }) => id === attempt.id) ?? attempt);
    await audit(tx, "payment.marked_paid", `${formatRupees(amount)} for ${attempt.payment_id}`);
  });
}
