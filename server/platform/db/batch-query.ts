import type { Kysely } from "kysely";
import type { DB } from "./generated";

interface Batch {
  size: number;
  started: boolean;
  result: Promise<unknown>;
}

/** The latest batch for each key. */
const batches = new WeakMap<Kysely<DB>, Map<string, Batch>>();

/**
 * Callers with one `key` who arrive while its statement is running share the next one, which is told how many they
 * are. Nobody gets a result from before they asked, so this is no cache. `remaining` counts those who joined later.
 */
export async function batchQuery<T>(
  db: Kysely<DB>,
  key: string,
  run: (size: number) => Promise<T>,
): Promise<{ result: T; remaining: number }> {
  const latest = batches.get(db) ?? new Map<string, Batch>();
  batches.set(db, latest);
  const previous = latest.get(key);
  const batch = previous && !previous.started ? previous : openBatch();

  function openBatch(): Batch {
    const start = async (): Promise<T> => {
      next.started = true;
      try {
        return await run(next.size);
      } finally {
        if (latest.get(key) === next) latest.delete(key);
      }
    };
    const next: Batch = { size: 0, started: false, result: Promise.resolve(previous?.result).then(start, start) };
    latest.set(key, next);
    return next;
  }

  const place = ++batch.size;
  const result = (await batch.result) as T;
  return { result, remaining: batch.size - place };
}
