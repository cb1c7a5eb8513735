import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";

/** From this age, a clear "not paid" ends the polling. */
export const USUAL_LAST_POLL = DAY;
/** At this age polling ends regardless, and the merchant is asked to look. */
export const VERY_LAST_POLL = 7 * DAY;

const EARLY = [15 * SECOND, 30 * SECOND, MINUTE, 2 * MINUTE, 3 * MINUTE];

function nextAge(age: number): number {
  const step = age < 70 * MINUTE ? 5 * MINUTE : HOUR;
  return EARLY.find((early) => early > age) ?? (Math.floor(age / step) + 1) * step;
}

/** The first scheduled time after `now`. Polls that were missed are not made up for. */
export function nextPollAt(startedAt: Date, now: Date): Date {
  return after(startedAt, nextAge(now.getTime() - startedAt.getTime()));
}
