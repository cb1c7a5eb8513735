// Fields as a form sends them: always text.
import { z } from "zod";
import { type Paisa, parseTypedRupees } from "@/lib/money";
import { compactNumber, parseTypedCount } from "@/lib/numbers";
import { percentage, positivePaisa } from "./fields";

/** Rupees typed into a form. */
export const typedRupees = z
  .string()
  .max(40)
  .transform((typed, context): Paisa => {
    const result = parseTypedRupees(typed);
    if ("amount" in result) return result.amount;
    context.addIssue(result.complaint);
    return z.NEVER;
  });

export const positiveRupees = typedRupees.transform(Number).pipe(positivePaisa);

/** A whole number typed into a form. */
export const typedCount = z
  .string()
  .max(40)
  .transform((typed, context): number => {
    const count = parseTypedCount(typed);
    if (count !== null) return count;
    context.addIssue("must be a whole number");
    return z.NEVER;
  });

/** A percentage typed into a form, with or without its sign. */
export const typedPercent = z
  .string()
  .max(40)
  .transform((typed) => compactNumber(typed).replace(/%$/, ""))
  .transform((digits) => (/^\d+(\.\d+)?$/.test(digits) ? Number(digits) : Number.NaN))
  .pipe(percentage);

export const positivePercent = typedPercent.refine((percent) => percent > 0, "must be more than zero");

/** A checkbox, which sends nothing unless it is ticked. */
export const ticked = z.stringbool().default(false);

function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return null;
  }
}

/** A field that holds JSON. */
export function jsonField<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess(parseJson, schema);
}
