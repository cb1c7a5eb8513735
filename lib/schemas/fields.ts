import { z } from "zod";
import { after, DAY, startOfKathmanduDay } from "@/lib/dates";
import { MAX_TOTAL, type Paisa } from "@/lib/money";
import { normalizePhone } from "@/lib/phone";
import { cleanTyped, isStorable, unwrapPasted } from "@/lib/text";
import { parseTypedDay } from "@/lib/typed-day";
import { isAppUrl, isWebUrl } from "@/lib/urls";

/** Text that is kept exactly as it was sent. */
export function exactText(maxLength: number): z.ZodString {
  return z.string().max(maxLength).refine(isStorable, "must not contain a NUL character or broken Unicode");
}

/** Text that a person wrote. */
export function text(maxLength: number): z.ZodString {
  return exactText(maxLength).overwrite(cleanTyped).min(1);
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

export const positivePaisa = (paisaAmount as unknown as z.ZodInt).min(
  1,
  "must be more than zero",
) as unknown as typeof paisaAmount;

/** A sum of money, which no limit on one payment bounds. */
export const moneyTotal = z.int().min(0) as unknown as typeof paisaAmount;
export const signedPaisa = z.int() as unknown as typeof paisaAmount;

export const percentage = z.number().min(0).max(100).multipleOf(0.01, "can have at most two decimal places");

/** A day in AD or BS, which becomes YYYY-MM-DD in AD. */
export const typedDay = z.string().transform((typed, context): string => {
  const result = parseTypedDay(typed);
  if ("day" in result) return result.day;
  context.addIssue(result.complaint);
  return z.NEVER;
});

const MAX_URL_LENGTH = 2048;

export const webUrl = text(MAX_URL_LENGTH).refine(
  isWebUrl,
  "must be a full address that starts with https:// or http://, and has no spaces",
);

/** Where a shopper goes back to: a site, or an app on their phone. */
export const returnUrl = text(MAX_URL_LENGTH).refine(
  (value) => isWebUrl(value) || isAppUrl(value),
  "must be a full address with no spaces, like https://shop.example/thanks or, for an app, myshop://thanks",
);

export const email = text(254).check(z.email({ error: "must be an email address" }));

export const phone = text(32).transform((typed, context): string => {
  const number = normalizePhone(typed);
  if (number !== null) return number;
  context.addIssue(
    "must be a mobile number of ten digits that starts with 96, 97 or 98, a landline with its area code like 01-4412345, or a foreign number with + and its country code",
  );
  return z.NEVER;
});

/** A Kathmandu day, in AD. */
export const day = z.iso.date();

export const timestamp = z.iso.datetime();

/** An offset can carry a time into the year 10000, which RFC 3339 cannot spell. */
const LAST_TIME = Date.parse("9999-12-31T23:59:59.999Z");

function readTime(typed: string, end: "from" | "to"): Date | { complaint: string } {
  // A "+" that was not escaped in a query arrives as a space.
  const value = cleanTyped(typed).replace(/ (\d\d:\d\d)$/, "+$1");
  if (z.iso.datetime({ offset: true }).safeParse(value).success)
    return new Date(Math.min(Date.parse(value), LAST_TIME));
  if (value.includes(":")) return { complaint: "must be a date, or a time with its zone like 2026-12-20T10:00:00Z" };
  const result = parseTypedDay(value);
  return "day" in result ? after(startOfKathmanduDay(result.day), end === "to" ? DAY - 1 : 0) : result;
}

/** One end of a range: an RFC 3339 time, which is always AD, or a day in AD or BS, which stands for that end of it. */
export function rangeEnd(end: "from" | "to"): z.ZodType<Date, string> {
  return z.string().transform((typed, context): Date => {
    const time = readTime(typed, end);
    if (time instanceof Date) return time;
    context.addIssue(time.complaint);
    return z.NEVER;
  });
}
