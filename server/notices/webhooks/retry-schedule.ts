import { HOUR, MINUTE, SECOND } from "@/lib/dates";
import type { Mode } from "@/lib/mode";

const DELAYS: Record<Mode, number[]> = {
  live: [5 * SECOND, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR],
  test: [SECOND, 5 * SECOND, 30 * SECOND],
};

/** So that a receiver that has just come back is not met by every delivery at once. */
const JITTER = 0.1;

/** The wait before the next retry, or null when there is none. `random` is in [0, 1). Test mode is exact. */
export function retryDelay(mode: Mode, retriesSoFar: number, random: number): number | null {
  const delay = DELAYS[mode][retriesSoFar];
  if (delay === undefined) return null;
  return mode === "test" ? delay : Math.round(delay * (1 + JITTER * (2 * random - 1)));
}

/** A receiver that asks for longer is tried after this, so that a wrong header cannot hold an event back for days. */
const MAX_RETRY_AFTER = HOUR;

/** How long a `Retry-After` header asks us to wait, in seconds or until a date. Zero if it is absent or unreadable. */
export function askedDelay(header: string | undefined, now: Date): number {
  const text = header?.trim() ?? "";
  const asked = /^\d+(\.\d+)?$/.test(text) ? Number(text) * SECOND : Date.parse(text) - now.getTime();
  return asked > 0 ? Math.ceil(Math.min(asked, MAX_RETRY_AFTER)) : 0;
}
