import { z } from "zod";
import { paisaAmount, rangeEnd, text, timestamp } from "./fields";

export const customerDetail = z.enum(["name", "phone", "email", "address"]);
export type CustomerDetail = z.infer<typeof customerDetail>;

const taken = {
  sold: z.int().describe("Units paid for, and not refunded in full."),
  reserved: z.int().describe("Units in checkouts that are still open, or on hold."),
};

const variantObject = z.object({
  id: z.string(),
  name: z.string(),
  amount: paisaAmount.nullable(),
  stock: z.int().nullable(),
  ...taken,
});
export type Variant = z.infer<typeof variantObject>;
export type StoredVariant = Omit<Variant, keyof typeof taken>;

const deliveryOptionObject = z.object({ name: z.string(), amount: paisaAmount, pickup: z.boolean() });
export type DeliveryOption = z.infer<typeof deliveryOptionObject>;

const customFieldObject = z.object({ key: z.string(), label: z.string(), required: z.boolean() });
export type CustomField = z.infer<typeof customFieldObject>;

export const linkObject = z
  .object({
    id: z.string(),
    url: z.string(),
    is_test: z.boolean(),
    name: z.string(),
    description: z.string().nullable(),
    image_url: z.string().nullable().describe("Its photo, which is uploaded in the dashboard."),
    amount: paisaAmount.nullable(),
    min_amount: paisaAmount.nullable(),
    max_amount: paisaAmount.nullable(),
    vat: z.boolean(),
    vat_included: z.boolean(),
    max_quantity: z.int(),
    stock: z.int().nullable(),
    ...taken,
    variants: z.array(variantObject),
    delivery_options: z.array(deliveryOptionObject),
    collect: z.array(customerDetail),
    custom_fields: z.array(customFieldObject),
    active: z.boolean(),
    expires_at: timestamp.nullable(),
    created_at: timestamp,
  })
  .meta({ id: "PaymentLink" });
export type PaymentLink = z.infer<typeof linkObject>;

export const MAX_ROWS = { variants: 50, delivery_options: 20, custom_fields: 10 };

/** One line, because a browser changes the line ends of what it posts. */
const choiceName = text(80).overwrite((name) => name.replace(/\s+/g, " "));
const stock = z.int().min(0).max(1_000_000).nullish();

export const variantInput = z.strictObject({
  id: text(64).nullish().describe("To rename a variant and keep its count of sales. Without it, the name decides."),
  name: choiceName,
  amount: paisaAmount.nullish().describe("Its price, in place of the link's."),
  stock: stock.describe("How many of it are on offer, those sold included."),
});

export const deliveryOptionInput = z.strictObject({
  name: choiceName,
  amount: paisaAmount.describe("Charged once an order, with no VAT added."),
  pickup: z.boolean().optional().describe("The shopper comes for it, and need give no address."),
});

export const customFieldInput = z.strictObject({
  key: z.string().regex(/^[\w-]{1,40}$/, "must be 1 to 40 letters, digits, dashes or underscores"),
  label: text(120),
  required: z.boolean().optional(),
});

export const linkInput = z.strictObject({
  name: text(200),
  description: text(500).nullish(),
  amount: paisaAmount.nullish().describe("The price of one, in paisa. Without it the shopper types an amount."),
  min_amount: paisaAmount.nullish(),
  max_amount: paisaAmount.nullish(),
  vat: z.boolean().optional().describe("Adds 13 % on a line of its own."),
  vat_included: z.boolean().optional().describe("With `vat`: the price already holds it."),
  max_quantity: z.int().min(1).max(1000).optional().describe("How many one shopper may buy at once; 1 unless given."),
  stock: stock.describe("How many are on offer in all, those sold included."),
  variants: z
    .array(variantInput)
    .max(MAX_ROWS.variants)
    .optional()
    .describe("The shopper chooses one. A change replaces the list."),
  delivery_options: z
    .array(deliveryOptionInput)
    .max(MAX_ROWS.delivery_options)
    .optional()
    .describe("The shopper chooses one."),
  custom_fields: z.array(customFieldInput).max(MAX_ROWS.custom_fields).optional().describe("Your own questions."),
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
