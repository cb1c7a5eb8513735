// How far an order has got. It follows the money only so far as to keep what is no longer paid for from being sent.
import { AppError } from "@/lib/errors";
import type { FulfillmentInput, FulfillmentStatus } from "@/lib/schemas/order";
import type { Draft } from "./draft";
import type { PaymentRow, State } from "./rows";

export interface Fulfillment extends FulfillmentInput {
  /** The status that a page showed. If someone has changed it since, this is refused. */
  expected?: FulfillmentStatus;
}

function isSold({ status }: PaymentRow): boolean {
  return status === "succeeded" || status === "partially_refunded";
}

function hasShipped(status: FulfillmentStatus | null): boolean {
  return status === "shipped" || status === "delivered";
}

export function fulfill(
  { payment, events }: Draft,
  { status, tracking = payment.tracking, expected }: Fulfillment,
): void {
  const refuse = (message: string): AppError => new AppError("payment_not_fulfillable", message);
  if (expected && expected !== payment.fulfillment_status) throw refuse("Someone has just changed this order.");
  if (status === payment.fulfillment_status && tracking === payment.tracking) return;
  // A parcel that was on its way when it was refunded still arrives.
  if (!isSold(payment) && !(hasShipped(payment.fulfillment_status) && hasShipped(status)))
    throw refuse(`This payment cannot be fulfilled, because its status is ${payment.status}.`);
  Object.assign(payment, { fulfillment_status: status, tracking } satisfies Partial<PaymentRow>);
  events.push({ type: "payment.fulfillment_updated" });
}

export function settleFulfillment({ payment }: Draft, before: State): void {
  const hasGoods = Boolean(payment.shipping_address ?? payment.delivery_option ?? payment.variant);
  if (isSold(payment) && !isSold(before.payment) && hasGoods) payment.fulfillment_status ??= "new";
  if (!isSold(payment) && !hasShipped(payment.fulfillment_status)) payment.fulfillment_status = null;
}
