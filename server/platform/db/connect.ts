import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import type { Logger } from "pino";
import type { DB } from "./generated";
import { withPreparedStatements } from "./prepared";

export function connectDatabase(connectionString: string, log: Logger): Kysely<DB> {
  const types = new pg.TypeOverrides();
  // Amounts and counters stay far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types, max: 10, connectionTimeoutMillis: 15_000 });
  // Without listeners, a connection that Postgres drops would end the process. The pool replaces it.
  pool.on("error", (err) => log.warn({ err }, "lost an idle database connection"));
  pool.on("connect", (client) => client.on("error", (err) => log.debug({ err }, "database connection failed")));
  return new Kysely<DB>({ dialect: new PostgresDialect({ pool: withPreparedStatements(pool) }) });
}
