import { AppError } from "@/lib/errors";
import type { Payment } from "@/lib/schemas/payment";
import { changeLockedPayment } from "@/server/money/payments/change";
import { presentPayment } from "@/server/money/payments/present";
import { lockPayment } from "@/server/money/payments/queries";
import { reindex } from "@/server/money/payments/search";
import type { Fulfillment } from "@/server/money/state/fulfillment";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

export function setFulfillment(tenant: Tenant, paymentId: string, fulfillment: Fulfillment): Promise<Payment> {
  return inTransaction(tenant, async (tx) => {
    const before = await lockPayment(tx, paymentId);
    const changed = await changeLockedPayment(tx, before, { type: "fulfill", ...fulfillment });
    if (fulfillment.tracking !== undefined) await reindex(tx, before.payment, changed.payment);
    return presentPayment(tx, changed);
  });
}

/** Each on its own, so that one which a colleague has just changed holds up no other. Answers those that moved. */
export async function setFulfillments(tenant: Tenant, changes: Map<string, Fulfillment>): Promise<string[]> {
  const moved: string[] = [];
  let refusal: AppError | undefined;
  for (const [id, fulfillment] of changes) {
    try {
      await setFulfillment(tenant, id, fulfillment);
      moved.push(id);
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal && moved.length === 0) throw refusal;
  return moved;
}
