import { z } from "zod";
import { LOCALES } from "@/lib/locale";
import { email, exactText, moneyTotal, paisaAmount, phone, rangeEnd, returnUrl, text, timestamp } from "./fields";
import { pageQuery } from "./list";
import { customAnswer, fulfillmentStatus, shippingAddress } from "./order";
import { reviewReason } from "./review";

export const paymentStatus = z.enum([
  "pending",
  "on_hold",
  "failed",
  "expired",
  "canceled",
  "succeeded",
  "partially_refunded",
  "refunded",
]);
export type PaymentStatus = z.infer<typeof paymentStatus>;

export function isPaid(status: PaymentStatus): boolean {
  return status === "succeeded" || status === "partially_refunded" || status === "refunded";
}

/** Each is polled, and is in every event about its payment. */
export const MAX_ATTEMPTS = 50;

const attemptStatus = z.enum(["pending", "on_hold", "failed", "succeeded", "duplicate"]);
export type AttemptStatus = z.infer<typeof attemptStatus>;

/** Whether the attempt paid: its money was the amount asked for, or was accepted as that. */
export function tookMoney(status: AttemptStatus): boolean {
  return status === "succeeded" || status === "duplicate";
}

const nextAction = z.discriminatedUnion("type", [
  z.object({ type: z.literal("form"), url: z.string(), fields: z.record(z.string(), z.string()) }),
  z.object({ type: z.literal("redirect"), url: z.string() }),
  z.object({ type: z.literal("qr"), payload: z.string().describe("Draw it as a QR code, exactly as it is.") }),
]);
export type NextAction = z.infer<typeof nextAction>;

export const metadata = z
  .record(
    exactText(40).min(1),
    z.union([exactText(500), z.number(), z.boolean(), z.null()], {
      error: "must be text of up to 500 characters, a number, true, false or null",
    }),
  )
  .refine((entries) => Object.keys(entries).length <= 50, "can have at most 50 keys");
export type Metadata = z.infer<typeof metadata>;

const attemptObject = z
  .object({
    id: z.string(),
    payment_id: z.string(),
    provider: z.string(),
    status: attemptStatus,
    amount: paisaAmount,
    amount_received: moneyTotal.describe("What the provider took, before any refund."),
    provider_reference: z.string().nullable(),
    provider_status: z.string().nullable().describe("The provider's own word at the last check."),
    failure_code: z.string().nullable(),
    fee: paisaAmount.nullable().describe("What the provider charged, where it says."),
    refunded_amount: paisaAmount,
    provider_refunded: z.enum(["partial", "full"]).nullable().describe("What the provider says has gone back."),
    next_action: nextAction.nullable().describe("Where the shopper goes on, while the attempt is pending."),
    needs_review: z.boolean().describe("The provider has given no clear answer, and a person may decide it."),
    created_at: timestamp,
    paid_at: timestamp.nullable(),
  })
  .meta({ id: "Attempt" });
export type Attempt = z.infer<typeof attemptObject>;

export const startedAttemptObject = attemptObject.extend({ next_action: nextAction }).meta({ id: "StartedAttempt" });
export type StartedAttempt = z.infer<typeof startedAttemptObject>;

export const paymentObject = z
  .object({
    id: z.string(),
    status: paymentStatus,
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    amount: paisaAmount,
    tax_amount: paisaAmount,
    service_charge: paisaAmount,
    delivery_charge: paisaAmount,
    total_amount: paisaAmount,
    refunded_amount: paisaAmount.describe("How much of the sale has gone back. Giving back a duplicate adds nothing."),
    amount_received: moneyTotal.describe("The sum of its charges and refunds in the ledger: the money that you hold."),
    amount_to_return: moneyTotal.describe("How much of that is the shopper's, such as a second payment."),
    review_reason: reviewReason.nullable().describe("Why it needs a person, or null if it does not."),
    description: z.string().nullable(),
    reference: z.string().nullable(),
    customer: z
      .object({ name: z.string().nullable(), email: z.string().nullable(), phone: z.string().nullable() })
      .nullable(),
    customer_id: z.string().nullable(),
    invoice_id: z.string().nullable().describe("The invoice that it pays first."),
    on_account: z.boolean().describe("Its money pays the customer's invoices, and any more becomes their credit."),
    send_receipt: z.boolean().nullable().describe("Null leaves it to the business's setting."),
    locale: z.enum(LOCALES).nullable().describe("The language of the customer's messages."),
    return_url: z.string().nullable(),
    cancel_url: z.string().nullable(),
    metadata,
    checkout_url: z.string(),
    provider: z.string().nullable(),
    provider_reference: z.string().nullable(),
    failure_code: z.string().nullable(),
    payment_link_id: z.string().nullable(),
    quantity: z.int().nullable(),
    variant: z.string().nullable().describe("The name of the link's variant that was bought."),
    delivery_option: z.string().nullable().describe("The name of the link's delivery option that was chosen."),
    custom_fields: z.array(customAnswer).describe("The shopper's answers to the link's questions."),
    shipping_address: z.string().nullable(),
    fulfillment_status: fulfillmentStatus
      .nullable()
      .describe("`new` once a payment with an address, a variant or a delivery option is paid."),
    tracking: z.string().nullable(),
    oversold: z.boolean().describe("Paid late, after its link's stock had gone to others."),
    paid_late: z.boolean().describe("The money came after the payment had failed, expired or been canceled."),
    attempts: z.array(attemptObject),
    created_at: timestamp,
    expires_in: z.int(),
    expires_at: timestamp,
    paid_at: timestamp.nullable(),
  })
  .meta({ id: "Payment" });
