import { setTimeout as delay } from "node:timers/promises";
import { sql } from "kysely";
import { executeTogether } from "@/server/platform/db/pipeline";
import { PREPARED_MARK } from "@/server/platform/db/prepared";
import type { Tenant } from "@/server/platform/tenant";
import type { DueRow, Task } from "./task";

const AT_ONCE = 8;
const WAIT_FOR_WORKER_MS = 25;

/** For each task, the tenant's rows that have it ahead of them, soonest first. A clock asks at every step. */
export async function waitingRows(tenant: Tenant, limit: number): Promise<{ task: Task; rows: DueRow[] }[]> {
  const { app, db, merchantId, mode } = tenant;
  const queries = app.tasks.map(({ waiting }) =>
    sql<DueRow>`
      select * from (${waiting}) due
      where merchant_id = ${merchantId} and mode = ${mode}
      order by due_at limit ${limit} ${sql.raw(PREPARED_MARK)}`.compile(db),
  );
  const found = await executeTogether<DueRow[]>(db, ...queries);
  return app.tasks.map((task, index) => ({ task, rows: found[index] ?? [] }));
}

async function nextBatch(tenant: Tenant): Promise<{ task: Task; rows: DueRow[] } | undefined> {
  return (await waitingRows(tenant, AT_ONCE))
    .map(({ task, rows }) => ({ task, rows: rows.filter((row) => row.due_at <= tenant.now()) }))
    .find(({ rows }) => rows.length > 0);
}

/** Runs all of one tenant's work that is due, and the work that it causes, without going through the queue. */
export async function runDue(tenant: Tenant): Promise<void> {
  let previous = "";
  for (let batch = await nextBatch(tenant); batch; batch = await nextBatch(tenant)) {
    const { task, rows } = batch;
    const current = JSON.stringify(rows);
    // Rows that did not move are in a worker's hands.
    if (current === previous) await delay(WAIT_FOR_WORKER_MS);
    previous = current;
    await Promise.all(rows.map((row) => task.run(tenant, row.id)));
  }
}

/** When the tenant's next piece of work falls due, on its own clock. */
export async function nextDueAt(tenant: Tenant): Promise<Date | null> {
  const times = (await waitingRows(tenant, 1)).flatMap(({ rows }) => rows.map((row) => row.due_at.getTime()));
  return times.length === 0 ? null : new Date(Math.min(...times));
}
