// No `Intl` locale but English is used: many phones lack Nepali's, and would then disagree with the server.
import { formatBoth, formatBs } from "@/lib/calendar";
import { formatDateTime, formatDay, kathmanduDay } from "@/lib/dates";
import type { Locale } from "@/lib/locale";
import { formatRupees, type Paisa } from "@/lib/money";
import { toDevanagariDigits } from "@/lib/numbers";

type Time = Date | string;

/** Times are Kathmandu's. English leads with AD, and Nepali with BS. */
export interface Formats {
  /** "Rs 1,23,456.50" */
  money(amount: Paisa): string;
  /** "1,23,456" */
  count(value: number): string;
  /** "20 Dec 2026", from YYYY-MM-DD in AD. */
  day(day: string): string;
  /** "14:05" */
  clock(time: Time, precision?: "minute" | "second"): string;
  /** "20 Dec 2026, 14:05" */
  dateTime(time: Time, precision?: "minute" | "second"): string;
  /** "20 Dec 2026, 14:05 (5 Poush 2083)" */
  bothCalendars(time: Time): string;
}

const grouped = new Intl.NumberFormat("en-IN");

const ENGLISH: Formats = {
  money: formatRupees,
  count: (value) => grouped.format(value),
  day: formatDay,
  clock: (time, precision) => formatDateTime(time, precision).replace(/.*, /, ""),
  dateTime: formatDateTime,
  bothCalendars: (time) => formatBoth(time),
};

const NEPALI: Formats = {
  money: (amount) => toDevanagariDigits(formatRupees(amount)).replace("Rs", "रु"),
  count: (value) => toDevanagariDigits(ENGLISH.count(value)),
  day: (day) => formatBs(day, "ne") || formatDay(day),
  clock: (time, precision) => toDevanagariDigits(ENGLISH.clock(time, precision)),
  dateTime: (time, precision) => `${NEPALI.day(kathmanduDay(time))}, ${NEPALI.clock(time, precision)}`,
  bothCalendars: (time) => `${NEPALI.dateTime(time)} (${formatDay(kathmanduDay(time))})`,
};

export function formatsOf(locale: Locale): Formats {
  return locale === "ne" ? NEPALI : ENGLISH;
}
