import { z } from "zod";
import { eventType } from "./event-type";
import { rangeEnd, text, timestamp, webUrl } from "./fields";
import { pageQuery } from "./list";

const disabledReason = z.enum(["by_merchant", "gone", "failing"]);
export type DisabledReason = z.infer<typeof disabledReason>;

const endpointStatus = z.enum(["enabled", "disabled"]);

export const webhookEndpointObject = z
  .object({
    id: z.string(),
    url: z.string(),
    events: z.array(eventType).nullable().describe("Null stands for every type."),
    status: endpointStatus,
    disabled_reason: disabledReason.nullable(),
    failing_since: timestamp.nullable().describe("When its present run of failures began."),
    is_test: z.boolean(),
    created_at: timestamp,
  })
  .meta({ id: "WebhookEndpoint" });
export type WebhookEndpoint = z.infer<typeof webhookEndpointObject>;

export const webhookEndpointWithSecret = webhookEndpointObject
  .extend({ secret: z.string() })
  .meta({ id: "WebhookEndpointWithSecret" });
export type WebhookEndpointWithSecret = z.infer<typeof webhookEndpointWithSecret>;

export const webhookEndpointInput = z.strictObject({
  url: webUrl,
  events: z.array(eventType).min(1).max(50).nullish().describe("Leave out for every type."),
});
export type WebhookEndpointInput = z.infer<typeof webhookEndpointInput>;

export const webhookEndpointChange = webhookEndpointInput.partial().extend({ status: endpointStatus.optional() });
export type WebhookEndpointChange = z.infer<typeof webhookEndpointChange>;

export const recoveryInput = z.strictObject({ since: rangeEnd("from").describe("A time, or a date in Kathmandu.") });

export const deliveryStatus = z.enum(["pending", "succeeded", "failed"]);
export type DeliveryStatus = z.infer<typeof deliveryStatus>;

const tryObject = z.object({
  created_at: timestamp,
  request: z.object({ url: z.string(), headers: z.record(z.string(), z.string()), body: z.string() }),
  response_status: z.int().nullable(),
  response_body: z.string().nullable().describe("The start of the response."),
  error: z.string().nullable().describe("Why there was no response."),
  duration_ms: z.int(),
});
export type DeliveryTry = z.infer<typeof tryObject>;

export const deliveryObject = z
  .object({
    id: z.string(),
    event_id: z.string(),
    event_type: eventType,
    endpoint_id: z.string(),
    url: z.string(),
    payment_id: z.string().nullable(),
    status: deliveryStatus,
    is_test: z.boolean(),
    tries: z.array(tryObject),
    next_try_at: timestamp.nullable(),
    created_at: timestamp,
  })
  .meta({ id: "WebhookDelivery" });
export type Delivery = z.infer<typeof deliveryObject>;

export const deliveryQuery = pageQuery.extend({
  status: deliveryStatus.optional(),
  endpoint_id: text(64).optional(),
  event_id: text(64).optional(),
  payment_id: text(64).optional(),
});
export type DeliveryQuery = z.infer<typeof deliveryQuery>;
