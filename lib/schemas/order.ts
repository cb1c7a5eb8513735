import { z } from "zod";
import { text } from "./fields";
import { pageQuery } from "./list";

export const fulfillmentStatus = z.enum(["new", "packed", "shipped", "delivered"]);
export type FulfillmentStatus = z.infer<typeof fulfillmentStatus>;

export const shippingAddress = text(500);

export const customAnswer = z.object({ key: z.string(), label: z.string(), value: z.string() });
export type CustomAnswer = z.infer<typeof customAnswer>;

export const fulfillmentInput = z.strictObject({
  status: fulfillmentStatus.describe("An earlier status undoes a mistake."),
  tracking: text(200).nullish().describe("The courier and its number, for the receipt. Null clears it."),
});
export type FulfillmentInput = z.infer<typeof fulfillmentInput>;

/** For one change, one batch of slips, or one choice to export. */
export const MAX_ORDERS_AT_ONCE = 100;

export const orderIds = z.array(text(64)).max(MAX_ORDERS_AT_ONCE);

/** The dashboard's list of orders. */
export const orderQuery = pageQuery.extend({
  status: fulfillmentStatus.optional(),
  ids: z
    .string()
    .transform((ids) => ids.split(","))
    .pipe(orderIds)
    .optional(),
});
export type OrderQuery = z.infer<typeof orderQuery>;
