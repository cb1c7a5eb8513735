import { sql } from "kysely";
import { after, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { batchQuery } from "@/server/platform/db/batch-query";
import { prepare } from "@/server/platform/db/prepared";
import type { Tenant } from "@/server/platform/tenant";

export interface Limit {
  /** What is counted, such as `api:MERCHANT:MODE`. */
  bucket: string;
  max: number;
  windowMs: number;
  /**
   * Uses of different buckets that name one batch may be counted in one statement. Only for buckets that no transaction
   * counts in, since its lock on one would hold up all the others.
   */
  batch?: string;
}

export interface Usage {
  max: number;
  remaining: number;
  exceeded: boolean;
  resetsAt: Date;
  secondsToReset: number;
}

export type Counter = Pick<Tenant, "app" | "db">;

/** In the order of their buckets, so that two processes cannot deadlock. */
const addUses = prepare((db, uses: { buckets: string[]; now: Date; resetsAt: Date }) => {
  const isOver = sql`rate_counters.resets_at <= ${uses.now}`;
  return db
    .insertInto("private.rate_counters")
    .columns(["bucket", "count", "resets_at"])
    .expression(
      sql`select bucket, count(*), ${uses.resetsAt} from unnest(${uses.buckets}::text[]) bucket group by 1 order by 1`,
    )
    .onConflict((conflict) =>
      conflict.column("bucket").doUpdateSet({
        count: sql`excluded.count + case when ${isOver} then 0 else rate_counters.count end`,
        resets_at: sql`case when ${isOver} then excluded.resets_at else rate_counters.resets_at end`,
      }),
    )
    .returning(["bucket", "count", "resets_at"]);
});

/** Counts one use in Postgres, so that every process shares the limit. Windows follow the real clock. */
export async function countUse({ app, db }: Counter, { bucket, max, windowMs, batch }: Limit): Promise<Usage> {
  // A burst is counted together, or it would fill the pool with connections that wait for one row.
  const { count, resetsAt } = await batchQuery(db, `count ${windowMs} ${batch ?? bucket}`, bucket, async (buckets) => {
    const now = app.clock.now();
    const rows = await addUses(db, { buckets, now, resetsAt: after(now, windowMs) });
    return buckets.map((own, place) => {
      const row = rows.find((one) => one.bucket === own);
      if (!row) throw new Error(`${own} was not counted.`);
      const later = buckets.slice(place + 1).filter((other) => other === own).length;
      return { count: row.count - later, resetsAt: row.resets_at };
    });
  });
  return {
    max,
    remaining: Math.max(0, max - count),
    exceeded: count > max,
    resetsAt,
    secondsToReset: Math.ceil((resetsAt.getTime() - app.clock.now().getTime()) / SECOND),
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
