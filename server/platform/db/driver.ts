// Between Kysely and pg: names the statements that are to be prepared, and pipelines those that need no answer.
import type { PostgresPool, PostgresPoolClient } from "kysely";
import type pg from "pg";
import { DEFERRED_MARK } from "./pipeline";
import type { Pool } from "./pool";
import { PREPARED_MARK } from "./prepared";

/** A deferred write has many shapes, and each that is prepared takes memory on every connection. So only common ones are. */
const COMMON = { uses: 20, shapes: 40, length: 2000 };
const MAX_SHAPES_COUNTED = 500;

type Result = Pick<pg.QueryResult, "command" | "rowCount" | "rows">;
const UNREAD: Result = { command: "", rowCount: null, rows: [] };

function statementNames(): (text: string) => string | undefined {
  const names = new Map<string, string>();
  const uses = new Map<string, number>();
  let shapes = 0;

  function hasBecomeCommon(text: string): boolean {
    if (!text.endsWith(DEFERRED_MARK) || text.length > COMMON.length || shapes === COMMON.shapes) return false;
    if (uses.size === MAX_SHAPES_COUNTED) uses.clear();
    const count = (uses.get(text) ?? 0) + 1;
    uses.set(text, count);
    if (count === COMMON.uses) shapes++;
    return count === COMMON.uses;
  }

  return (text) => {
    if (!names.has(text) && (text.endsWith(PREPARED_MARK) || hasBecomeCommon(text)))
      names.set(text, `bhuktani_${names.size}`);
    return names.get(text);
  };
}

/** One use of a connection, from taking it to giving it back. */
function pipelineOn(client: pg.PoolClient, nameOf: (text: string) => string | undefined): PostgresPoolClient {
  let isInTransaction = false;
  /** Set until the `begin` has been answered. */
  let beginning: Promise<void> | undefined;
  let gate: Promise<void> | undefined;
  /** Of a statement that nobody waited for. */
  let failure: Error | undefined;
  /** When pg cannot encode a value, it closes the prepared statement and yet goes on using it. */
  let isSpoilt = false;

  function send(text: string, values: unknown[], done: (error: Error | null, result: Result) => void): void {
    // All that is sent before the process next waits leaves as one packet.
    const { stream } = client.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    const name = nameOf(text);
    client.query({ name, text, values }, (error, result) => {
      if (name && error && !("severity" in error)) isSpoilt = true;
      done(error, result);
    });
  }

  /** With a callback, a value that pg cannot encode is a failure at once, and so before any commit is sent. */
  function sendAhead(text: string, values: unknown[]): Promise<void> {
    return new Promise((resolve) =>
      send(text, values, (error) => {
        failure ??= error ?? undefined;
        resolve();
      }),
    );
  }

  async function query(text: string, values: unknown[]): Promise<Result> {
    if (text === "begin") {
      isInTransaction = true;
      beginning = sendAhead(text, values);
      void beginning.then(() => {
        beginning = undefined;
      });
      return UNREAD;
    }
    // Were the `begin` to fail, a write behind it would commit by itself. So only a read may share its round trip.
    if (!text.startsWith("select")) gate ??= beginning;
    if (gate) await gate;

    const undoes = text.startsWith("rollback");
    if (failure && !undoes) throw failure;
    if (text === "commit" || text === "rollback") isInTransaction = false;
    if (isInTransaction && text.includes(DEFERRED_MARK)) {
      void sendAhead(text, values);
      return UNREAD;
    }
    return new Promise((resolve, reject) =>
      send(text, values, (error, result) => {
        if (undoes && !error) failure = undefined;
        if (failure || error) reject(failure ?? error);
        else resolve(result);
      }),
    );
  }

  // Its other form of `query` takes a cursor, and none is configured.
  return {
    query: query as unknown as PostgresPoolClient["query"],
    release: (discard?: boolean) => client.release(discard || isSpoilt),
  };
}

export function driverPool(pool: Pool): PostgresPool {
  const nameOf = statementNames();
  return { options: {}, end: pool.end, connect: async () => pipelineOn(await pool.connect(), nameOf) };
}
