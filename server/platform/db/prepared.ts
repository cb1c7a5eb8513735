import { type Kysely, type PostgresPool, type PostgresPoolClient, type RawBuilder, sql } from "kysely";
import { type Db, fromKysely } from "pg-boss";
import type { DB } from "./generated";
import type { Pool } from "./pool";

const MARK = "/* prepared */";

/**
 * Ends a statement that each connection is to parse and plan only once. It is for the few that run on every request.
 * Their text must not vary with the data, their plan must suit any value, and they must not answer `*`: Postgres
 * refuses a prepared statement whose columns a migration has changed.
 */
export const PREPARED: RawBuilder<unknown> = sql.raw(MARK);

/** For pg-boss's statements on every job, which take longer to plan than to run. */
export function preparing(db: Kysely<DB>): Db {
  return { executeSql: (text, values) => fromKysely(db).executeSql(`${text}\n${MARK}`, values) };
}

/** The pool as Kysely needs it, which has no way of its own to name a statement. */
export function withPreparedStatements(pool: Pool): PostgresPool {
  const names = new Map<string, string>();
  function nameOf(text: string): string | undefined {
    if (text.endsWith(MARK) && !names.has(text)) names.set(text, `bhuktani_${names.size}`);
    return names.get(text);
  }
  return {
    options: {},
    end: pool.end,
    async connect() {
      const client = await pool.connect();
      const query = (text: string, values: unknown[]) => client.query({ name: nameOf(text), text, values });
      // Its other form of `query` takes a cursor, and none is configured.
      return { query: query as unknown as PostgresPoolClient["query"], release: client.release };
    },
  };
}
