import { z } from "zod";
import { addDays, daysBetween, fiscalYearStart, formatBs, fromBs, toBs } from "./calendar";
import { formatDay } from "./dates";
import { AppError } from "./errors";
import type { Language, Phrase } from "./language/language";
import { typedDay } from "./schemas/fields";

/** Kathmandu days, both included. */
export interface DayRange {
  from: string;
  to: string;
}

function bsRange(today: string, start: (year: number, month: number) => [number, number], months?: 1): DayRange {
  const bs = toBs(today);
  const [year, month] = bs ? start(bs.year, bs.month) : [0, 0];
  const from = fromBs({ year, month, day: 1 });
  if (!from) throw new AppError("invalid_request", "Today is beyond our Bikram Sambat table. Type the dates in AD.");
  return { from, to: months && bs ? addDays(today, -bs.day) : today };
}

export const PERIODS = {
  today: { label: "Today", range: (today) => ({ from: today, to: today }) },
  "7d": { label: "Last 7 days", range: (today) => ({ from: addDays(today, -6), to: today }) },
  "30d": { label: "Last 30 days", range: (today) => ({ from: addDays(today, -29), to: today }) },
  bs_month: { label: "This BS month", range: (today) => bsRange(today, (year, month) => [year, month]) },
  last_bs_month: {
    label: "Last BS month",
    range: (today) => bsRange(today, (year, month) => (month === 1 ? [year - 1, 12] : [year, month - 1]), 1),
  },
  fiscal_year: {
    label: "This fiscal year",
    range: (today) =>
      bsRange(today, (year, month) => {
        const start = fiscalYearStart({ year, month });
        return [start.year, start.month];
      }),
  },
} satisfies Record<string, { label: Phrase; range(today: string): DayRange }>;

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
