// A database, or the pooler before it, takes only so many connections. When it has none free, we wait for one.
import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";

const TOO_MANY_CONNECTIONS = "53300";
/** Poolers have no code for it: Supabase's says EMAXCONNSESSION or EMAXCONN, and PgBouncer names its setting. */
const POOLER_IS_FULL = /EMAXCONN|max client(s| connections) reached|no more connections allowed/i;
const TRY_EVERY_MS = 250;

export const MAKE_ROOM =
  "Stop another of its clients, raise its limit, or lower BHUKTANI_DB_CONNECTIONS in each process.";

let isStopping = false;

/** Whether a connection was refused only because all that are allowed are in use. */
export function isAtConnectionLimit(error: unknown): error is pg.DatabaseError {
  if (!(error instanceof Error)) return false;
  return ("code" in error && error.code === TOO_MANY_CONNECTIONS) || POOLER_IS_FULL.test(error.message);
}

/** A process that is asked to stop while it waits to start must not go on waiting. */
export function stopWaitingToStart(): void {
  isStopping = true;
}

/** Tries `connect` again while the database has no connection free, and `mayWait` says so. */
export async function retryAtLimit<T>(connect: () => Promise<T>, mayWait: (refusal: Error) => boolean): Promise<T> {
  for (;;) {
    try {
      return await connect();
    } catch (error) {
      if (!isAtConnectionLimit(error) || !mayWait(error)) throw error;
    }
    // Uneven, so that processes that were refused together do not come back together.
    await delay(TRY_EVERY_MS * (0.5 + Math.random()));
  }
}

/** Long enough for the process that this one replaces to finish its work and leave. */
const START_PATIENCE_MS = 300_000;

/** For start-up and commands, where someone is watching: waits for minutes, and says why. */
export function waitToStart<T>(connect: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + START_PATIENCE_MS;
  let hasSaid = false;
  return retryAtLimit(connect, (refusal) => {
    if (!hasSaid) console.error(`Waiting for a free database connection: ${refusal.message}`);
    hasSaid = true;
    return !isStopping && performance.now() < deadline;
  });
}
