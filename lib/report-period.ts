// The days that a report covers, what they are called, and the periods on either side.

import { addDays, fiscalYearOf, toBs } from "./calendar";
import type { Language } from "./language/language";
import type { Era } from "./month-names";
import { formatMonth, monthKey, placeOf } from "./months";
import { toDevanagariDigits } from "./numbers";
import {
  type DayRange,
  dayCount,
  OWN_DATES,
  PERIODS,
  type PeriodQuery,
  rangeBefore,
  resolvePeriod,
  type Unit,
  unitAround,
} from "./period";

/** It has a unit if it is the whole of one. */
export interface ReportPeriod extends DayRange {
  unit?: Unit;
}

function withUnit(range: DayRange): ReportPeriod {
  const units: Unit[] = toBs(range.from) ? ["day", "bs", "ad", "fiscal_year"] : ["day", "ad"];
  const unit = units.find((one) => {
    const { from, to } = unitAround(one, range.from);
    return from === range.from && to === range.to;
  });
  return { ...range, unit };
}

/** This BS month unless told. A month or a year that is still running is given whole. */
export function reportPeriod(query: PeriodQuery, today: string): ReportPeriod {
  const { from, to } = resolvePeriod({ from: query.from, to: query.to }, today);
  if (from) return withUnit({ from, to: to ?? (from > today ? from : today) });
  if (to) return withUnit({ from: unitAround(toBs(to) ? "bs" : "ad", to).from, to });
  const { unit, range } = PERIODS[!query.period || query.period === OWN_DATES ? "bs_month" : query.period];
  return withUnit(unit ? unitAround(unit, range(today).from) : range(today));
}

export function periodBefore({ unit, ...range }: ReportPeriod): DayRange {
  return unit ? unitAround(unit, addDays(range.from, -1)) : rangeBefore(range);
}

export function periodAfter({ unit, ...range }: ReportPeriod): DayRange {
  const from = addDays(range.to, 1);
  return unit ? unitAround(unit, from) : { from, to: addDays(range.to, dayCount(range)) };
}

/** The month that today is in, and those before it. */
export function recentMonths(era: Era, today: string, count: number): ReportPeriod[] {
  const month = { ...unitAround(era, today), unit: era };
  return count > 1 ? [month, ...recentMonths(era, addDays(month.from, -1), count - 1)] : [month];
}

/** "Poush 2083", "Fiscal year 2083-84", or a day. */
export function namePeriod(t: Language, { unit, from, to }: ReportPeriod): string {
  if (!unit) return t("{from} to {to}", { from: t.day(from), to: t.day(to) });
  if (unit === "day") return t.day(from);
  if (unit !== "fiscal_year") return formatMonth(monthKey(placeOf(unit, from).month), t.locale, unit);
  const year = fiscalYearOf(from);
  return t("Fiscal year {year}", { year: t.locale === "ne" ? toDevanagariDigits(year) : year });
}
