import { z } from "zod";

export const eventType = z.enum([
  "payment.succeeded",
  "payment.failed",
  "payment.on_hold",
  "payment.expired",
  "payment.canceled",
  "payment.duplicate_paid",
  "payment.needs_review",
  "payment.fulfillment_updated",
  "refund.succeeded",
  "refund.failed",
  "payout.succeeded",
  "payout.failed",
  "webhook_endpoint.test",
]);
export type EventType = z.infer<typeof eventType>;
