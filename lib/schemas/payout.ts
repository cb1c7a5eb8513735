import { z } from "zod";
import { toAsciiDigits } from "@/lib/text";
import { exactText, paisaAmount, text, timestamp } from "./fields";

export const bankAccount = z.strictObject({
  bank_code: text(20).regex(/^[A-Za-z0-9_-]+$/, "must be letters and digits"),
  account_number: text(40)
    .overwrite((typed) => toAsciiDigits(typed).replace(/[\s-]/g, ""))
    .regex(/^[A-Za-z0-9]{6,34}$/, "must be 6 to 34 letters and digits"),
});
export type BankAccount = z.infer<typeof bankAccount>;

const titled = { bank_code: z.string(), account_number: z.string(), account_title: z.string(), is_test: z.boolean() };

export const accountTitleObject = z.object(titled).meta({ id: "AccountTitle" });
export type AccountTitle = z.infer<typeof accountTitleObject>;

export const payoutInput = bankAccount.extend({
  amount: paisaAmount,
  reference: exactText(200).trim().min(1).nullish(),
});
export type PayoutInput = z.infer<typeof payoutInput>;

export const payoutObject = z
  .object({
    id: z.string(),
    status: z.enum(["succeeded", "failed"]),
    currency: z.literal("NPR"),
    amount: paisaAmount,
    ...titled,
    reference: z.string().nullable(),
    failure_code: z.string().nullable(),
    created_at: timestamp,
  })
  .meta({ id: "Payout" });
export type Payout = z.infer<typeof payoutObject>;
