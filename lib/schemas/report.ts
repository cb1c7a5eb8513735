import { z } from "zod";
import { day, moneyTotal, paisaAmount, percentage, rangeEnd, signedPaisa } from "./fields";

const figures = {
  charged: moneyTotal,
  refunded: moneyTotal,
  fees: moneyTotal.nullable().describe("Those that were recorded. Null if there are none, and some are not known."),
  net: signedPaisa.describe("`charged`, less `refunded` and the fees that were recorded."),
  vat: signedPaisa.describe("The VAT in what was charged, less the refunds' share."),
  charged_with_unknown_fee: moneyTotal.describe("How much of `charged` had no word of its fee by the end."),
  estimated_fees: moneyTotal.nullable().describe("On that, by the rates that you saved. It is in no other figure."),
};
const figuresObject = z.object(figures);
export type ReportFigures = z.infer<typeof figuresObject>;

export const summaryObject = z
  .object({
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    ...figures,
    fees: moneyTotal.describe("Those that were recorded. There may be more if `charged_with_unknown_fee` is not 0."),
    invoiced_vat: signedPaisa.describe("The VAT on invoices issued, less those voided, whether or not they are paid."),
    by_provider: z.array(z.object({ provider: z.string(), ...figures })),
    by_day: z.array(z.object({ day, ...figures })).describe("Only the days on which money moved."),
  })
  .meta({ id: "Summary" });
export type Summary = z.infer<typeof summaryObject>;

export const summaryQuery = z.strictObject({
  created_from: rangeEnd("from").optional().describe("From the first entry, unless given."),
  created_to: rangeEnd("to").optional(),
});
export type SummaryQuery = z.infer<typeof summaryQuery>;

export const feeRate = z.strictObject({ percent: percentage, flat: paisaAmount });
/** What a provider takes of each charge: both together. */
export type FeeRate = z.infer<typeof feeRate>;
