import { isDeepStrictEqual } from "node:util";
import { newAttemptId, newMoneyId } from "@/lib/ids";
import type { Context } from "@/server/money/state/draft";
import type { AttemptRow, State } from "@/server/money/state/rows";
import { isNewlyPaid } from "@/server/money/state/status";
import { type Cause, type Transition, transition } from "@/server/money/state/transitions";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { saveRow } from "@/server/platform/db/scoped";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { queuePolls } from "./poll-queue";
import { presentPayment, presentRefund } from "./present";
import { lockPayment } from "./queries";
import { paymentChanged, paymentSucceeding } from "./topics";

async function save(tx: Tenant, before: State, after: Transition): Promise<void> {
  const was = ({ id }: AttemptRow): AttemptRow | undefined => before.attempts.find((attempt) => attempt.id === id);
  await saveRow(tx, "payments", before.payment, after.payment);
  // A unique index allows one succeeded attempt, so one that gives way is written first.
  const inOrder = after.attempts.toSorted(
    (a, b) => Number(a.status === "succeeded") - Number(b.status === "succeeded"),
  );
  for (const attempt of inOrder) await saveRow(tx, "attempts", was(attempt), attempt);
  for (const [index, refund] of after.refunds.entries()) await saveRow(tx, "refunds", before.refunds[index], refund);
  if (after.entries.length > 0)
    await tx.db.insertInto("ledger_entries").values(after.entries).modifyEnd(DEFERRED).execute();
  await queuePolls(
    tx,
    after.attempts.filter((attempt) => !isDeepStrictEqual(attempt.next_poll_at, was(attempt)?.next_poll_at)),
  );
}

/** The same as `changePayment`, for a caller that has just locked the payment. */
export async function changeLockedPayment(tx: Tenant, before: State, cause: Cause): Promise<Transition> {
  const context: Context = { now: tx.now(), newId: (prefix) => newMoneyId(prefix, tx.mode), newAttemptId };
  let after = transition(before, cause, context);
  if (isNewlyPaid(before, after)) {
    const replies = await paymentSucceeding.publish(tx, before.payment);
    const [isOversold, isUnowed] = [replies.some((one) => one.isOversold), replies.some((one) => one.isUnowed)];
    if (isOversold || isUnowed) after = transition(before, cause, { ...context, isOversold, isUnowed });
  }

  await save(tx, before, after);
  await paymentChanged.publish(tx, { before, after });
  for (const { type, refundId } of after.events) {
    const refund = after.refunds.find(({ id }) => id === refundId);
    await recordEvent(tx, type, refund ? presentRefund(refund) : presentPayment(tx, after), after.payment.id);
  }
  return after;
}

/**
 * The only function that changes a payment's state. It locks the payment, applies the pure transition, and writes the
 * state, the ledger, the events and their jobs in one transaction.
 *
 * A caller that writes more in the same transaction calls this first, so that locks are always taken in one order.
 */
export function changePayment(tenant: Tenant, paymentId: string, cause: Cause): Promise<Transition> {
  return inTransaction(tenant, async (tx) => changeLockedPayment(tx, await lockPayment(tx, paymentId), cause));
}
