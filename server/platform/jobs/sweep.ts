import { sql } from "kysely";
import type { App } from "@/server/platform/app";
import { TENANT_COLUMNS, type TenantRow, tenantOf } from "@/server/platform/tenant";
import type { Task, Wakeup } from "./task";

/** The rest wait for the next sweep. */
const BATCH = 5000;
const BULK_BATCH = 500;

/** Queues a job for every row that is due. That starts expiries, and replaces jobs that a crash took. */
export async function sweep(app: App, task: Task): Promise<void> {
  const now = app.clock.now();
  const merchantColumns = sql.join(TENANT_COLUMNS.map((column) => sql.ref(column)));
  const waiting = sql`
    select due.*, ${merchantColumns}, retry_at from (${task.waiting}) due
    join merchants on merchants.id = due.merchant_id
    left join private.job_failures failure on failure.queue = ${task.queue} and subject_id = due.id`;
  // Two halves, so that the large one can use the index on the due time. Lanes and merchants take turns, or one
  // backlog would fill every batch.
  const { rows } = await sql<Wakeup & TenantRow>`
    select *, retry_at is not null as has_failed from (
      ${waiting} where due_at <= ${now}
      union all
      ${waiting} where test_clock_offset_ms > 0 and due.mode = 'test' and due_at > ${now}
        and due_at <= ${now}::timestamptz + test_clock_offset_ms * interval '1 millisecond'
    ) due
    where retry_at is null or retry_at <= ${now}
    order by row_number() over (partition by lane, merchant_id order by due_at, id) limit ${task.isBulk ? BULK_BATCH : BATCH}`.execute(
    app.db,
  );

  for (const own of Map.groupBy(rows, (row) => `${row.merchant_id} ${row.mode}`).values()) {
    const [first] = own;
    if (first) await app.queue.wake(tenantOf(app, first), task.queue, own);
  }
}
