// What the billing pages keep in their URLs.
import { z } from "zod";
import { groupName } from "./customer";
import { text } from "./fields";
import { billingMonth, invoiceStatus } from "./invoice";
import { pageQuery } from "./list";

export const MAX_SEARCH = 200;
export const ALL_MONTHS = "all";

export const duesQuery = pageQuery.extend({
  month: billingMonth.or(z.literal(ALL_MONTHS)).optional(),
  group: groupName.optional(),
});
export type DuesQuery = z.infer<typeof duesQuery>;

export const customerSearch = pageQuery.extend({
  q: text(MAX_SEARCH).optional(),
  group: groupName.optional(),
  archived: z.literal("true").optional(),
});
export type CustomerSearch = z.infer<typeof customerSearch>;

const shownStatus = z.enum([...invoiceStatus.options, "overdue"]);
export type ShownStatus = z.infer<typeof shownStatus>;

export const invoiceSearch = pageQuery.extend({
  q: text(MAX_SEARCH).optional(),
  status: shownStatus.optional(),
  group: groupName.optional(),
  month: billingMonth.optional(),
  customer_id: text(64).optional(),
});
export type InvoiceSearch = z.infer<typeof invoiceSearch>;

/** Whom a new invoice is for, or the search for them. */
export const payerQuery = z.object({
  customer: text(64).optional(),
  group: groupName.optional(),
  q: text(MAX_SEARCH).optional(),
});

/** `dues` is the query of the Dues page that sent the person here, and that they go back to. `month` is that page's. */
export const recordQuery = z.object({
  invoice: text(64).optional(),
  month: duesQuery.shape.month,
  dues: text(1000).optional(),
});

/** The payment that has just been recorded. */
export const recordedQuery = z.object({ recorded: text(64).optional() });
