import { formatBs } from "./calendar";
import { formatDay } from "./dates";
import type { Language } from "./language/language";

/** A day in the calendar that the reader's language does not lead with. */
export function otherCalendar(t: Language, day: string): string {
  return t.locale === "ne" ? formatDay(day) : formatBs(day);
}

/** Text that no line ends inside. */
export const unbroken = (text: string): string => text.replaceAll(" ", "\u00a0");

export function inBothCalendars(t: Language, day: string): string {
  const other = otherCalendar(t, day);
  return other && other !== t.day(day) ? `${t.day(day)} (${unbroken(other)})` : t.day(day);
}

/** A school thinks in BS, so English has it beside AD. Nepali is in BS already. */
export function dayWithBs(t: Language, day: string): string {
  return t.locale === "en" ? inBothCalendars(t, day) : t.day(day);
}
