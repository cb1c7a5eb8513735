// A process that both serves and works has one thread, and a billing run would take all of it from those who are paying.

import { SECOND } from "@/lib/dates";

/** While requests are coming, bulk work has one part of the time in this many. */
const PARTS = 5;
const BUSY_FOR = SECOND;

let lastRequestAt = Number.NEGATIVE_INFINITY;

export function noteRequest(now = performance.now()): void {
  lastRequestAt = now;
}

/** How long a bulk job's place stays empty after it, in milliseconds, while `places` of them are taken. */
export function restAfter(started: number, places: number, now = performance.now()): number {
  return now - lastRequestAt < BUSY_FOR ? Math.min((places * PARTS - 1) * (now - started), BUSY_FOR) : 0;
}
