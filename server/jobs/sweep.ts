import { sql } from "kysely";
import type { App } from "@/server/app";
import { TENANT_COLUMNS, type TenantRow, tenantOf } from "@/server/tenant";
import type { DueRow, Task } from "./task";

/** The rest wait for the next sweep. */
const BATCH = 5000;

/** Queues a job for every row that is due. That starts expiries, and replaces jobs that a crash took. */
export async function sweep(app: App, task: Task): Promise<void> {
  const now = app.clock.now();
  const merchantColumns = sql.join(TENANT_COLUMNS.map((column) => sql.ref(column)));
  // Two halves, so that the large one can use the index on the due time.
  const { rows } = await sql<DueRow & TenantRow>`
    (select due.*, ${merchantColumns}
       from (${task.waiting}) due join merchants on merchants.id = due.merchant_id
      where due_at <= ${now} order by due_at limit ${BATCH})
    union all
    (select due.*, ${merchantColumns}
       from (${task.waiting}) due join merchants on merchants.id = due.merchant_id
      where test_clock_offset_ms > 0 and mode = 'test' and due_at > ${now}
        and due_at <= ${now}::timestamptz + test_clock_offset_ms * interval '1 millisecond'
      limit ${BATCH})`.execute(app.db);

  for (const own of Map.groupBy(rows, (row) => `${row.merchant_id} ${row.mode}`).values()) {
    const [first] = own;
    if (first) await app.queue.wake(tenantOf(app, first), task.queue, own);
  }
}
