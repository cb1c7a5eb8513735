// Days are YYYY-MM-DD in Kathmandu, and are stored in AD. Of Bikram Sambat (BS), only months and years are.
import { BS_EPOCH, FIRST_BS_YEAR, lastTabledYear, lastTrustedYear, monthLengths } from "./bs-table";
import { after, DAY, formatDateTime, isoDay, kathmanduDay } from "./dates";
import { toDevanagariDigits } from "./numbers";

export const BS_MONTHS = {
  en: [
    "Baisakh",
    "Jestha",
    "Asar",
    "Shrawan",
    "Bhadra",
    "Asoj",
    "Kartik",
    "Mangsir",
    "Poush",
    "Magh",
    "Falgun",
    "Chaitra",
  ],
  ne: ["बैशाख", "जेठ", "असार", "साउन", "भदौ", "असोज", "कात्तिक", "मंसिर", "पुस", "माघ", "फागुन", "चैत"],
};

export interface BsDate {
  year: number;
  month: number;
  day: number;
}

const total = (lengths: number[]): number => lengths.reduce((days, length) => days + length, 0);

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** For any day from 1913 on, by estimate where the table has ended. */
export function estimateBs(day: string): BsDate {
  let left = daysBetween(BS_EPOCH, day);
  let year = FIRST_BS_YEAR;
  while (left >= total(monthLengths(year))) left -= total(monthLengths(year++));
  let month = 1;
  while (left >= daysInBsMonth(year, month)) left -= daysInBsMonth(year, month++);
  return { year, month, day: left + 1 };
}

/** The reverse of `estimateBs`. */
export function estimateAd({ year, month, day }: BsDate): string {
  let days = total(monthLengths(year).slice(0, month - 1)) + day - 1;
  for (let earlier = FIRST_BS_YEAR; earlier < year; earlier++) days += total(monthLengths(earlier));
  return addDays(BS_EPOCH, days);
}

/** Null beyond the table. */
export function toBs(day: string): BsDate | null {
  const isNear = day.length === BS_EPOCH.length && day >= BS_EPOCH && day < "2200" && !Number.isNaN(Date.parse(day));
  const bs = isNear ? estimateBs(day) : null;
  return bs && bs.year <= lastTabledYear() ? bs : null;
}

export function fromBs(date: BsDate): string | null {
  const { year, month, day } = date;
  const isTabled = year >= FIRST_BS_YEAR && year <= lastTabledYear() && month >= 1 && month <= 12;
  return isTabled && day >= 1 && day <= daysInBsMonth(year, month) ? estimateAd(date) : null;
}

/** Whether the day's BS date may yet move, because its year's months are not fixed. */
export function isProvisional(day: string): boolean {
  return day >= estimateAd({ year: lastTrustedYear() + 1, month: 1, day: 1 });
}

const SHRAWAN = 4;

/** The first day of the fiscal year that a BS month is in. */
export function fiscalYearStart({ year, month }: Omit<BsDate, "day">): BsDate {
  return { year: month >= SHRAWAN ? year : year - 1, month: SHRAWAN, day: 1 };
}

/** "2083-84". */
export function fiscalYearOf(day: string): string {
  const { year } = fiscalYearStart(estimateBs(day));
  return `${year}-${String(year + 1).slice(-2)}`;
}

/** "5 Poush 2083", or nothing beyond the table. */
export function formatBs(day: string, locale: "en" | "ne" = "en"): string {
  const bs = toBs(day);
  if (!bs) return "";
  const spelt = `${bs.day} ${BS_MONTHS[locale][bs.month - 1]} ${bs.year}`;
  return locale === "ne" ? toDevanagariDigits(spelt) : spelt;
}

/** "20 Dec 2026, 14:05 (5 Poush 2083)". */
export function formatBoth(time: Date | string, locale: "en" | "ne" = "en"): string {
  const bs = formatBs(kathmanduDay(time), locale);
  return formatDateTime(time) + (bs && ` (${bs})`);
}

export function spellDate({ year, month, day }: BsDate): string {
  return [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
}

export function addDays(day: string, count: number): string {
  return isoDay(after(new Date(day), count * DAY));
}

export function daysInBsMonth(year: number, month: number): number {
  const length = monthLengths(year)[month - 1];
  if (!length) throw new RangeError(`There is no month ${month}.`);
  return length;
}
