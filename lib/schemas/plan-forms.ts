// The dashboard's forms for plans and subscriptions. A browser also sends the fields that a choice has hidden.

import { z } from "zod";
import { nestFields } from "@/lib/nest-fields";
import { groupName } from "./customer";
import { text, typedDay } from "./fields";
import { positivePercent, positiveRupees, typedCount, typedPercent } from "./form-fields";
import { lateFeeForm } from "./late-fee-form";
import { type Discount, planInput, planObject, subscriptionStatus } from "./subscription";

const id = text(64);

const days = typedCount.pipe(z.int().max(365));

/** The form has a list of months for each calendar. */
function shownFields(sent: unknown): Record<string, unknown> {
  const fields = nestFields(sent);
  const isDues = fields.kind !== "prepaid";
  const skipped = fields.calendar === "ad" ? fields.skip_ad : fields.skip_bs;
  return {
    ...fields,
    late_fee: isDues ? fields.late_fee : undefined,
    skip_months: isDues && fields.interval_months === "1" ? skipped : undefined,
  };
}

/** An empty field clears its value, so each is null rather than absent. */
const terms = z.object({
  name: planInput.shape.name,
  amount: positiveRupees,
  days_until_due: days.nullable().default(null),
  vat_rate: typedPercent.nullable().default(null),
  late_fee: lateFeeForm,
  skip_months: z
    .array(typedCount.pipe(z.int().min(1).max(12)))
    .max(11)
    .default([]),
});

export const planForm = z.preprocess(
  shownFields,
  terms.extend({
    kind: planObject.shape.kind,
    calendar: planObject.shape.calendar,
    interval_months: typedCount.pipe(z.int().min(1).max(36)),
  }),
);

export const planEditForm = z.preprocess(shownFields, terms.extend({ id }));

const periods = typedCount.pipe(z.int().min(1).max(120)).optional();

const discount = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("none") }),
    z.object({
      type: z.literal("percent"),
      percent: positivePercent,
      periods,
    }),
    z.object({ type: z.literal("amount"), amount: positiveRupees, periods }),
  ])
  .optional()
  .transform((typed): Discount | null => {
    if (!typed || typed.type === "none") return null;
    const { periods } = typed;
    return typed.type === "percent" ? { percent: typed.percent, periods } : { amount: typed.amount, periods };
  });

export const groupSubscriptionForm = z.object({ plan_id: id, group: groupName, start_date: typedDay });

export const subscriptionForm = z.preprocess(
  nestFields,
  z.object({ customer_id: id, plan_id: id, start_date: typedDay, trial_days: days.optional(), discount, once: id }),
);

export const subscriptionEditForm = z.preprocess(nestFields, z.object({ id, plan_id: id, discount }));

export const subscriberQuery = z.object({
  status: subscriptionStatus.optional().catch(undefined),
  page: typedCount.pipe(z.int().min(1).max(100_000)).catch(1),
});
export type SubscriberQuery = z.infer<typeof subscriberQuery>;
