// What the billing pages' forms send. A field that is left empty is cleared.
import { z } from "zod";
import { nestFields } from "@/lib/nest-fields";
import { customerInput } from "./customer";
import { text, typedDay } from "./fields";
import { typedCount, typedPercent, typedRupees } from "./form-fields";
import { billingMonth, MAX_LINES, recordingInput } from "./invoice";
import { lateFeeForm } from "./late-fee-form";

/** Sent by `OnceField`. */
const once = text(64);

const customer = customerInput.shape;

export const customerForm = z.object({
  name: customer.name,
  phone: customer.phone.default(null),
  email: customer.email.default(null),
  reference: customer.reference.default(null),
  group: customer.group.default(null),
  locale: customer.locale.default(null),
});

export const recordingForm = z.object({
  ...recordingInput.shape,
  amount: typedRupees.refine((amount) => amount > 0, "must be more than zero"),
  once,
});

export const lineForm = z.object({
  description: text(200),
  amount: typedRupees,
  quantity: typedCount.pipe(z.int().min(1).max(100_000)).optional(),
  vat_rate: typedPercent.optional(),
});

const content = z.object({
  lines: z
    .record(z.string(), lineForm)
    .transform((lines) => Object.values(lines))
    .refine((lines) => lines.length <= MAX_LINES, `must be at most ${MAX_LINES} items`),
  due_date: typedDay.nullable().default(null),
  billing_month: billingMonth.nullable().default(null),
  late_fee_rule: lateFeeForm,
  memo: text(1000).nullable().default(null),
});

export const draftForm = z.preprocess(nestFields, content.extend({ id: text(64) }));
export const invoiceForm = z.preprocess(
  nestFields,
  content.extend({ customer_id: text(64), draft: z.stringbool().optional(), once }),
);
export const groupInvoiceForm = z.preprocess(nestFields, content.extend({ group: text(100), once }));
