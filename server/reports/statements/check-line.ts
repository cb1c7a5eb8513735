// What a line makes us do. A statement alone never pays a payment: it makes us ask the provider, and it gives fees.

import { sql } from "kysely";
import { after, DAY } from "@/lib/dates";
import { paisa } from "@/lib/money";
import { isRecorded } from "@/lib/recorded-methods";
import { isNoAnswer } from "@/server/money/payments/ask-provider";
import { changePayment } from "@/server/money/payments/change";
import { type Checked, checkAttempt } from "@/server/money/payments/settle";
import { receivedBy } from "@/server/money/state/balance";
import type { AttemptRow } from "@/server/money/state/rows";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { LineRow } from "./rows";
import { windowOf } from "./suggest";

/** The provider has said neither that it took the money nor that it did not. */
export function isUnanswered({ answer }: Checked): boolean {
  return isNoAnswer(answer) || ["unknown", "unconfirmed", "held"].includes(answer.outcome);
}

export function findAttempt(tenant: Tenant, id: string | null): Promise<AttemptRow | undefined> {
  return selectOwn(tenant, "attempts", { id }).selectAll().executeTakeFirst();
}

/**
 * A fee is set to what the line says, and not added to, so a crash or another file records none twice. It is for good,
 * so none is taken on a match that a person guessed, and can take back.
 */
export async function takeFee(tenant: Tenant, line: LineRow, attempt: AttemptRow): Promise<void> {
  const { attempt_id, amount, fee, time, fingerprint: subject } = line;
  if (attempt.id !== attempt_id || receivedBy(attempt) !== amount || fee === null) return;
  const guessed = selectOwn(tenant, "statement_decisions")
    .select("subject")
    .where((where) => where.and({ provider: attempt.provider, subject, attempt_id }));
  if (await guessed.executeTakeFirst()) return;
  await changePayment(tenant, attempt.payment_id, {
    type: "fee_stated",
    attemptId: attempt.id,
    fee,
    time: time ?? undefined,
  });
}

/** How many more attempts are asked about, when the likeliest turns out to be unpaid. */
const MORE_GUESSES = 4;

async function askAboutOthers(tenant: Tenant, line: LineRow, { id, provider }: AttemptRow): Promise<void> {
  const near = windowOf(line);
  if (!near) return;
  const [from, to] = [new Date(near.middle - near.reach), new Date(near.middle + near.reach)];
  const payments = selectOwn(tenant, "payments")
    .select("id")
    .where("created_at", ">=", after(from, -DAY))
    .where("created_at", "<=", to);
  const others = await selectOwn(tenant, "attempts")
    .selectAll()
    .where("payment_id", "in", payments.where("total_amount", "=", line.amount))
    .where((where) =>
      where
        .and({ provider, amount_received: paisa(0) })
        .and("id", "<>", id)
        .and(where.between("created_at", from, to)),
    )
    .orderBy(sql`abs(extract(epoch from created_at - ${new Date(near.middle)}::timestamptz))`)
    .limit(MORE_GUESSES)
    .execute();
  for (const other of others) if ((await checkAttempt(tenant, other, "manual")).attempt.amount_received > 0) return;
}

export async function checkLine(tenant: Tenant, line: LineRow): Promise<void> {
  const stored = await findAttempt(tenant, line.attempt_id ?? line.suggested_attempt_id);
  const mustAsk = stored !== undefined && receivedBy(stored) < line.amount && !isRecorded(stored.provider);
  const checked = mustAsk ? await checkAttempt(tenant, stored, "manual") : undefined;
  const attempt = checked ? checked.state.attempts.find(({ id }) => id === stored?.id) : stored;
  if (attempt) await takeFee(tenant, line, attempt);
  if (!line.attempt_id && checked && !isUnanswered(checked) && attempt?.amount_received === 0)
    await askAboutOthers(tenant, line, attempt);
  await updateOwn(tenant, "statement_lines")
    .set({ needs_check: false, is_unanswered: checked !== undefined && isUnanswered(checked) })
    .where((where) => where.and({ statement_id: line.statement_id, row_number: line.row_number }))
    .execute();
}
