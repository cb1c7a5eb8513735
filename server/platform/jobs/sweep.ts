import { sql } from "kysely";
import type { App } from "@/server/platform/app";
import { TENANT_COLUMNS, type TenantRow, tenantOf } from "@/server/platform/tenant";
import type { DueRow, Task } from "./task";

/** The rest wait for the next sweep. */
const BATCH = 5000;

/** Queues a job for every row that is due. That starts expiries, and replaces jobs that a crash took. */
export async function sweep(app: App, task: Task): Promise<void> {
  const now = app.clock.now();
  const merchantColumns = sql.join(TENANT_COLUMNS.map((column) => sql.ref(column)));
  const waiting = sql`
    select due.*, ${merchantColumns} from (${task.waiting}) due join merchants on merchants.id = due.merchant_id`;
  // Two halves, so that the large one can use the index on the due time. Lanes take turns, or the backlog of one
  // that hangs would fill every batch.
  const { rows } = await sql<DueRow & TenantRow>`
    select * from (
      ${waiting} where due_at <= ${now}
      union all
      ${waiting} where test_clock_offset_ms > 0 and mode = 'test' and due_at > ${now}
        and due_at <= ${now}::timestamptz + test_clock_offset_ms * interval '1 millisecond'
    ) due
    order by row_number() over (partition by lane order by due_at) limit ${BATCH}`.execute(app.db);

  for (const own of Map.groupBy(rows, (row) => `${row.merchant_id} ${row.mode}`).values()) {
    const [first] = own;
    if (first) await app.queue.wake(tenantOf(app, first), task.queue, own);
  }
}
