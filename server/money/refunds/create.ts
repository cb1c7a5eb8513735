import { after } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import type { Refund } from "@/lib/schemas/refund";
import { changeLockedPayment } from "@/server/money/payments/change";
import { lockPayment } from "@/server/money/payments/queries";
import type { RefundRequest } from "@/server/money/state/refunds";
import type { RefundRow } from "@/server/money/state/rows";
import { IDEMPOTENCY_KEY_TTL } from "@/server/platform/api/idempotency";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { completeRefund } from "./by-hand";
import { getRefund } from "./queries";
import { sendRefund } from "./send";

type Request = RefundRequest & { payment_id: string };

async function reserve(tx: Tenant, { payment_id, ...request }: Request): Promise<RefundRow> {
  if (request.amount === 0) throw invalid("amount", "amount must be more than zero.");
  const state = await lockPayment(tx, payment_id);
  const repeated = state.refunds.find(
    ({ request_key, created_at }) =>
      request_key === request.requestKey && after(created_at, IDEMPOTENCY_KEY_TTL) > tx.now(),
  );
  if (repeated) return repeated;
  const refund = (await changeLockedPayment(tx, state, { type: "refund_requested", ...request })).refunds.at(-1);
  if (!refund) throw new Error("The refund was not made.");
  await audit(tx, "refund.created", `${formatRupees(refund.amount)} of ${payment_id}`);
  return refund;
}

/** Stores the refund first and calls the provider after, so that a crash in between loses nothing. */
export async function createRefund(tenant: Tenant, request: Request): Promise<Refund> {
  const { id } = await inTransaction(tenant, (tx) => reserve(tx, request));
  // The refund exists whatever happens now. Answering an error would invite a retry, and a second one.
  await sendRefund(tenant, id).catch((err: unknown) =>
    tenant.app.log.error({ err, id }, "a refund could not be sent; a job will"),
  );
  return getRefund(tenant, id);
}

/** Records, in one step, how much of a payment the provider says was refunded there. */
export function recordProviderRefund(tenant: Tenant, request: Request, reference?: string): Promise<Refund> {
  return inTransaction(tenant, async (tx) => {
    const { id, at_provider } = await reserve(tx, { ...request, manual: true, reason: "Refunded at the provider" });
    if (!at_provider) throw new AppError("amount_not_refundable", "That refund has already been recorded.");
    return completeRefund(tx, id, reference);
  });
}
