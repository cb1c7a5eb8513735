import { z } from "zod";
import { addDays, daysBetween, estimateAd, estimateBs, fiscalYearStart, formatBs, toBs } from "./calendar";
import { formatDay } from "./dates";
import { AppError } from "./errors";
import type { Language, Phrase } from "./language/language";
import type { Era } from "./month-names";
import { dayOfMonth, placeOf } from "./months";
import { typedDay } from "./schemas/fields";

/** Kathmandu days, both included. */
export interface DayRange {
  from: string;
  to: string;
}

/** A day, a month of either calendar, or a fiscal year. */
export type Unit = "day" | Era | "fiscal_year";

/** The whole of the unit that a day is in. */
export function unitAround(unit: Unit, day: string): DayRange {
  if (unit === "day") return { from: day, to: day };
  const era = unit === "ad" ? "ad" : "bs";
  const start = unit === "fiscal_year" ? estimateAd(fiscalYearStart(estimateBs(day))) : day;
  const { month } = placeOf(era, start);
  const next = dayOfMonth(era, month + (unit === "fiscal_year" ? 12 : 1), 1);
  return { from: dayOfMonth(era, month, 1), to: addDays(next, -1) };
}

interface Period {
  label: Phrase;
  unit?: Unit;
  range(today: string): DayRange;
}

function soFar(unit: Unit, today: string): DayRange {
  if ((unit === "bs" || unit === "fiscal_year") && !toBs(today))
    throw new AppError("invalid_request", "Today is beyond our Bikram Sambat table. Type the dates in AD.");
  return { from: unitAround(unit, today).from, to: today };
}

const current = (unit: Unit): Omit<Period, "label"> => ({ unit, range: (today) => soFar(unit, today) });
const last = (unit: Unit): Omit<Period, "label"> => ({
  unit,
  range: (today) => unitAround(unit, addDays(soFar(unit, today).from, -1)),
});

export const PERIODS = {
  today: { label: "Today", ...current("day") },
  yesterday: { label: "Yesterday", ...last("day") },
  "7d": { label: "Last 7 days", unit: undefined, range: (today) => ({ from: addDays(today, -6), to: today }) },
  "30d": { label: "Last 30 days", unit: undefined, range: (today) => ({ from: addDays(today, -29), to: today }) },
  bs_month: { label: "This BS month", ...current("bs") },
  last_bs_month: { label: "Last BS month", ...last("bs") },
  ad_month: { label: "This AD month", ...current("ad") },
  last_ad_month: { label: "Last AD month", ...last("ad") },
  fiscal_year: { label: "This fiscal year", ...current("fiscal_year") },
  last_fiscal_year: { label: "Last fiscal year", ...last("fiscal_year") },
} satisfies Record<string, Period>;

/** So that the days around a period, which the overview compares it with, exist too. */
const periodDay = typedDay.refine((day) => day >= "1900" && day < "9999", "must be in a year from 1900 to 9998");

/** The choice of period that stands for `from` and `to`. */
export const OWN_DATES = "dates";

export const periodQuery = z.object({
  period: z.enum([...(Object.keys(PERIODS) as (keyof typeof PERIODS)[]), OWN_DATES]).optional(),
  from: periodDay.optional(),
  to: periodDay.optional(),
});
export type PeriodQuery = z.infer<typeof periodQuery>;

/** Typed dates win over a named period. An end that was not given is left open. */
export function resolvePeriod({ period, from, to }: PeriodQuery, today: string): Partial<DayRange> {
  if (from && to && from > to) throw new AppError("invalid_request", "The first date is after the last.");
  return from || to || !period || period === OWN_DATES ? { from, to } : PERIODS[period].range(today);
}

export function dayCount({ from, to }: DayRange): number {
  return daysBetween(from, to) + 1;
}

/** As many days again, ending the day before. */
export function rangeBefore(range: DayRange): DayRange {
  return { from: addDays(range.from, -dayCount(range)), to: addDays(range.from, -1) };
}

/** In both calendars, with the language's own first. */
export function describeRange(t: Language, { from, to }: Partial<DayRange>): string | null {
  if (!from && !to) return null;
  const span = (format: (day: string) => string): string => {
    if (!from || !to) return t(from ? "From {day}" : "Up to {day}", { day: format(from ?? to ?? "") });
    return from === to ? format(from) : t("{from} to {to}", { from: format(from), to: format(to) });
  };
  const isInBs = [from, to].every((day) => !day || toBs(day));
  return isInBs
    ? t("{ad} (BS: {bs})", { ad: span(formatDay), bs: span((day) => formatBs(day, t.locale)) })
    : span(formatDay);
}
