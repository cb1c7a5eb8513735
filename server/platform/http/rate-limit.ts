import { sql } from "kysely";
import { after, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { batchQuery } from "@/server/platform/db/batch-query";
import { PREPARED } from "@/server/platform/db/prepared";
import type { Tenant } from "@/server/platform/tenant";

export interface Limit {
  /** What is counted, such as `api:MERCHANT:MODE`. */
  bucket: string;
  max: number;
  windowMs: number;
}

export interface Usage {
  max: number;
  remaining: number;
  exceeded: boolean;
  resetsAt: Date;
  secondsToReset: number;
}

export type Counter = Pick<Tenant, "app" | "db">;

function addUses({ app, db }: Counter, { bucket, windowMs }: Limit, uses: number) {
  const now = app.clock.now();
  const isOver = sql`rate_counters.resets_at <= ${now}`;
  return db
    .insertInto("private.rate_counters")
    .values({ bucket, count: uses, resets_at: after(now, windowMs) })
    .onConflict((conflict) =>
      conflict.column("bucket").doUpdateSet({
        count: sql`excluded.count + case when ${isOver} then 0 else rate_counters.count end`,
        resets_at: sql`case when ${isOver} then excluded.resets_at else rate_counters.resets_at end`,
      }),
    )
    .returning(["count", "resets_at"])
    .modifyEnd(PREPARED)
    .executeTakeFirstOrThrow();
}

/** Counts one use in Postgres, so that every process shares the limit. Windows follow the real clock. */
export async function countUse(counter: Counter, limit: Limit): Promise<Usage> {
  const { bucket, max } = limit;
  const now = counter.app.clock.now();
  // A burst is counted together, or it would fill the pool with connections that wait for one row.
  const { result, remaining } = await batchQuery(counter.db, `count ${bucket}`, (uses) =>
    addUses(counter, limit, uses),
  );
  const count = result.count - remaining;
  return {
    max,
    remaining: Math.max(0, max - count),
    exceeded: count > max,
    resetsAt: result.resets_at,
    secondsToReset: Math.ceil((result.resets_at.getTime() - now.getTime()) / SECOND),
  };
}

export function tooMany(what: string, { secondsToReset }: Usage): AppError {
  const wait = secondsToReset > 120 ? `${Math.ceil(secondsToReset / 60)} minutes` : `${secondsToReset} seconds`;
  return new AppError("rate_limited", `Too many ${what}. Try again in ${wait}.`, { retryAfterSeconds: secondsToReset });
}

/** Counts one use, and refuses it past the limit. `what` completes "Too many …". */
export async function enforceLimit(counter: Counter, limit: Limit, what: string): Promise<void> {
  const usage = await countUse(counter, limit);
  if (usage.exceeded) throw tooMany(what, usage);
}

/** The same for a use that counts only if `work` succeeds. */
export async function limitSuccesses(
  counter: Counter,
  limit: Limit,
  what: string,
  work: () => Promise<void>,
): Promise<void> {
  await enforceLimit(counter, limit, what);
  try {
    await work();
  } catch (error) {
    // A transaction takes its count back by itself.
    if (!counter.db.isTransaction) {
      await counter.db
        .updateTable("private.rate_counters")
        .set({ count: sql`greatest(count - 1, 0)` })
        .where("bucket", "=", limit.bucket)
        .execute();
    }
    throw error;
  }
}
