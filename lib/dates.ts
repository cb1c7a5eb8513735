export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function after(start: Date, milliseconds: number): Date {
  return new Date(start.getTime() + milliseconds);
}

const KATHMANDU_OFFSET = 5 * HOUR + 45 * MINUTE;
export const AD_MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** "20 Dec 2026, 14:05" in Kathmandu. `Intl` spells months differently on a server and in a browser. */
export function formatDateTime(time: Date | string, precision: "minute" | "second" = "minute"): string {
  const local = after(new Date(time), KATHMANDU_OFFSET);
  const clock = local.toISOString().slice(-13, precision === "second" ? -5 : -8);
  return `${local.getUTCDate()} ${AD_MONTHS[local.getUTCMonth()]} ${local.getUTCFullYear()}, ${clock}`;
}

/** The first instant of a Kathmandu day, given as YYYY-MM-DD. */
export function startOfKathmanduDay(day: string): Date {
  return after(new Date(`${day}T00:00:00Z`), -KATHMANDU_OFFSET);
}

/** The day in UTC. Counted from the end, because the last hours of 9999 are in a longer year in Kathmandu. */
export function isoDay(time: Date): string {
  return time.toISOString().slice(0, -14);
}

/** The Kathmandu day, as YYYY-MM-DD, that an instant falls on. */
export function kathmanduDay(time: Date | string): string {
  return isoDay(after(new Date(time), KATHMANDU_OFFSET));
}

/** "20 Dec 2026". */
export function formatDay(day: string): string {
  return formatDateTime(startOfKathmanduDay(day)).replace(/,.*/, "");
}
