import { z } from "zod";
import { text, timestamp } from "./fields";
import { pageQuery } from "./list";
import { paymentObject } from "./payment";

export const eventType = z.enum([
  "payment.succeeded",
  "payment.failed",
  "payment.on_hold",
  "payment.expired",
  "payment.canceled",
  "payment.duplicate_paid",
  "refund.succeeded",
  "refund.failed",
  "payout.succeeded",
  "payout.failed",
]);
export type EventType = z.infer<typeof eventType>;

export const eventObject = z
  .object({
    id: z.string(),
    type: eventType,
    timestamp,
    is_test: z.boolean(),
    data: paymentObject.describe("The object as the API showed it when the event happened."),
  })
  .meta({ id: "Event" });
export type Event = z.infer<typeof eventObject>;

export const eventQuery = pageQuery.extend({ type: eventType.optional(), payment_id: text(64).optional() });
export type EventQuery = z.infer<typeof eventQuery>;
