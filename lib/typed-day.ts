// Reads a day, for forms and for the API alike. What can be read two ways gets a complaint, never a guess.
import { BS_MONTHS, daysInBsMonth, formatBs, fromBs, toBs } from "./calendar";
import { AD_MONTHS, isoDay } from "./dates";
import type { Locale } from "./locale";
import { type Era, monthNamed } from "./month-names";
import { toAsciiDigits } from "./text";

/** A year among these is BS unless it is marked AD. No payment is dated this late in AD, and the table ends here. */
const BS_YEARS = { first: 2060, last: 2090 };
const MAX_LENGTH = 64;

const ERA_MARKS: [Era, RegExp][] = [
  ["bs", /(?<![a-z])[bv]\.? ?s(?![a-z])|[वब]ि\.? ?सं|साल/],
  ["ad", /(?<![a-z])(?:a\.? ?d|ce)(?![a-z])|[इई]\.? ?सं|सन्/],
];
const SEPARATORS = /[\s,./।|\p{Pd}]+/u;
const UNREADABLE = "must be a date like 2026-12-20 or 20 Dec 2026 in AD, or 2083-09-05 or 5 Poush 2083 in BS";

type Complaint = { complaint: string };

interface Parts {
  year: number;
  month: number;
  day: number;
  /** The calendar of the month's name, if it was given by name. */
  monthEra?: Era;
}

const isBsYear = (year: number): boolean => year >= BS_YEARS.first && year <= BS_YEARS.last;

function partsOf(words: string[]): Parts | Complaint {
  const year = words.find((word) => /^\d{4}$/.test(word));
  const [first, second] = words.filter((word) => /^\d\d?$/.test(word)).map(Number);
  const named = words.map(monthNamed).find(Boolean);
  if (words.length !== 3 || year === undefined || first === undefined) return { complaint: UNREADABLE };
  if (named) return { year: Number(year), month: named.month, day: first, monthEra: named.era };
  if (second === undefined || year === words[1]) return { complaint: UNREADABLE };

  const isMonthFirst = year === words[0] || second > 12;
  if (!isMonthFirst && first <= 12 && first !== second) {
    return { complaint: "can be read two ways. Put the year first, then the month, or name the month" };
  }
  return { year: Number(year), month: isMonthFirst ? first : second, day: isMonthFirst ? second : first };
}

function eraOf({ year, monthEra }: Parts, marked: Era | undefined): Era | Complaint {
  const era = marked ?? (isBsYear(year) ? "bs" : "ad");
  if ((monthEra ?? era) !== era) {
    return { complaint: `has a month in ${monthEra?.toUpperCase()} and a year in ${era.toUpperCase()}` };
  }
  if (era === "bs" && !isBsYear(year)) {
    return { complaint: `must be in a BS year from ${BS_YEARS.first} to ${BS_YEARS.last}, or in AD` };
  }
  return era;
}

function dayIn(era: Era, { year, month, day }: Parts): { day: string } | Complaint {
  const name = (era === "bs" ? BS_MONTHS.en : AD_MONTHS)[month - 1];
  if (!name || day < 1) return { complaint: "is not a real date: months run from 1 to 12, and days from 1" };
  // Unlike `Date.UTC`, this takes a year below 100 as it is.
  const inAd = (monthIndex: number, date: number): Date => new Date(new Date(0).setUTCFullYear(year, monthIndex, date));
  const length = era === "bs" ? daysInBsMonth(year, month) : inAd(month, 0).getUTCDate();
  const found = day <= length && (era === "bs" ? fromBs({ year, month, day }) : isoDay(inAd(month - 1, day)));
  const monthOfYear = `${name} ${year}`;
  return found ? { day: found } : { complaint: `is not a real date: ${monthOfYear} has ${length} days` };
}

/** The day as YYYY-MM-DD in AD. The year tells which calendar it was given in. */
export function parseTypedDay(typed: string): { day: string } | Complaint {
  if (typed.length > MAX_LENGTH) return { complaint: UNREADABLE };
  const text = toAsciiDigits(typed).toLowerCase();
  const [marked, mark = ""] = ERA_MARKS.find(([, pattern]) => pattern.test(text)) ?? [];
  const words = text
    .replace(mark, " ")
    .replace(/(\d)(?:st|nd|rd|th)\b|गते/g, "$1 ")
    .replace(/\d+/g, " $& ")
    .split(SEPARATORS)
    .filter(Boolean);
  const parts = partsOf(words);
  if ("complaint" in parts) return parts;
  const era = eraOf(parts, marked);
  return typeof era === "string" ? dayIn(era, parts) : era;
}

/** A day in the language's own calendar, spelt so that `parseTypedDay` reads it as the same day. */
export function spellForTyping(day: string, locale: Locale = "en"): string {
  if (locale === "ne" && isBsYear(toBs(day)?.year ?? 0)) return formatBs(day, locale);
  return isBsYear(Number(day.slice(0, 4))) ? `${day} AD` : day;
}
