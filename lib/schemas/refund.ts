import { z } from "zod";
import type { Paisa } from "@/lib/money";
import { paisaAmount, text, timestamp } from "./fields";
import { pageQuery } from "./list";

export const refundStatus = z.enum(["pending", "requires_action", "succeeded", "failed"]);
export type RefundStatus = z.infer<typeof refundStatus>;

export const refundObject = z
  .object({
    id: z.string(),
    payment_id: z.string(),
    attempt_id: z.string().describe("The attempt whose money goes back."),
    status: refundStatus.describe("`requires_action`: pay it back yourself, then complete the refund."),
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    amount: paisaAmount,
    reason: z.string().nullable(),
    provider: z.string(),
    provider_reference: z.string().nullable(),
    failure_code: z.string().nullable(),
    failure_message: z.string().nullable(),
    created_at: timestamp,
    completed_at: timestamp.nullable(),
  })
  .meta({ id: "Refund" });
export type Refund = z.infer<typeof refundObject>;

export const refundInput = z.strictObject({
  payment_id: text(64),
  amount: paisaAmount.nullish().describe("In paisa. Leave out for all that is left."),
  reason: text(500).nullish(),
  attempt_id: text(64)
    .nullish()
    .describe("A `duplicate` attempt, or one held for another amount, to give that back in place of the payment."),
  reopen_invoice: z
    .boolean()
    .nullish()
    .describe("False forgives what the money had paid. Otherwise that is due again."),
  manual: z.boolean().nullish().describe("You will pay it back yourself, even where the provider could."),
});
export type RefundInput = z.infer<typeof refundInput>;

export const refundCompletion = z.strictObject({
  provider_reference: text(200).describe("The reference of the transfer with which you paid it back."),
});

export const refundQuery = pageQuery.extend({ status: refundStatus.optional(), payment_id: text(64).optional() });
export type RefundQuery = z.infer<typeof refundQuery>;

/** Money of one attempt that can still be given back. */
export interface Refundable {
  attemptId: string;
  left: Paisa;
  canGoByApi: boolean;
}