export type Payment = z.infer<typeof paymentObject>;

const THIRTY_DAYS_IN_SECONDS = 30 * 24 * 60 * 60;

export const paymentInput = z.strictObject({
  amount: paisaAmount.describe("The price in paisa, before tax and charges."),
  tax_amount: paisaAmount.nullish(),
  service_charge: paisaAmount.nullish(),
  delivery_charge: paisaAmount.nullish(),
  description: exactText(500).nullish(),
  reference: exactText(200).nullish().describe("Your own order id."),
  customer: z.strictObject({ name: text(200).nullish(), email: email.nullish(), phone: phone.nullish() }).nullish(),
  customer_id: text(64)
    .nullish()
    .describe("Fills in `customer`. The payment is a sale of its own, and pays none of their invoices."),
  send_receipt: z
    .boolean()
    .nullish()
    .describe(
      "Tells the customer of the payment, a refund and shipping: by email if there is one, else by SMS. Off unless given or set for the business.",
    ),
  locale: z
    .enum(LOCALES)
    .nullish()
    .describe("The language of those messages, unless the customer pays on our checkout in another."),
  shipping_address: shippingAddress.nullish().describe("With it, the payment becomes an order once it is paid."),
  return_url: returnUrl.nullish().describe("Where a shopper who has paid is sent: a page, or an app's own URL."),
  cancel_url: returnUrl.nullish().describe("Where a shopper who gives up is sent."),
  provider: text(32).nullish().describe("Skips the choice of provider."),
  expires_in: z.int().min(1).max(THIRTY_DAYS_IN_SECONDS).nullish().describe("Seconds; 3600 unless given."),
  metadata: metadata.nullish(),
});
export type PaymentInput = z.infer<typeof paymentInput>;

const attemptId = text(64).nullish().describe("Needed only where more than one attempt is waiting.");

export const acceptInput = z.strictObject({ attempt_id: attemptId });

export const reviewInput = z.strictObject({
  refund_id: text(64).nullish().describe("To end a `partial_refund`: the refund of yours that the provider means."),
});

export const resolutionInput = z.strictObject({
  outcome: z.enum(["paid", "not_paid"]).describe("Whether the whole amount reached your account."),
  attempt_id: attemptId,
  provider_reference: text(64).nullish().describe("From your statement, for the ledger."),
});
export type Resolution = z.infer<typeof resolutionInput>;

export const paymentQuery = pageQuery.extend({
  status: paymentStatus.optional(),
  provider: text(32).toLowerCase().optional(),
  reference: exactText(200).optional(),
  payment_link_id: text(64).optional(),
  customer_id: text(64).optional(),
  invoice_id: text(64).optional(),
  fulfillment_status: fulfillmentStatus.optional(),
  needs_review: z.literal("true").optional().describe("Only payments that have a `review_reason`."),
  created_from: rangeEnd("from").optional(),
  created_to: rangeEnd("to").optional(),
});
export type PaymentQuery = z.infer<typeof paymentQuery>;

/** One thing that a browser or a provider said about an attempt. */
export interface AttemptLogEntry {
  seq: number;
  attempt_id: string;
  kind: "handoff" | "return" | "status" | "push";
  source: "checkout" | "return" | "poll" | "manual";
  outcome: string;
  provider_status: string | null;
  detail: string | null;
  created_at: Date;
}
