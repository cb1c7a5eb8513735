// On a hosted database a shopper waits mostly for round trips. These let several statements share one.
import { type CompiledQuery, type Kysely, type RawBuilder, sql } from "kysely";
import type { DB } from "./generated";

export const DEFERRED_MARK = "/* deferred */";

/**
 * Ends a write whose answer nobody reads. In a transaction it is sent in its turn, but not waited for. If it fails,
 * the next statement that is waited for throws its error, which at the latest is the commit.
 */
export const DEFERRED: RawBuilder<unknown> = sql.raw(DEFERRED_MARK);

/** Runs statements in order on one connection, in one round trip. Each sees what was committed before it began. */
export function executeTogether<Rows extends unknown[]>(
  db: Kysely<DB>,
  ...queries: { [Index in keyof Rows]: CompiledQuery<Rows[Index]> }
): Promise<{ [Index in keyof Rows]: Rows[Index][] }> {
  return db.getExecutor().provideConnection(async (connection) => {
    // The connection goes back to the pool only when all have ended, also if one fails.
    const outcomes = await Promise.allSettled(queries.map((query) => connection.executeQuery(query)));
    return outcomes.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value.rows;
    }) as { [Index in keyof Rows]: Rows[Index][] };
  });
}
