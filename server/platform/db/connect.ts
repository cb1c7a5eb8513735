import {
  type ConnectionProvider,
  DefaultConnectionProvider,
  DefaultQueryExecutor,
  Kysely,
  PostgresDialect,
} from "kysely";
import { driverPool } from "./driver";
import type { DB } from "./generated";
import { type Pool, whileHolding } from "./pool";

/** Kysely on the pool. It is put together by hand, because only its provider knows when a connection is being held. */
export async function connectDatabase(pool: Pool): Promise<Kysely<DB>> {
  const dialect = new PostgresDialect({ pool: driverPool(pool) });
  const driver = dialect.createDriver();
  await driver.init();
  const connections = new DefaultConnectionProvider(driver);
  const provider: ConnectionProvider = {
    provideConnection: (use, options) =>
      connections.provideConnection((connection) => whileHolding(() => use(connection)), options),
  };
  const executor = new DefaultQueryExecutor(dialect.createQueryCompiler(), dialect.createAdapter(), provider);
  return new Kysely<DB>({ config: { dialect }, dialect, driver, executor });
}
