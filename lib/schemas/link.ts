import { z } from "zod";
import { paisaAmount, rangeEnd, text, timestamp } from "./fields";

export const customerDetail = z.enum(["name", "phone", "email", "address"]);
export type CustomerDetail = z.infer<typeof customerDetail>;

export const linkObject = z
  .object({
    id: z.string(),
    url: z.string(),
    is_test: z.boolean(),
    name: z.string(),
    description: z.string().nullable(),
    amount: paisaAmount.nullable(),
    min_amount: paisaAmount.nullable(),
    max_amount: paisaAmount.nullable(),
    vat: z.boolean(),
    vat_included: z.boolean(),
    max_quantity: z.int(),
    stock: z.int().nullable(),
    sold: z.int().describe("Units paid for, and not refunded in full."),
    reserved: z.int().describe("Units in checkouts that are still open, or on hold."),
    collect: z.array(customerDetail),
    active: z.boolean(),
    expires_at: timestamp.nullable(),
    created_at: timestamp,
  })
  .meta({ id: "PaymentLink" });
export type PaymentLink = z.infer<typeof linkObject>;

export const linkInput = z.strictObject({
  name: text(200),
  description: text(500).nullish(),
  amount: paisaAmount.nullish().describe("The price of one, in paisa. Without it the shopper types an amount."),
  min_amount: paisaAmount.nullish(),
  max_amount: paisaAmount.nullish(),
  vat: z.boolean().optional().describe("Adds 13 % on a line of its own."),
  vat_included: z.boolean().optional().describe("With `vat`: the price already holds it."),
  max_quantity: z.int().min(1).max(1000).optional().describe("How many one shopper may buy at once; 1 unless given."),
  stock: z.int().min(0).max(1_000_000).nullish().describe("How many are on offer in all, those sold included."),
  collect: z.array(customerDetail).max(4).optional().describe("What the shopper must give."),
  expires_at: rangeEnd("to")
    .nullish()
    .describe("A time, or the last day in Kathmandu. A day in the years 2060 to 2090 is BS."),
  active: z.boolean().optional(),
});
export type LinkInput = z.infer<typeof linkInput>;

/** A day in a BS year that was over before any link was made. A program that sends one means a far year in AD. */
const BYGONE_BS_DAY = /^20(?:[67]\d|8[0-2])-\d\d-\d\d$/;

export const linkChange = linkInput.partial().extend({
  expires_at: z
    .string()
    .refine((day) => !BYGONE_BS_DAY.test(day), "would be read in BS, and is in the past. For AD, send a full timestamp")
    .pipe(rangeEnd("to"))
    .nullish()
    .describe(linkInput.shape.expires_at.description ?? ""),
});
