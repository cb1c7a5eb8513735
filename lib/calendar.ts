// Days are YYYY-MM-DD in Kathmandu. Bikram Sambat (BS) is only ever shown or typed, never stored.
import calendar from "bikram-sambat";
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

/** Null beyond the library's table. */
export function toBs(day: string): BsDate | null {
  try {
    return calendar.toBik(day);
  } catch {
    return null;
  }
}

export function fromBs({ year, month, day }: BsDate): string | null {
  try {
    return calendar.toGreg_text(year, month, day);
  } catch {
    return null;
  }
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

/** Throws beyond the table. */
export function daysInBsMonth(year: number, month: number): number {
  return calendar.daysInMonth(year, month);
}
