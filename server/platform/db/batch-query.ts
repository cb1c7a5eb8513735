import type { Kysely } from "kysely";
import type { DB } from "./generated";

interface Batch {
  items: unknown[];
  started: boolean;
  results: Promise<unknown[]>;
}

/** A connection can die without a word, and then only those who shared its statement may wait for it. */
const PATIENCE_MS = 1000;

function afterOrLate(previous: Promise<unknown> | undefined): Promise<void> {
  if (!previous) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    const go = (): void => {
      clearTimeout(timer);
      resolve();
    };
    previous.then(go, go);
  });
}

/** The latest batch for each key. */
const batches = new WeakMap<Kysely<DB>, Map<string, Batch>>();

/**
 * Callers with one `key` who arrive while its statement is running share the next one. `run` gets their items, and
 * answers a result for each, in order. Nobody gets a result from before they asked, so this is no cache.
 */
export async function batchQuery<Item, Result>(
  db: Kysely<DB>,
  key: string,
  item: Item,
  run: (items: Item[]) => Promise<Result[]>,
): Promise<Result> {
  const latest = batches.get(db) ?? new Map<string, Batch>();
  batches.set(db, latest);
  const previous = latest.get(key);
  const batch = previous && !previous.started ? previous : openBatch();

  function openBatch(): Batch {
    const start = async (): Promise<Result[]> => {
      next.started = true;
      try {
        return await run(next.items as Item[]);
      } finally {
        if (latest.get(key) === next) latest.delete(key);
      }
    };
    const next: Batch = { items: [], started: false, results: afterOrLate(previous?.results).then(start) };
    latest.set(key, next);
    return next;
  }

  const place = batch.items.push(item) - 1;
  return (await batch.results)[place] as Result;
}
