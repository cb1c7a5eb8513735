import { sql } from "kysely";
import { after, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { excerpt } from "@/lib/text";
import { callProvider, isNoAnswer } from "@/server/money/payments/ask-provider";
import { changePayment } from "@/server/money/payments/change";
import { loadState, lockPayment } from "@/server/money/payments/queries";
import { checkAttempt } from "@/server/money/payments/settle";
import type { Ending } from "@/server/money/state/refunds";
import { refundsNotOwed } from "@/server/money/state/review";
import type { RefundRow } from "@/server/money/state/rows";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";

/** Longer than a look, a send and another look, so that one try ends before the next begins. */
const FIRST_RETRY = MINUTE;
/** How long a provider's lookup may lag behind a refund that it has made. */
const LOOKUP_LAG = HOUR;
const MAX_MESSAGE_LENGTH = 500;

/** From here on, a person may end a pending refund. */
export function hasStalled({ created_at }: RefundRow, now: Date): boolean {
  return now >= after(created_at, LOOKUP_LAG);
}

/** Takes a due refund by moving its time on. The wait grows with the refund's age, up to an hour. */
function takeDue(tenant: Tenant, id: string): Promise<RefundRow | undefined> {
  const now = tenant.now();
  const afterItsAge = sql<Date>`${now}::timestamptz + (${now}::timestamptz - created_at)`;
  const stallsAt = sql<Date>`created_at + ${LOOKUP_LAG} * interval '1 millisecond'`;
  const limit = sql<Date>`case when ${stallsAt} > ${now} then ${stallsAt} else ${after(now, HOUR)} end`;
  return updateOwn(tenant, "refunds", { id })
    .set({ next_try_at: sql`greatest(${after(now, FIRST_RETRY)}, least(${limit}, ${afterItsAge}))` })
    .where("next_try_at", "<=", now)
    .returningAll()
    .executeTakeFirst();
}

/** Under the payment's lock, so that a refund that a person has ended is never sent, nor one being sent ended. */
function beginSend(tenant: Tenant, { id, payment_id }: RefundRow): Promise<boolean> {
  return inTransaction(tenant, async (tx) => {
    if (refundsNotOwed(await lockPayment(tx, payment_id)).includes(id)) return false;
    const { numUpdatedRows } = await updateOwn(tx, "refunds", { id })
      .set({ sends: sql`sends + 1`, sending_until: after(tx.app.clock.now(), FIRST_RETRY) })
      .where("status", "=", "pending")
      .executeTakeFirst();
    return numUpdatedRows === 1n;
  });
}

/** Answers how the refund ends, or nothing while its fate is unknown. */
async function trySend(tenant: Tenant, refund: RefundRow): Promise<Ending | undefined> {
  const { id, amount } = refund;
  const attempt = (await loadState(tenant, refund.payment_id)).attempts.find((row) => row.id === refund.attempt_id);
  const { refunds } = providerNamed(refund.provider);
  if (!attempt || !refunds) throw new Error(`Refund ${id} is pending, but nothing can send it.`);

  // If the money has gone back, looking is what finishes the refund.
  const isStillWithMerchant = async (): Promise<boolean> => {
    const { answer } = await checkAttempt(tenant, attempt, "poll");
    return answer.outcome === "paid" && answer.refunded !== "full";
  };
  // An earlier send may have gone through though we never heard back.
  if (refund.sends > 0 && !(await isStillWithMerchant())) return undefined;
  if (!(await beginSend(tenant, refund))) return undefined;

  const request = { id, amount, paymentReference: attempt.provider_reference ?? "" };
  const answer = await callProvider(tenant, attempt, (connection) => refunds.send(connection, request));
  if (answer.outcome === "refunded") return { status: "succeeded", by_hand: false };
  await updateOwn(tenant, "refunds", { id }).set({ sending_until: null }).execute();
  if (isNoAnswer(answer)) return undefined;

  // A refusal may only mean that it was already refunded, and after a lost answer the lookup may lag behind that.
  const mayLag = refund.sends > 0 && !hasStalled(refund, tenant.now());
  if (!(await isStillWithMerchant()) || mayLag) return undefined;
  const failure_message = excerpt(answer.detail, MAX_MESSAGE_LENGTH);
  return { status: "failed", failure_code: "REFUSED_BY_PROVIDER", failure_message };
}

/** Sends a pending refund to its provider, if it is due. One whose fate is unknown stays pending. */
export async function sendRefund(tenant: Tenant, refundId: string): Promise<void> {
  const refund = await takeDue(tenant, refundId);
  if (!refund) return;
  const ending = await trySend(tenant, refund);
  if (ending) await changePayment(tenant, refund.payment_id, { type: "refund_ended", refundId, ending });
  else if (!refund.is_stalled && hasStalled(refund, tenant.now()))
    await changePayment(tenant, refund.payment_id, { type: "refund_stalled", refundId });
}

/** Pending refunds are rare, so none gets a job until a sweep finds it due. */
export const refundTask: Task = {
  queue: "refund-send",
  waiting: sql`select id, merchant_id, mode, next_try_at as due_at, provider as lane from refunds where next_try_at is not null`,
  run: sendRefund,
  sweepEveryMs: 5 * SECOND,
  concurrency: { total: 8, perLane: 2 },
};
