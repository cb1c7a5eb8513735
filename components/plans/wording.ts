import { BS_MONTHS } from "@/lib/calendar";
import { AD_MONTHS } from "@/lib/dates";
import type { Language, Phrase } from "@/lib/language/language";
import type { Era } from "@/lib/month-names";
import type { Plan, PlanKind } from "@/lib/schemas/subscription";

export const KINDS: Record<PlanKind, { label: Phrase; meaning: Phrase }> = {
  dues: {
    label: "Dues that add up",
    meaning: "Every period is billed, and what is unpaid adds up. For schools and rent.",
  },
  prepaid: {
    label: "Prepaid time",
    meaning: "Time is paid for ahead, and time that lapses is not owed. For gyms and internet.",
  },
};

export const CALENDARS: Record<Era, Phrase> = { bs: "Nepali months (BS)", ad: "English months (AD)" };

export function monthNames(t: Language, era: Era): string[] {
  return era === "bs" ? BS_MONTHS[t.locale] : AD_MONTHS;
}

export function describeInterval(t: Language, months: number): string {
  return t("{months, plural, one {Every month} other {Every # months}}", { months });
}

/** "Rs 1,500.00 a month" */
export function priceLine(t: Language, { amount, interval_months: months, vat_rate }: Plan): string {
  const price = t("{amount} {months, plural, one {a month} other {every # months}}", {
    amount: t.money(amount),
    months,
  });
  return vat_rate > 0 ? t("{price}, plus {rate}% VAT", { price, rate: t.count(vat_rate) }) : price;
}
