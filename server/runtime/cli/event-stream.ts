import { MINUTE, SECOND } from "@/lib/dates";
import type { Event } from "@/lib/schemas/event";
import type { FollowedEvents } from "@/server/platform/events/follow";
import { askRemote, type Remote, Unavailable } from "./remote";

/** The rest of the merchant's rate limit is left for the code that they are testing. */
const SHARE_OF_LIMIT = 0.1;
const LONGEST_BACKOFF = 10 * SECOND;

export interface Surroundings {
  wait(ms: number): Promise<void>;
  /** Tells the developer about the connection. */
  note(text: string): void;
}

function pauseFor(headers: Headers): number {
  const limit = Number(headers.get("x-ratelimit-limit"));
  return limit > 0 ? Math.max(SECOND, MINUTE / (limit * SHARE_OF_LIMIT)) : SECOND;
}

async function* eventsFrom(start: string, remote: Remote, { wait, note }: Surroundings): AsyncGenerator<Event, never> {
  let cursor = start;
  let failures = 0;
  for (;;) {
    try {
      const { answer, headers } = await askRemote<FollowedEvents>(remote, `GET /events/follow?cursor=${cursor}`);
      if (failures > 0) note("Connected again.");
      failures = 0;
      yield* answer.data;
      cursor = answer.cursor;
      if (!answer.has_more) await wait(pauseFor(headers));
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      if (failures === 0) note(`${error.message} Trying again; no event is lost meanwhile.`);
      await wait(error.retryAfterMs || Math.min(SECOND * 2 ** failures, LONGEST_BACKOFF));
      failures++;
    }
  }
}

/** Every event from now on. Only this first call fails for want of a connection; later ones wait for it. */
export async function openEventStream(remote: Remote, around: Surroundings): Promise<AsyncGenerator<Event, never>> {
  const { answer } = await askRemote<FollowedEvents>(remote, "GET /events/follow");
  return eventsFrom(answer.cursor, remote, around);
}
