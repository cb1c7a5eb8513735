// The writes to a refund. Each happens under its payment's lock, so that refunds never add up to more than was paid.
import type { Insertable } from "kysely";
import { newMoneyId } from "@/lib/ids";
import { type Paisa, paisa } from "@/lib/money";
import type { Refunds } from "@/server/platform/db/generated";
import { owner, updateOwn } from "@/server/platform/db/scoped";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { changePayment, lockPayment } from "./change";
import { presentRefund } from "./present";
import { standingRefunds } from "./queries";
import type { AttemptRow, RefundRow } from "./rows";

export type Ending =
  | { status: "succeeded"; provider_reference?: string }
  | { status: "failed"; failure_code: string; failure_message?: string };

/** What is left of an attempt's money, counting refunds that are still under way. */
export function refundable(attempt: AttemptRow, standing: RefundRow[]): Paisa {
  return paisa(standing.reduce<number>((left, refund) => left - refund.amount, attempt.amount));
}

/** The provider has given back a part, and only the merchant can say how much. */
export function hasUnrecordedRefund(attempt: AttemptRow, left: Paisa): boolean {
  return attempt.provider_refunded === "partial" && left === attempt.amount;
}

export function insertRefund(
  tx: Tenant,
  attempt: AttemptRow,
  fields: Pick<Insertable<Refunds>, "amount" | "status" | "reason" | "request_key" | "next_try_at">,
): Promise<RefundRow> {
  const { id: attempt_id, payment_id, provider } = attempt;
  return tx.db
    .insertInto("refunds")
    .values({
      id: newMoneyId("re", tx.mode),
      ...owner(tx),
      payment_id,
      attempt_id,
      provider,
      ...fields,
      created_at: tx.now(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Ends a refund, once: it answers nothing if the refund has moved on from the status that the caller saw. */
export function endRefund(tenant: Tenant, refund: RefundRow, ending: Ending): Promise<RefundRow | undefined> {
  return inTransaction(tenant, async (tx) => {
    await lockPayment(tx, refund.payment_id);
    const ended = await updateOwn(tx, "refunds")
      .set({ ...ending, next_try_at: null, completed_at: tx.now() })
      .where((where) => where.and({ id: refund.id, status: refund.status }))
      .returningAll()
      .executeTakeFirst();
    if (!ended) return undefined;
    if (ending.status === "succeeded") {
      await changePayment(tx, ended.payment_id, {
        type: "refunded",
        attemptId: ended.attempt_id,
        amount: ended.amount,
      });
    }
    await recordEvent(tx, `refund.${ending.status}`, presentRefund(ended), ended.payment_id);
    return ended;
  });
}

/** The provider says that all of an attempt's money has gone back. That finishes our open refunds, and explains the rest. */
export async function recordFullRefund(tx: Tenant, attempt: AttemptRow): Promise<void> {
  const standing = await standingRefunds(tx, attempt.id);
  const amount = refundable(attempt, standing);
  const open = standing.filter(({ status }) => status !== "succeeded");
  if (amount > 0)
    open.push(
      await insertRefund(tx, attempt, { amount, status: "requires_action", reason: "Refunded at the provider" }),
    );
  for (const refund of open) await endRefund(tx, refund, { status: "succeeded" });
}
