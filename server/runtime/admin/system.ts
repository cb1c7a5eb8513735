import { sql } from "kysely";
import type { FailingJob, ProviderHealth, QueueHealth } from "@/lib/admin";
import { after, DAY, MINUTE } from "@/lib/dates";
import { shortenIds } from "@/server/platform/telemetry/log";
import { PROVIDER_LABELS } from "@/server/providers/registry";
import type { Admin } from "./access";

/** Bounds the cost of the page, however busy the installation. */
const LATEST_CHECKS = 20_000;

export async function readQueues({ app }: Admin): Promise<QueueHealth[]> {
  const isReady = sql`state < 'active' and start_after <= now()`;
  const { rows } = await sql<QueueHealth>`
    select queue as id,
      count(job.id) filter (where ${isReady}) as ready,
      count(job.id) filter (where state = 'active') as running,
      count(job.id) filter (where state < 'active' and start_after > now()) as scheduled,
      extract(epoch from now() - min(start_after) filter (where ${isReady}))::bigint as oldest_seconds
    from unnest(${app.tasks.map((task) => task.queue)}::text[]) queue
    left join pgboss.job on name = queue and state <= 'active'
    group by queue order by queue`.execute(app.db);
  return rows;
}

/** One whose time to be tried again is long past was finished in another way. */
export async function readFailingJobs({ app }: Admin): Promise<FailingJob[]> {
  const rows = await app.db
    .selectFrom("private.job_failures")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["subject_id as id", "queue", "name as merchant_name", "failures", "error", "first_failed_at", "retry_at"])
    .where("retry_at", ">", after(app.clock.now(), -10 * MINUTE))
    .orderBy("first_failed_at")
    .limit(50)
    .execute();
  // A payment's id is all that it takes to open its checkout.
  return rows.map((row) => ({ ...row, id: shortenIds(row.id) }));
}

/** Of the last day's status checks, how many brought no answer that we could use. */
export async function readProviderErrors({ app }: Admin): Promise<ProviderHealth[]> {
  const { rows } = await sql<Omit<ProviderHealth, "id">>`
    select provider, environment, count(*) as checks, count(*) filter (where outcome in ('unreachable', 'unknown')) as errors
    from (select * from attempt_logs order by seq desc limit ${LATEST_CHECKS}) latest join attempts on attempts.id = attempt_id
    where kind = 'status' and latest.created_at > ${after(app.clock.now(), -DAY)} and outcome not in ('credentials_missing', 'no_status_login')
    group by provider, environment order by environment, provider`.execute(app.db);
  return rows.map((row) => ({
    ...row,
    id: `${row.provider} ${row.environment}`,
    provider: PROVIDER_LABELS[row.provider] ?? row.provider,
  }));
}
