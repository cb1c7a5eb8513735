import { sql } from "kysely";
import type { ProviderHealth, QueueHealth } from "@/lib/admin";
import { after, DAY } from "@/lib/dates";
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

/** Of the last day's status checks, how many brought no answer that we could use. */
export async function readProviderErrors({ app }: Admin): Promise<ProviderHealth[]> {
  const { rows } = await sql<Omit<ProviderHealth, "id">>`
    select provider, environment, count(*) as checks, count(*) filter (where outcome in ('unreachable', 'unknown')) as errors
    from (select * from attempt_logs order by seq desc limit ${LATEST_CHECKS}) latest join attempts on attempts.id = attempt_id
    where kind = 'status' and latest.created_at > ${after(app.clock.now(), -DAY)} and outcome <> 'credentials_missing'
    group by provider, environment order by environment, provider`.execute(app.db);
  return rows.map((row) => ({
    ...row,
    id: `${row.provider} ${row.environment}`,
    provider: PROVIDER_LABELS[row.provider] ?? row.provider,
  }));
}
