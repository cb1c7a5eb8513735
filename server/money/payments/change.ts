import { notFound } from "@/lib/errors";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { presentPayment } from "./present";
import { attemptsOf, type PaymentRows } from "./queries";
import type { AttemptRow } from "./rows";
import { paymentChanged, paymentSucceeding } from "./topics";
import { type Cause, type Transition, transition } from "./transitions";

/** Reads a payment and holds its lock until the transaction ends. The lock covers its attempts and refunds too. */
export async function lockPayment(tx: Tenant, paymentId: string): Promise<PaymentRows> {
  const payment = await selectOwn(tx, "payments")
    .selectAll()
    .where("id", "=", paymentId)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow(() => notFound("payment"));
  return { payment, attempts: await attemptsOf(tx, [paymentId]) };
}

function isNews({ event, attempt: change }: Transition, attempt: AttemptRow | undefined): boolean {
  const isNewlyRefunded =
    change?.provider_refunded !== undefined && change.provider_refunded !== attempt?.provider_refunded;
  return event !== undefined || change?.status === "on_hold" || isNewlyRefunded;
}

/**
 * The only function that changes a payment's state. It locks the payment, applies the transition
 * table, and writes the state, the event and its webhook jobs in one transaction.
 *
 * A caller that writes more in the same transaction calls this first, so that locks are always taken in one order.
 */
export function changePayment(tenant: Tenant, paymentId: string, cause: Cause): Promise<PaymentRows> {
  return inTransaction(tenant, async (tx) => {
    const { payment: before, attempts } = await lockPayment(tx, paymentId);
    const next = transition({ payment: before, attempts }, cause, tx.now());

    const attempt = attempts.find(({ id }) => "attemptId" in cause && id === cause.attemptId);
    const change = { ...next.payment };
    if (next.event === "payment.succeeded") Object.assign(change, ...(await paymentSucceeding.publish(tx, before)));
    // Something new has happened, so the merchant may need to look again.
    if (before.reviewed_at && isNews(next, attempt)) change.reviewed_at = null;
    if (Object.keys(change).length > 0)
      await updateOwn(tx, "payments").set(change).where("id", "=", paymentId).execute();
    const payment = { ...before, ...change };

    if (attempt && next.attempt && Object.keys(next.attempt).length > 0) {
      await updateOwn(tx, "attempts").set(next.attempt).where("id", "=", attempt.id).execute();
      Object.assign(attempt, next.attempt);
    }

    await paymentChanged.publish(tx, { rows: { payment, attempts }, cause, transition: next });
    if (next.event) await recordEvent(tx, next.event, presentPayment(tx, { payment, attempts }), paymentId);
    return { payment, attempts };
  });
}
