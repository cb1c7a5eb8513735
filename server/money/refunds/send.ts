import { sql } from "kysely";
import { after, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { excerpt } from "@/lib/text";
import { callProvider, isNoAnswer } from "@/server/money/payments/ask-provider";
import { endRefund } from "@/server/money/payments/end-refund";
import { loadPayment } from "@/server/money/payments/queries";
import type { RefundRow } from "@/server/money/payments/rows";
import { checkAttempt } from "@/server/money/payments/settle";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";

/** Longer than a look, a send and another look, so that one try ends before the next begins. */
const FIRST_RETRY = MINUTE;
const LOOKUP_LAG = HOUR;
const MAX_MESSAGE_LENGTH = 500;

/** Takes a due refund by moving its time on. The wait grows with the refund's age, up to an hour. */
function claim(tenant: Tenant, id: string): Promise<RefundRow | undefined> {
  const now = tenant.now();
  const afterItsAge = sql<Date>`${now}::timestamptz + (${now}::timestamptz - created_at)`;
  return updateOwn(tenant, "refunds")
    .set({ next_try_at: sql`least(${after(now, HOUR)}, greatest(${after(now, FIRST_RETRY)}, ${afterItsAge}))` })
    .where("id", "=", id)
    .where("next_try_at", "<=", now)
    .returningAll()
    .executeTakeFirst();
}

/** Sends a pending refund to its provider, if it is due. One whose fate is unknown stays pending. */
export async function sendRefund(tenant: Tenant, id: string): Promise<void> {
  const refund = await claim(tenant, id);
  if (!refund) return;
  const attempt = (await loadPayment(tenant, refund.payment_id)).attempts.find((row) => row.id === refund.attempt_id);
  const { refunds } = providerNamed(refund.provider);
  if (!attempt || !refunds) throw new Error(`Refund ${id} is pending, but nothing can send it.`);

  // If the money has gone back, looking is what finishes the refund.
  const isStillWithMerchant = async (): Promise<boolean> => {
    const { answer } = await checkAttempt(tenant, attempt, "poll");
    return answer.outcome === "paid" && answer.refunded !== "full";
  };
  // An earlier send may have gone through though we never heard back.
  if (refund.sends > 0 && !(await isStillWithMerchant())) return;

  await updateOwn(tenant, "refunds")
    .set({ sends: refund.sends + 1 })
    .where("id", "=", id)
    .execute();
  const request = { id, amount: refund.amount, paymentReference: attempt.provider_reference ?? "" };
  const answer = await callProvider(tenant, attempt, (connection) => refunds.send(connection, request));
  if (isNoAnswer(answer)) return;
  if (answer.outcome === "refunded") return void (await endRefund(tenant, refund, { status: "succeeded" }));

  // A refusal may only mean that it was already refunded, and after a lost answer the lookup may lag behind that.
  const mayLag = refund.sends > 0 && tenant.now().getTime() - refund.created_at.getTime() < LOOKUP_LAG;
  if (!(await isStillWithMerchant()) || mayLag) return;
  const failure_message = excerpt(answer.detail, MAX_MESSAGE_LENGTH);
  await endRefund(tenant, refund, { status: "failed", failure_code: "REFUSED_BY_PROVIDER", failure_message });
}

/** Pending refunds are rare, so none gets a job until a sweep finds it due. */
export const refundTask: Task = {
  queue: "refund-send",
  waiting: sql`select id, merchant_id, mode, next_try_at as due_at, provider as lane from refunds where next_try_at is not null`,
  run: sendRefund,
  sweepEveryMs: 5 * SECOND,
  concurrency: { total: 8, perLane: 2 },
};
