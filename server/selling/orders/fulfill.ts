import type { Payment } from "@/lib/schemas/payment";
import { changePayment } from "@/server/money/payments/change";
import { presentPayment } from "@/server/money/payments/present";
import type { Fulfillment } from "@/server/money/state/fulfillment";
import type { Tenant } from "@/server/platform/tenant";

export async function setFulfillment(tenant: Tenant, paymentId: string, fulfillment: Fulfillment): Promise<Payment> {
  return presentPayment(tenant, await changePayment(tenant, paymentId, { type: "fulfill", ...fulfillment }));
}
