import { sql } from "kysely";
import { after, HOUR, SECOND } from "@/lib/dates";
import { excerpt } from "@/lib/text";
import type { App } from "@/server/platform/app";
import { owner } from "@/server/platform/db/scoped";
import { shortenIds } from "@/server/platform/telemetry/log";
import { redactText } from "@/server/platform/telemetry/redact";
import type { JobData } from "./queue";

/** It doubles with each failure. pg-boss's own back-off would not do, because a sweep queues a due row afresh. */
const FIRST_WAIT = 10 * SECOND;
const LONGEST_WAIT = HOUR;

export async function noteFailure({ db, clock }: App, queue: string, job: JobData, cause: unknown): Promise<void> {
  const now = clock.now();
  const error = excerpt(shortenIds(redactText(cause instanceof Error ? cause.message : String(cause))), 300);
  const wait = sql`least(${LONGEST_WAIT}, ${FIRST_WAIT} * 2 ^ least(job_failures.failures, 20))`;
  await db
    .insertInto("private.job_failures")
    .values({
      queue,
      subject_id: job.id,
      ...owner(job),
      failures: 1,
      error,
      first_failed_at: now,
      retry_at: after(now, FIRST_WAIT),
    })
    .onConflict((conflict) =>
      conflict.columns(["queue", "subject_id"]).doUpdateSet({
        failures: sql`job_failures.failures + 1`,
        error,
        retry_at: sql`${now}::timestamptz + ${wait} * interval '1 millisecond'`,
      }),
    )
    .execute();
}

export async function clearFailure({ db }: App, queue: string, { id }: JobData): Promise<void> {
  await db.deleteFrom("private.job_failures").where("queue", "=", queue).where("subject_id", "=", id).execute();
}
