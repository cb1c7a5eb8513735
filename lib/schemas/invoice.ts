import { z } from "zod";
import { LOCALES } from "@/lib/locale";
import { RECORDED_METHODS } from "@/lib/recorded-methods";
import { groupName } from "./customer";
import {
  day,
  moneyTotal,
  paisaAmount,
  percentage,
  positivePaisa,
  returnUrl,
  text,
  timestamp,
  typedDay,
} from "./fields";
import { pageQuery } from "./list";
import { metadata } from "./payment";

export const invoiceStatus = z.enum(["draft", "open", "paid", "void", "uncollectible"]);
export type InvoiceStatus = z.infer<typeof invoiceStatus>;

export const MAX_LINES = 50;

const limits = {
  cap: positivePaisa.nullish().describe("The most that one invoice's late fee can come to."),
  grace_days: z.int().min(0).max(365).nullish().describe("Days after the due day that cost nothing."),
};

export const lateFeeRule = z
  .discriminatedUnion("type", [
    z.strictObject({ type: z.literal("flat"), amount: positivePaisa, ...limits }),
    z.strictObject({ type: z.literal("daily"), amount: positivePaisa, ...limits }),
    z.strictObject({
      type: z.literal("percent"),
      percent: percentage.gt(0).describe("Of what is then unpaid, without earlier late fees."),
      every_days: z.int().min(1).max(365).nullish().describe("Charges it again this often. Once, unless given."),
      ...limits,
    }),
  ])
  .meta({ id: "LateFeeRule" });
export type LateFeeRule = z.infer<typeof lateFeeRule>;

const lineInput = z.strictObject({
  description: text(200),
  amount: paisaAmount.describe("The price of one, in paisa, before VAT."),
  quantity: z.int().min(1).max(100_000).nullish(),
  vat_rate: percentage.nullish().describe("In percent, such as 13. It is added on top."),
});
export type LineInput = z.infer<typeof lineInput>;

const line = z.object({
  description: z.string(),
  amount: paisaAmount,
  quantity: z.int(),
  discount: paisaAmount.describe("A subscription's, off the whole line."),
  vat_rate: z.number(),
  tax_amount: paisaAmount,
  total_amount: paisaAmount,
});
export type InvoiceLine = z.infer<typeof line>;

export const billingMonth = z
  .string()
  .regex(/^2\d{3}-(0[1-9]|1[0-2])$/, "must be a month like 2083-09 in BS, or 2026-12 in AD");

export const invoiceObject = z
  .object({
    id: z.string(),
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    customer_id: z.string(),
    number: z.string().nullable().describe("The fiscal year, then a count with no gaps. A draft has none."),
    status: invoiceStatus,
    overdue: z.boolean(),
    lines: z.array(line),
    memo: z.string().nullable(),
    tax_amount: paisaAmount,
    total_amount: paisaAmount.describe("The lines with their VAT. It never changes once issued."),
    late_fee: moneyTotal.describe("So far. It is owed on top of `total_amount`."),
    late_fee_rule: lateFeeRule.nullable(),
    late_fee_waived: z.boolean(),
    amount_forgiven: moneyTotal.describe("What was refunded without reopening it."),
    amount_paid: moneyTotal,
    amount_due: moneyTotal.describe("0 unless it is open."),
    due_date: day.nullable(),
    billing_month: z.string().nullable().describe("The month that it is for: in BS, unless its plan is in AD."),
    subscription_id: z.string().nullable(),
    period_start: day.nullable(),
    period_end: day.nullable().describe("The last day of the period."),
    service_start: day.nullable().describe("The period, unless prepaid time was paid after it lapsed, or paused."),
    service_end: day.nullable(),
    provisional: z.boolean().describe("Its period rests on a Bikram Sambat year whose months are not yet fixed."),
    tax_invoice_number: z.string().nullable(),
    metadata,
    url: z.string().describe("The payer's page for this invoice. A draft's shows nothing."),
    created_at: timestamp,
    issued_at: timestamp.nullable(),
    paid_at: timestamp.nullable(),
  })
  .meta({ id: "Invoice" });
export type Invoice = z.infer<typeof invoiceObject>;

const invoiceContent = z.strictObject({
  lines: z.array(lineInput).min(1).max(MAX_LINES),
  due_date: typedDay.nullish().describe("In AD or BS. Seven days after it is issued, unless given."),
  late_fee_rule: lateFeeRule.nullish(),
  billing_month: billingMonth.nullish().describe("The BS month in which it is issued, unless given."),
  memo: text(1000).nullish().describe("Shown to the payer."),
  metadata: metadata.nullish(),
});
export type InvoiceContent = z.infer<typeof invoiceContent>;

export const invoiceInput = z.strictObject({
  customer_id: text(64),
  ...invoiceContent.shape,
  draft: z.boolean().nullish().describe("Keeps it to change, and to issue later."),
});
export type InvoiceInput = z.infer<typeof invoiceInput>;

export const groupInvoiceInput = z.strictObject({ group: groupName, ...invoiceContent.shape });
export type GroupInvoiceInput = z.infer<typeof groupInvoiceInput>;

export const invoiceChange = z.strictObject({
  tax_invoice_number: text(100)
    .nullish()
    .describe("That of the tax invoice from your own books. Once it is issued, only this and `metadata` can change."),
  ...invoiceContent.partial().shape,
});
export type InvoiceChange = z.infer<typeof invoiceChange>;

export const invoiceQuery = pageQuery.extend({
  customer_id: text(64).optional(),
  subscription_id: text(64).optional(),
  status: invoiceStatus.optional(),
  overdue: z.enum(["true", "false"]).optional(),
  group: groupName.optional(),
  billing_month: billingMonth.optional(),
  number: text(32).optional(),
});
export type InvoiceQuery = z.infer<typeof invoiceQuery>;

export const collectionInput = z.strictObject({
  amount: positivePaisa.nullish().describe("All that is due, unless given."),
  return_url: returnUrl.nullish(),
  cancel_url: returnUrl.nullish(),
});
export type CollectionInput = z.infer<typeof collectionInput>;

export const recordingInput = z.strictObject({
  amount: positivePaisa.describe("What you were given. Any more than is due becomes credit."),
  method: z.enum(RECORDED_METHODS),
  reference: text(64).nullish().describe("Of the voucher, the cheque or your own receipt."),
});
export type RecordingInput = z.infer<typeof recordingInput>;

export const batchObject = z
  .object({ ids: z.array(z.string()).describe("One for each customer in the group who needed one.") })
  .meta({ id: "Batch" });
export type Batch = z.infer<typeof batchObject>;

export const billingSettingsObject = z
  .strictObject({
    reminder_days: z
      .array(z.int().min(-30).max(90))
      .max(6)
      .describe("Counted from the due day: -2 is two days before it. An empty list sends no reminders."),
    send_new_invoices: z.boolean().describe("Tells customers of an invoice from a subscription or for their group."),
    locale: z.enum(LOCALES).describe("For a customer who has none."),
  })
  .meta({ id: "BillingSettings" });
export type BillingSettings = z.infer<typeof billingSettingsObject>;

/** What one payment has paid of one invoice. */
export interface Allocation {
  invoice_id: string;
  amount: z.infer<typeof moneyTotal>;
}
