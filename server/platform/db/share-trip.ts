import type { Kysely } from "kysely";
import type { DB } from "./generated";

interface Trip {
  size: number;
  hasLeft: boolean;
  result: Promise<unknown>;
}

/** The latest trip for each purpose. */
const trips = new WeakMap<Kysely<DB>, Map<string, Trip>>();

/**
 * Callers with one `purpose` who arrive while its statement is running share the next one, which is told how many
 * they are. Nobody gets a result from before they asked, so this is no cache. `behind` counts those who joined later.
 */
export async function shareTrip<T>(
  db: Kysely<DB>,
  purpose: string,
  run: (size: number) => Promise<T>,
): Promise<{ result: T; behind: number }> {
  const latest = trips.get(db) ?? new Map<string, Trip>();
  trips.set(db, latest);
  const previous = latest.get(purpose);
  const trip = previous && !previous.hasLeft ? previous : plan();

  function plan(): Trip {
    const leave = async (): Promise<T> => {
      next.hasLeft = true;
      try {
        return await run(next.size);
      } finally {
        if (latest.get(purpose) === next) latest.delete(purpose);
      }
    };
    const next: Trip = { size: 0, hasLeft: false, result: Promise.resolve(previous?.result).then(leave, leave) };
    latest.set(purpose, next);
    return next;
  }

  const place = ++trip.size;
  const result = (await trip.result) as T;
  return { result, behind: trip.size - place };
}
