import { AppError } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import type { Refund } from "@/lib/schemas/refund";
import { changeLockedPayment } from "@/server/money/payments/change";
import { loadState, lockPayment } from "@/server/money/payments/queries";
import { checkAttempt } from "@/server/money/payments/settle";
import { isOpenRefund } from "@/server/money/state/balance";
import type { Ending } from "@/server/money/state/refunds";
import type { RefundRow } from "@/server/money/state/rows";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { getRefund, loadRefund } from "./queries";
import { hasStalled } from "./send";

function notOpen(message: string): AppError {
  return new AppError("refund_not_open", message);
}

function assertMayEnd(tenant: Tenant, refund: RefundRow, verb: string): void {
  if (!isOpenRefund(refund)) throw notOpen(`This refund cannot be ${verb}, because its status is ${refund.status}.`);
  if (refund.status === "pending" && !refund.is_stalled && !hasStalled(refund, tenant.now()))
    throw notOpen(`This refund is with the provider. It can be ${verb} once it has been pending for an hour.`);
}

/** Says whether the provider has made the refund after all, in which case the look has finished it. */
async function lastLook(tenant: Tenant, { id, payment_id, attempt_id }: RefundRow): Promise<boolean> {
  const attempt = (await loadState(tenant, payment_id)).attempts.find((one) => one.id === attempt_id);
  const checked = attempt && (await checkAttempt(tenant, attempt, "manual"));
  return checked?.state.refunds.find((one) => one.id === id)?.status === "succeeded";
}

async function endByHand(tenant: Tenant, id: string, ending: Ending, verb: string): Promise<Refund> {
  const seen = await loadRefund(tenant, id);
  assertMayEnd(tenant, seen, verb);
  if (seen.status === "pending" && (await lastLook(tenant, seen))) {
    if (ending.status === "succeeded") return getRefund(tenant, id);
    throw notOpen("The provider has made this refund after all, so it has succeeded. Do not pay it back again.");
  }

  return inTransaction(tenant, async (tx) => {
    const state = await lockPayment(tx, seen.payment_id);
    const refund = state.refunds.find((one) => one.id === id) ?? seen;
    assertMayEnd(tx, refund, verb);
    if (refund.sending_until && refund.sending_until > tx.app.clock.now())
      throw notOpen("This refund is being sent to the provider at this moment. Try again in a minute.");
    await changeLockedPayment(tx, state, { type: "refund_ended", refundId: id, ending });
    await audit(tx, `refund.${verb}`, `${formatRupees(refund.amount)} of ${refund.payment_id}`);
    return getRefund(tx, id);
  });
}

/** The merchant has paid the money back, and says with which transfer. */
export function completeRefund(tenant: Tenant, id: string, provider_reference?: string): Promise<Refund> {
  return endByHand(
    tenant,
    id,
    { status: "succeeded", by_hand: true, ...(provider_reference && { provider_reference }) },
    "completed",
  );
}

export function cancelRefund(tenant: Tenant, id: string): Promise<Refund> {
  return endByHand(tenant, id, { status: "failed", failure_code: "CANCELED_BY_MERCHANT" }, "canceled");
}
