import { z } from "zod";
import { groupName } from "./customer";
import { day, paisaAmount, percentage, positivePaisa, text, timestamp, typedDay } from "./fields";
import { lateFeeRule } from "./invoice";
import { pageQuery } from "./list";
import { metadata } from "./payment";

const calendar = z.enum(["bs", "ad"]);
const planKind = z.enum(["dues", "prepaid"]);
export type PlanKind = z.infer<typeof planKind>;

export const DEFAULT_DAYS_UNTIL_DUE = 7;

export const planObject = z
  .object({
    id: z.string(),
    is_test: z.boolean(),
    currency: z.literal("NPR"),
    name: z.string(),
    amount: paisaAmount,
    calendar,
    interval_months: z.int(),
    kind: planKind,
    days_until_due: z.int(),
    late_fee: lateFeeRule.nullable(),
    vat_rate: z.number(),
    skip_months: z.array(z.int()),
    archived: z.boolean(),
    created_at: timestamp,
  })
  .meta({ id: "Plan" });
export type Plan = z.infer<typeof planObject>;

const planTerms = {
  name: text(200),
  amount: positivePaisa.describe("For each period, in paisa, before VAT."),
  days_until_due: z.int().min(0).max(365).nullish().describe("From a period's first day; 7 unless given."),
  late_fee: lateFeeRule.nullish().describe("For dues only."),
  vat_rate: percentage.nullish().describe("In percent, such as 13. It is added on top."),
  skip_months: z
    .array(z.int().min(1).max(12))
    .max(11)
    .nullish()
    .describe("For monthly dues: the months that are not billed, counting Baisakh or January as 1."),
};

export const planInput = z.strictObject({
  ...planTerms,
  calendar,
  interval_months: z.int().min(1).max(36).nullish().describe("1 unless given."),
  kind: planKind.nullish().describe("`dues` add up, and are the default. `prepaid` time lapses, and is then not owed."),
});
export type PlanInput = z.infer<typeof planInput>;

export const planChange = z
  .strictObject({ ...planTerms, archived: z.boolean().describe("Takes no new subscriptions. Those it has go on.") })
  .partial();
export type PlanChange = z.infer<typeof planChange>;

export const planQuery = pageQuery.extend({ archived: z.enum(["true", "false"]).optional() });
export type PlanQuery = z.infer<typeof planQuery>;

export const subscriptionStatus = z.enum(["trialing", "active", "past_due", "paused", "canceled"]);
export type SubscriptionStatus = z.infer<typeof subscriptionStatus>;

const periods = z.int().min(1).max(120).nullish().describe("How many more periods it lasts. For good, unless given.");

const discount = z
  .union([z.strictObject({ percent: percentage.gt(0), periods }), z.strictObject({ amount: positivePaisa, periods })], {
    error: "must be an object with a percent of up to 100, or an amount of more than zero",
  })
  .meta({ id: "Discount" });
export type Discount = z.infer<typeof discount>;

export const subscriptionObject = z
  .object({
    id: z.string(),
    is_test: z.boolean(),
    customer_id: z.string(),
    plan_id: z.string(),
    next_plan_id: z.string().nullable().describe("The plan that takes over with the next period."),
    status: subscriptionStatus,
    start_date: day,
    trial_end: day.nullable().describe("The last free day."),
    discount: discount.nullable(),
    paid_through: day.nullable().describe("The last day that is paid for."),
    next_invoice_date: day.nullable().describe("Null while it is paused or ending, or prepaid time awaits payment."),
    provisional: z.boolean().describe("That day rests on a Bikram Sambat year whose months are not yet fixed."),
    cancel_at_period_end: z.boolean(),
    metadata,
    created_at: timestamp,
    paused_at: timestamp.nullable(),
    canceled_at: timestamp.nullable(),
  })
  .meta({ id: "Subscription" });
export type Subscription = z.infer<typeof subscriptionObject>;

const subscriptionTerms = z.strictObject({
  plan_id: text(64),
  start_date: typedDay
    .nullish()
    .describe("In AD or BS; today unless given. Periods start on this day of the month. Dues since then are billed."),
  discount: discount.nullish(),
  trial_days: z.int().min(0).max(365).nullish().describe("Free days, after which the first period starts."),
  metadata: metadata.nullish(),
});
export type SubscriptionTerms = z.infer<typeof subscriptionTerms>;

export const subscriptionInput = z.strictObject({ customer_id: text(64), ...subscriptionTerms.shape });
export type SubscriptionInput = z.infer<typeof subscriptionInput>;

export const groupSubscriptionInput = z.strictObject({ group: groupName, ...subscriptionTerms.shape });
export type GroupSubscriptionInput = z.infer<typeof groupSubscriptionInput>;

export const subscriptionChange = z.strictObject({
  plan_id: text(64).optional().describe("From the next period."),
  discount: discount.nullish().describe("From the next period. Null ends it."),
  metadata: metadata.nullish(),
});
export type SubscriptionChange = z.infer<typeof subscriptionChange>;

export const cancellationInput = z.strictObject({
  at_period_end: z.boolean().nullish().describe("Lets the period that is running end first."),
});

export const subscriptionQuery = pageQuery.extend({
  customer_id: text(64).optional(),
  plan_id: text(64).optional(),
  status: subscriptionStatus.optional(),
});
export type SubscriptionQuery = z.infer<typeof subscriptionQuery>;
