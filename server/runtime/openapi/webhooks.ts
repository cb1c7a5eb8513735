import { z } from "zod";
import {
  type CreateDocumentOptions,
  createSchema,
  type ZodOpenApiComponentsObject,
  type ZodOpenApiPathsObject,
} from "zod-openapi";
import { type EventType, eventObject, eventType } from "@/lib/schemas/event";
import { ROUTES } from "@/server/runtime/api/routes";
import { camelCase } from "./names";

const MEANINGS: Record<EventType, string> = {
  "payment.succeeded": "The money is with you. Fulfil the order. A payment has only one such event.",
  "payment.failed": "The last attempt failed. The shopper may try again until the payment expires.",
  "payment.on_hold": "The provider is holding the money, or took another amount. Do not fulfil yet.",
  "payment.expired": "Nobody paid in time. Money that arrives later still makes the payment succeed.",
  "payment.canceled": "The payment takes no new attempts. One under way can still make it succeed.",
  "payment.duplicate_paid": "The shopper paid a second time. That money is to be given back.",
  "payment.needs_review": "It needs a person, and no other event says so. `review_reason` says why.",
  "payment.fulfillment_updated": "Someone set the order's `fulfillment_status` or `tracking`.",
  "refund.succeeded": "The money went back to the shopper.",
  "refund.failed": "The refund was refused or canceled, and no money moved.",
  "invoice.issued": "It has its number, and is owed.",
  "invoice.partially_paid": "A payment or credit has paid a part of it.",
  "invoice.paid": "Nothing is left to pay, however it was paid. It is sent again if it is reopened and paid again.",
  "invoice.overdue": "Its due day has ended, and it is still open.",
  "invoice.voided": "It is no longer owed. What was paid on it is now the customer's credit.",
  "invoice.reopened": "Money that had paid it was refunded or undone, and is due again.",
  "invoice.written_off": "You gave up on what is left. A payment made for it still pays it.",
  "subscription.created": "A customer was put on a plan.",
  "subscription.renewed": "A period after the first was billed or, if it is prepaid, paid for.",
  "subscription.past_due": "One of its own invoices is overdue.",
  "subscription.paused": "It bills nothing until it is resumed.",
  "subscription.resumed": "It bills again.",
  "subscription.canceled": "It has ended. Dues that it billed are still owed.",
  "payout.succeeded": "The money reached the account.",
  "payout.failed": "The payout was refused, and no money moved.",
  "webhook_endpoint.test": "Sent on request, to try an endpoint. Nothing was paid.",
};

const SIGNED_HEADERS = z.object({
  "webhook-id": z.string().describe("The event's id, the same on every retry."),
  "webhook-timestamp": z.string().regex(/^\d+$/).describe("When this try was sent, in Unix seconds."),
  "webhook-signature": z
    .string()
    .describe("`v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64; one for each secret, with spaces between."),
});

/** An event's `data` is what the route that gets its object answers. */
function bodyOf(type: EventType): z.ZodType {
  const [noun] = type.split(".");
  const data = ROUTES.find(({ route }) => route === `GET /${noun}s/{id}`)?.output;
  return eventObject.extend({ type: z.literal(type), ...(data && { data }) });
}

const nameOf = (type: EventType): string => camelCase(`_${type}_event`);

/** Rendered apart, as answers. The library would take them for input, and give each object inside a second schema. */
export function webhookBodies(opts: CreateDocumentOptions): ZodOpenApiComponentsObject["schemas"] {
  return Object.fromEntries(
    eventType.options.map((type) => [nameOf(type), createSchema(bodyOf(type), { io: "output", opts }).schema]),
  );
}

export function describeWebhooks(): ZodOpenApiPathsObject {
  return Object.fromEntries(
    eventType.options.map((type) => [
      type,
      {
        post: {
          operationId: camelCase(`on_${type}`),
          summary: MEANINGS[type],
          security: [],
          requestParams: { header: SIGNED_HEADERS },
          requestBody: {
            required: true,
            content: { "application/json": { schema: { $ref: `#/components/schemas/${nameOf(type)}` } } },
          },
          responses: {
            "2XX": { description: "Received. Any other answer, or none in 15 seconds, is tried again." },
            410: { description: "Disables the endpoint." },
          },
        },
      },
    ]),
  );
}
