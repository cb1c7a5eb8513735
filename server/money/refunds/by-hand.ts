import { AppError } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import type { Refund } from "@/lib/schemas/refund";
import { type Ending, endRefund } from "@/server/money/payments/end-refund";
import { presentRefund } from "@/server/money/payments/present";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { loadRefund } from "./queries";

function endByHand(tenant: Tenant, id: string, ending: Ending, verb: string): Promise<Refund> {
  return inTransaction(tenant, async (tx) => {
    const refund = await loadRefund(tx, id);
    const ended = refund.status === "requires_action" && (await endRefund(tx, refund, ending));
    if (!ended) throw new AppError("refund_not_open", `Only a refund whose status is requires_action can be ${verb}.`);
    await audit(tx, `refund.${verb}`, `${formatRupees(ended.amount)} of ${ended.payment_id}`);
    return presentRefund(ended);
  });
}

/** The merchant has paid the money back, and says with which transfer. */
export function completeRefund(tenant: Tenant, id: string, provider_reference: string): Promise<Refund> {
  return endByHand(tenant, id, { status: "succeeded", provider_reference }, "completed");
}

export function cancelRefund(tenant: Tenant, id: string): Promise<Refund> {
  return endByHand(tenant, id, { status: "failed", failure_code: "CANCELED_BY_MERCHANT" }, "canceled");
}
