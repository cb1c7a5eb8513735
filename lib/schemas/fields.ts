import { z } from "zod";
import { DAY, startOfKathmanduDay } from "@/lib/dates";
import { MAX_TOTAL, type Paisa, parseTypedRupees } from "@/lib/money";
import { normalizePhone } from "@/lib/phone";
import { isStorable, toAsciiDigits, unwrapPasted } from "@/lib/text";

/** Text that is kept exactly as it was sent. */
export function exactText(maxLength: number): z.ZodString {
  return z.string().max(maxLength).refine(isStorable, "must not contain a NUL character or broken Unicode");
}

export function text(maxLength: number): z.ZodString {
  return exactText(maxLength).trim().min(1);
}

/** A credential, which people paste with quotes or spaces around it. */
export function pasted(maxLength: number): z.ZodString {
  return exactText(maxLength).overwrite(unwrapPasted).min(1);
}

export const paisaAmount = z
  .int({
    error({ input }) {
      if (input === undefined) return "is required";
      return typeof input === "number"
        ? "must be a whole number of paisa, not rupees: send Rs 10.50 as 1050"
        : "must be a JSON number of paisa, without quotes";
    },
  })
  .min(0, "must not be negative")
  .max(MAX_TOTAL, `must be at most ${MAX_TOTAL} paisa (Rs 10 crore)`) as unknown as z.ZodType<Paisa, number>;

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

/** A whole number typed into a form. */
export const typedCount = z
  .string()
  .overwrite((typed) => toAsciiDigits(typed).trim())
  .regex(/^\d{1,9}$|^\d{1,3}(,\d{2,3})*,\d{3}$/, "must be a whole number")
  .transform((digits) => Number(digits.replaceAll(",", "")));

export const webUrl = text(2048).refine(
  (value) => /^https?:\/\/\S+$/i.test(value) && URL.canParse(value),
  "must be a full address that starts with https:// or http://, and has no spaces",
);

export const email = text(254).check(z.email({ error: "must be an email address" }));

export const phone = text(32).transform((typed, context): string => {
  const number = normalizePhone(typed);
  if (number !== null) return number;
  context.addIssue(
    "must be a mobile number of ten digits that starts with 96, 97 or 98, or begin with + and a country code",
  );
  return z.NEVER;
});

export const timestamp = z.iso.datetime();

/** One end of a range: an RFC 3339 time, or a date, which stands for that end of the Kathmandu day. */
export function rangeEnd(end: "from" | "to"): z.ZodType<Date, string> {
  return z.string().transform((typed, context): Date => {
    // A "+" that was not escaped in a query arrives as a space.
    const value = typed.trim().replace(/ (\d\d:\d\d)$/, "+$1");
    if (z.iso.datetime({ offset: true }).safeParse(value).success) return new Date(value);
    if (z.iso.date().safeParse(value).success) {
      return new Date(startOfKathmanduDay(value).getTime() + (end === "to" ? DAY - 1 : 0));
    }
    context.addIssue("must be a date like 2026-12-20 or a time like 2026-12-20T10:00:00Z");
    return z.NEVER;
  });
}
