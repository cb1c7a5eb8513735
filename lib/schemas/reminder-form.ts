import { z } from "zod";
import { ticked, typedCount } from "./form-fields";
import { type BillingSettings, billingSettingsObject } from "./invoice";

const MAX_REMINDERS = 6;

/** "1, 7" */
function dayList(furthest: number): z.ZodType<number[], string | undefined> {
  return z
    .string()
    .max(100)
    .transform((typed) => typed.split(/[\s,;]+/).filter(Boolean))
    .pipe(z.array(typedCount.pipe(z.int().min(1).max(furthest))))
    .default([]);
}

export const reminderForm = z
  .object({
    before: dayList(30),
    on_the_day: ticked,
    after: dayList(90),
    send_new_invoices: ticked,
    locale: billingSettingsObject.shape.locale,
  })
  .transform(({ before, on_the_day, after, ...rest }, context): BillingSettings => {
    const reminder_days = [...new Set([...before.map((days) => -days), ...(on_the_day ? [0] : []), ...after])];
    if (reminder_days.length > MAX_REMINDERS)
      context.addIssue({ code: "custom", path: ["after"], message: "must not make more than six reminders in all" });
    return { reminder_days, ...rest };
  });
