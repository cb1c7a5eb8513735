import type { Job, PgBoss } from "pg-boss";
import type { App } from "@/server/platform/app";
import { isDatabaseUnavailable } from "@/server/platform/db/unavailable";
import { shortenIds } from "@/server/platform/telemetry/log";
import { loadTenant } from "@/server/platform/tenant";
import { clearFailure, noteFailure } from "./failures";
import type { JobData } from "./queue";
import { preparing } from "./queue";
import type { Task } from "./task";

/** Runs one job, with a span and a line in the log. It never throws. */
export function runJob(app: App, boss: PgBoss, { queue, run }: Task, { id, data }: Job<JobData>): Promise<void> {
  const started = performance.now();
  const facts = { job_id: id, queue, subject: shortenIds(data.id), merchant_id: data.merchantId, mode: data.mode };
  const warn = (err: unknown): void => app.log.warn({ err, queue }, "job queue error");
  return app.tracing.span({ name: `job ${queue}`, kind: "consumer" }, async (span) => {
    span.note(facts);
    const line = (): object => ({
      ...facts,
      trace_id: span.traceId,
      duration_ms: Math.round(performance.now() - started),
    });
    try {
      await run(await loadTenant(app, data), data.id);
      if (data.hasFailed) await clearFailure(app, queue, data);
      await boss.complete(queue, id, null, { db: preparing(app.db) });
      app.log.info(line(), "job");
    } catch (err) {
      span.fail();
      // A database that was away is no fault of this job's, and must not delay it.
      if (!isDatabaseUnavailable(err)) await noteFailure(app, queue, data, err).catch(warn);
      app.log.error({ ...line(), err }, "job failed; a sweep queues it again");
      await boss.fail(queue, id).catch(warn);
    }
  });
}
