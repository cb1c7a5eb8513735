import { AppError } from "@/lib/errors";
import type { Payment } from "@/lib/schemas/payment";
import { changePayment } from "@/server/money/payments/change";
import { presentPayment } from "@/server/money/payments/present";
import type { Fulfillment } from "@/server/money/state/fulfillment";
import type { Tenant } from "@/server/platform/tenant";

export async function setFulfillment(tenant: Tenant, paymentId: string, fulfillment: Fulfillment): Promise<Payment> {
  return presentPayment(tenant, await changePayment(tenant, paymentId, { type: "fulfill", ...fulfillment }));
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
