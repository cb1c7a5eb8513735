import { z } from "zod";
import { eventType } from "./event-type";
import { text, timestamp } from "./fields";
import { invoiceObject } from "./invoice";
import { pageQuery } from "./list";
import { paymentObject } from "./payment";
import { payoutObject } from "./payout";
import { refundObject } from "./refund";
import { subscriptionObject } from "./subscription";
import { webhookEndpointObject } from "./webhook";

export { type EventType, eventType } from "./event-type";

export const eventObject = z
  .object({
    id: z.string(),
    type: eventType,
    timestamp,
    is_test: z.boolean(),
    data: z
      .union([paymentObject, refundObject, invoiceObject, subscriptionObject, payoutObject, webhookEndpointObject])
      .describe("The object as the API showed it when the event happened."),
  })
  .meta({ id: "Event" });
export type Event = z.infer<typeof eventObject>;

export const eventQuery = pageQuery.extend({ type: eventType.optional(), payment_id: text(64).optional() });
export type EventQuery = z.infer<typeof eventQuery>;
