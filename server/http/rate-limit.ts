import { sql } from "kysely";
import { after, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import type { Tenant } from "@/server/tenant";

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

type Counter = Pick<Tenant, "app" | "db">;

/** Counts one use in Postgres, so that every process shares the limit. Windows follow the real clock. */
export async function countUse({ app, db }: Counter, { bucket, max, windowMs }: Limit): Promise<Usage> {
  const now = app.clock.now();
  const isOver = sql`rate_counters.resets_at <= ${now}`;
  const { count, resets_at } = await db
    .insertInto("private.rate_counters")
    .values({ bucket, count: 1, resets_at: after(now, windowMs) })
    .onConflict((conflict) =>
      conflict.column("bucket").doUpdateSet({
        count: sql`case when ${isOver} then 1 else rate_counters.count + 1 end`,
        resets_at: sql`case when ${isOver} then excluded.resets_at else rate_counters.resets_at end`,
      }),
    )
    .returning(["count", "resets_at"])
    .executeTakeFirstOrThrow();
  return {
    max,
    remaining: Math.max(0, max - count),
    exceeded: count > max,
    resetsAt: resets_at,
    secondsToReset: Math.ceil((resets_at.getTime() - now.getTime()) / SECOND),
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
