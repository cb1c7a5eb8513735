// A month of either calendar as one number, `year * 12 + month - 1`, so that months can be added.
import { BS_MONTHS, daysInBsMonth, estimateAd, estimateBs, spellDate } from "./calendar";
import { AD_MONTHS } from "./dates";
import type { Locale } from "./locale";
import type { Era } from "./month-names";
import { toDevanagariDigits } from "./numbers";

export function splitMonth(count: number): { year: number; month: number } {
  return { year: Math.floor(count / 12), month: (count % 12) + 1 };
}

/** The month that a day is in, and which day of it that is. */
export function placeOf(era: Era, day: string): { month: number; day: number } {
  const [year = 0, month = 0, date = 0] = day.split("-").map(Number);
  const parts = era === "bs" ? estimateBs(day) : { year, month, day: date };
  return { month: parts.year * 12 + parts.month - 1, day: parts.day };
}

/** That day of the month in AD, or the month's last if it is shorter. */
export function dayOfMonth(era: Era, count: number, day: number): string {
  const { year, month } = splitMonth(count);
  const length = era === "bs" ? daysInBsMonth(year, month) : new Date(Date.UTC(year, month, 0)).getUTCDate();
  const date = { year, month, day: Math.min(day, length) };
  return era === "bs" ? estimateAd(date) : spellDate(date);
}

/** "2083-09". The year tells which calendar it is of. */
export function monthKey(count: number): string {
  return spellDate({ ...splitMonth(count), day: 1 }).slice(0, -3);
}

export function readMonthKey(key: string): { era: Era; count: number } {
  const [year = 0, month = 1] = key.split("-").map(Number);
  return { era: year >= 2060 ? "bs" : "ad", count: year * 12 + month - 1 };
}

/** "Poush 2083", or "Dec 2026". */
export function formatMonth(key: string, locale: Locale, era: Era = readMonthKey(key).era): string {
  const { count } = readMonthKey(key);
  const { year, month } = splitMonth(count);
  if (era === "ad") return `${AD_MONTHS[month - 1]} ${year}`;
  const spelt = `${BS_MONTHS[locale][month - 1]} ${year}`;
  return locale === "ne" ? toDevanagariDigits(spelt) : spelt;
}
