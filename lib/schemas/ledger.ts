import { z } from "zod";
import type { WithOrder } from "@/lib/order-names";
import { rangeEnd, signedPaisa, text, timestamp } from "./fields";
import { pageQuery } from "./list";

const entryType = z.enum(["charge", "refund", "fee"]);
export type EntryType = z.infer<typeof entryType>;

export const ledgerEntryObject = z
  .object({
    id: z.string(),
    type: entryType,
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    amount: signedPaisa.describe("In paisa. A charge is positive; a refund and a fee are negative."),
    tax_amount: signedPaisa.describe("The VAT in it. A refund takes back its share, and a second payment has none."),
    provider: z.string(),
    by_hand: z.boolean().describe("It rests on your own word, and not on the provider's."),
    payment_id: z.string(),
    attempt_id: z.string(),
    refund_id: z.string().nullable(),
    provider_reference: z.string().nullable(),
    provider_time: timestamp.nullable().describe("When the provider says that it moved, where it says."),
    created_at: timestamp.describe("When it was recorded. This decides its day in every report."),
  })
  .meta({ id: "LedgerEntry" });
export type LedgerEntry = z.infer<typeof ledgerEntryObject>;

export const ledgerQuery = pageQuery.extend({
  payment_id: text(64).optional(),
  provider: text(32).toLowerCase().optional(),
  type: entryType.optional(),
  created_from: rangeEnd("from").optional(),
  created_to: rangeEnd("to").optional(),
});
export type LedgerQuery = z.infer<typeof ledgerQuery>;

/** An entry with what a person knows its payment by. */
export type OrderEntry = WithOrder<LedgerEntry>;
