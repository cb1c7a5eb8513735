import { after } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import { tookMoney } from "@/lib/schemas/payment";
import type { Refund, RefundInput } from "@/lib/schemas/refund";
import { lockPayment } from "@/server/money/payments/change";
import { hasUnrecordedRefund, insertRefund, refundable } from "@/server/money/payments/end-refund";
import type { PaymentRows } from "@/server/money/payments/queries";
import { standingRefunds } from "@/server/money/payments/queries";
import type { AttemptRow, RefundRow } from "@/server/money/payments/rows";
import { IDEMPOTENCY_KEY_TTL } from "@/server/platform/api/idempotency";
import { audit } from "@/server/platform/audit/record";
import { selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";
import { getRefund } from "./queries";
import { sendRefund } from "./send";

function attemptToRefund({ payment, attempts }: PaymentRows, attemptId: RefundInput["attempt_id"]): AttemptRow {
  if (!payment.paid_at) {
    throw new AppError(
      "payment_not_refundable",
      `This payment cannot be refunded, because its status is ${payment.status}.`,
    );
  }
  const attempt = attempts.find(({ id, status }) => (attemptId ? id === attemptId : status === "succeeded"));
  if (!attempt || !tookMoney(attempt.status))
    throw invalid("attempt_id", "attempt_id must be an attempt of this payment that was paid.");
  return attempt;
}

/** `expectedLeft` is what a form showed as refundable. If that has changed, the form is being sent a second time. */
type Request = RefundInput & { expectedLeft?: number; requestKey?: string };

async function reserve(tx: Tenant, input: Request): Promise<RefundRow> {
  const attempt = attemptToRefund(await lockPayment(tx, input.payment_id), input.attempt_id);
  const repeated =
    input.requestKey &&
    (await selectOwn(tx, "refunds")
      .selectAll()
      .where((where) => where.and({ attempt_id: attempt.id, request_key: input.requestKey }))
      .where("created_at", ">", after(tx.now(), -IDEMPOTENCY_KEY_TTL))
      .executeTakeFirst());
  if (repeated) return repeated;
  const left = refundable(attempt, await standingRefunds(tx, attempt.id));
  if ((input.expectedLeft ?? left) !== left) {
    throw new AppError(
      "amount_not_refundable",
      "Another refund has just been made. Look at the list before you make one more.",
    );
  }
  const amount = input.amount ?? left;
  if (hasUnrecordedRefund(attempt, left) && amount === left) {
    const message =
      "amount must be less than the total: a part was refunded at the provider. First record how much that was.";
    throw new AppError("amount_not_refundable", message, { param: "amount" });
  }
  if (left === 0 || amount > left) {
    const message = `amount cannot be refunded: ${formatRupees(left)} (${left} paisa) is left, counting refunds that are under way.`;
    throw new AppError("amount_not_refundable", message, { param: "amount" });
  }

  const { refunds } = providerNamed(attempt.provider);
  // After a part has gone back at the provider, a "full" refund there would be for an amount that we do not know.
  const isWhole = amount === attempt.amount && attempt.provider_refunded === null;
  const goesByApi = refunds !== undefined && !input.manual && (refunds.partial || isWhole);
  const route = goesByApi
    ? { status: "pending" as const, next_try_at: tx.now() }
    : { status: "requires_action" as const };
  const refund = await insertRefund(tx, attempt, {
    amount,
    reason: input.reason,
    request_key: input.requestKey,
    ...route,
  });
  await audit(tx, "refund.created", `${formatRupees(amount)} of ${attempt.payment_id}`);
  return refund;
}

/** Stores the refund first and calls the provider after, so that a crash in between loses nothing. */
export async function createRefund(tenant: Tenant, input: Request): Promise<Refund> {
  if (input.amount === 0) throw invalid("amount", "amount must be more than zero.");
  const { id } = await inTransaction(tenant, (tx) => reserve(tx, input));
  // The refund exists whatever happens now. Answering an error would invite a retry, and a second one.
  await sendRefund(tenant, id).catch((err: unknown) =>
    tenant.app.log.error({ err, id }, "a refund could not be sent; a job will"),
  );
  return getRefund(tenant, id);
}
