import { AsyncLocalStorage } from "node:async_hooks";
import pg from "pg";
import type { Logger } from "pino";
import { confirmConnection } from "./client";
import { isAtConnectionLimit, retryAtLimit, waitToStart } from "./limit";

/** Longer than the time after which another process closes a connection that it is not using. */
const WAIT_MS = 15_000;
const IDLE_MS = 10_000;
/** After a refusal, how long the pool makes do with the connections that it has. */
const HOLD_BACK_MS = 1000;

export interface Pool {
  /** Waits its turn for a connection. */
  connect(): Promise<pg.PoolClient>;
  end(): Promise<void>;
}

const holders = new AsyncLocalStorage<{ isHolding: boolean; since: number }>();

/**
 * Runs `work`, which holds one of the pool's connections. If it could ask for a second, as many such callers as the
 * pool has connections would wait on each other for ever. So that fails at once, also when the pool is idle.
 */
export async function whileHolding<T>(work: () => Promise<T>): Promise<T> {
  const holder = { isHolding: true, since: performance.now() };
  try {
    return await holders.run(holder, work);
  } finally {
    holder.isHolding = false;
  }
}

/** How long the caller has held its connection, and so no less than the age of its transaction. */
export function heldForMs(): number {
  const holder = holders.getStore();
  return holder?.isHolding ? Math.ceil(performance.now() - holder.since) : 0;
}

/** The pool that a process's queries and its job queue share. It has its first connection once this resolves. */
export async function openPool(connectionString: string, size: number, log: Logger): Promise<Pool> {
  const types = new pg.TypeOverrides();
  // Amounts and counters stay far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    // One is kept, so that other clients of the database can slow this process but not shut it out.
    min: 1,
    max: size,
    idleTimeoutMillis: IDLE_MS,
    connectionTimeoutMillis: WAIT_MS,
    keepAlive: true,
    pipeline: true,
    onConnect(client) {
      // Without listeners, a connection that Postgres drops would end the process. The pool replaces it.
      client.on("error", (err) => log.debug({ err }, "database connection failed"));
      return confirmConnection(client);
    },
  });
  const open = new Set<pg.PoolClient>();
  pool.on("error", (err) => log.warn({ err }, "lost an idle database connection"));
  pool.on("connect", (client) => open.add(client));
  pool.on("remove", (client) => open.delete(client));

  let regrowing: NodeJS.Timeout | undefined;
  /** Callers then queue for the connections that are open, instead of each being refused a new one. */
  function holdBack(err: Error): void {
    pool.options.max = Math.max(1, open.size);
    if (regrowing) return;
    log.warn({ reason: err.message, open: open.size }, "the database has no free connection; waiting for one");
    regrowing = setTimeout(() => {
      regrowing = undefined;
      pool.options.max = size;
    }, HOLD_BACK_MS).unref();
  }

  function tryConnect(): Promise<pg.PoolClient> {
    return pool.connect().catch((error: unknown) => {
      if (isAtConnectionLimit(error)) holdBack(error);
      throw error;
    });
  }

  (await waitToStart(() => pool.connect())).release();
  return {
    async connect() {
      if (holders.getStore()?.isHolding) {
        throw new Error("A transaction asked the pool for a second connection. Use the transaction's own `db`.");
      }
      const deadline = performance.now() + WAIT_MS;
      return retryAtLimit(tryConnect, () => performance.now() < deadline);
    },
    end: () => pool.end(),
  };
}
