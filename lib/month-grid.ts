// A month of either calendar, for the date picker. Days are YYYY-MM-DD in AD.
import { addDays, BS_MONTHS, daysInBsMonth, toBs } from "./calendar";
import { AD_MONTHS } from "./dates";
import type { Locale } from "./locale";
import type { Era } from "./month-names";
import { toDevanagariDigits } from "./numbers";

/** The BS years 2060 to 2090, which are those that can be typed. */
const [FIRST_DAY, LAST_DAY] = ["2003-04-14", "2034-04-13"];

export function nearestPickable(day: string): string {
  if (day < FIRST_DAY) return FIRST_DAY;
  return day > LAST_DAY ? LAST_DAY : day;
}

function placeOf(era: Era, day: string): { year: number; month: number; date: number; length: number } {
  const bs = era === "bs" && toBs(day);
  if (bs) return { year: bs.year, month: bs.month, date: bs.day, length: daysInBsMonth(bs.year, bs.month) };
  const [year = 0, month = 0, date = 0] = day.split("-").map(Number);
  return { year, month, date, length: new Date(Date.UTC(year, month, 0)).getUTCDate() };
}

/** Sunday is 0. */
export function weekdayOf(day: string): number {
  return new Date(day).getUTCDay();
}

/** The weeks of the month that a day is in, from Sunday. What belongs to another month, or cannot be picked, is null. */
export function weeksAround(era: Era, day: string): (string | null)[][] {
  const { date, length } = placeOf(era, day);
  const first = addDays(day, 1 - date);
  const blanks = weekdayOf(first);
  return Array.from({ length: Math.ceil((blanks + length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => {
      const offset = week * 7 + weekday - blanks;
      const one = addDays(first, offset);
      return offset >= 0 && offset < length && nearestPickable(one) === one ? one : null;
    }),
  );
}

/** The same date some months on or back, or that month's last where it is shorter. */
export function addMonths(era: Era, day: string, count: number): string {
  const { date } = placeOf(era, day);
  let inside = day;
  for (let moved = 0; moved < Math.abs(count); moved++) {
    const place = placeOf(era, inside);
    inside = nearestPickable(addDays(inside, count > 0 ? place.length - place.date + 1 : -place.date));
  }
  const place = placeOf(era, inside);
  return nearestPickable(addDays(inside, Math.min(date, place.length) - place.date));
}

/** "5" and "Poush 2083". AD is in Latin letters in both languages, so that the two calendars are told apart. */
export function spellIn(era: Era, day: string, locale: Locale): { date: string; month: string } {
  const { year, month, date } = placeOf(era, day);
  const digits = era === "bs" && locale === "ne" ? toDevanagariDigits : String;
  const names = era === "bs" ? BS_MONTHS[locale] : AD_MONTHS;
  return { date: digits(`${date}`), month: digits(`${names[month - 1]} ${year}`) };
}

/** A day as people write it, which `parseTypedDay` reads back. */
export function spellDay(era: Era, day: string, locale: Locale): string {
  const { date, month } = spellIn(era, day, locale);
  return `${date} ${month}`;
}
