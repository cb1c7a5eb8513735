// A statement's dates. They are in Nepal's time unless they name another.
import { after, HOUR, kathmanduDay, MINUTE, SECOND, startOfKathmanduDay } from "@/lib/dates";
import type { DayOrder } from "@/lib/statement-upload";
import { toAsciiDigits } from "@/lib/text";
import { parseTypedDay } from "@/lib/typed-day";
import { type Complaint, isEmpty } from "./cells";

interface Moment {
  day: string;
  time: Date | null;
}

const MAX_LENGTH = 80;
const CLOCK =
  /(?:(?<=\d)t|\bat |(?<![\d:]))(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\b\.?)?\s*(npt|(?:utc|gmt)?\s?[+-]\d\d:?\d\d|z|utc|gmt)?/;
const WEEKDAY = /^(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?)(?:day)?\b/;
const YEAR_LAST = /^(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d{4})(?!\d)/;
/** Not 26-12-19, whose year could be at either end. */
const SHORT_YEAR = /^(\d\d?\/\d\d?\/|\d\d?[- ][a-z]{3,9}[- ])(\d\d)$/;

function split(cell: string): { date: string; clock: RegExpExecArray | null } {
  const text = toAsciiDigits(cell.slice(0, MAX_LENGTH)).toLowerCase();
  const date = text
    .replace(CLOCK, " ")
    .replace(WEEKDAY, "")
    .replace(/^[\s,]+|[\s,]+$/g, "")
    .replace(SHORT_YEAR, (_, start, year) => `${start}20${year}`)
    .replace(/^(20\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
  return { date, clock: CLOCK.exec(text) };
}

function numbersOf(cell: string): [first: number, second: number] | null {
  const match = YEAR_LAST.exec(split(cell).date);
  return match && [Number(match[1]), Number(match[2])];
}

/** The order that most of a column's dates prove, and failing that, a date that reads both ways. */
export function findDayOrder(cells: string[]): { proven: DayOrder | null; example: string | null } {
  const pairs = cells.map(numbersOf);
  const [days = 0, months = 0] = [0, 1].map((at) => pairs.filter((pair) => Number(pair?.[at]) > 12).length);
  if (days + months > 0) return { proven: days >= months ? "day_first" : "month_first", example: null };
  return { proven: null, example: cells[pairs.findIndex((pair) => pair && pair[0] !== pair[1])] ?? null };
}

/** An Excel that expects the other order turns 5/12 into a date of its own, the wrong one, and leaves 19/12 as text. */
export function areHalfSwapped(cells: string[]): boolean {
  const converted = cells
    .map((cell) => /^\d{4}-(\d\d)-(\d\d)/.exec(cell)?.slice(1).map(Number))
    .filter((pair) => pair !== undefined);
  const left = cells.map(numbersOf).filter((pair) => pair !== null);
  return (
    left.length > 0 &&
    left.every((pair) => Math.max(...pair) > 12) &&
    converted.every((pair) => Math.max(...pair) <= 12) &&
    converted.some(([month, day]) => month !== day)
  );
}

function momentOf(day: string, [, hours, minutes, seconds = "0", half, zone = "npt"]: string[]): Moment | Complaint {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59)
    return { complaint: "is not a real time" };
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const offset = /([+-]\d\d):?(\d\d)/.exec(zone)?.slice(1).join(":") ?? "Z";
  const midnight = zone === "npt" ? startOfKathmanduDay(day) : new Date(`${day}T00:00:00${offset}`);
  const time = after(midnight, hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  return Number.isNaN(+time) ? { complaint: "is not a real time" } : { day: kathmanduDay(time), time };
}

export type DateReader = (date: string, time?: string) => Moment | Complaint;

/** A file has many rows and few days, so each day is worked out once. */
export function dateReader(order: DayOrder): DateReader {
  const days = new Map<string, ReturnType<typeof parseTypedDay>>();
  return (dateCell, timeCell = "") => {
    const { date, clock: own } = split(dateCell);
    const read =
      days.get(date) ?? parseTypedDay(date.replace(YEAR_LAST, order === "day_first" ? "$3-$2-$1" : "$3-$1-$2"));
    days.set(date, read);
    if ("complaint" in read) return read;
    const clock = isEmpty(timeCell) ? own : split(timeCell).clock;
    if (clock) return momentOf(read.day, clock);
    return isEmpty(timeCell) ? { day: read.day, time: null } : { complaint: "is not a real time" };
  };
}
