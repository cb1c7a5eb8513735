import { setTimeout as delay } from "node:timers/promises";
import { sql } from "kysely";
import type { Tenant } from "@/server/platform/tenant";
import type { DueRow, Task } from "./task";

const AT_ONCE = 8;
const WAIT_FOR_WORKER_MS = 25;

/** The tenant's rows that have `task` ahead of them, soonest first. */
export async function waitingRows(tenant: Tenant, task: Task, limit: number | null = null): Promise<DueRow[]> {
  const { rows } = await sql<DueRow>`
    select * from (${task.waiting}) due
    where merchant_id = ${tenant.merchantId} and mode = ${tenant.mode}
    order by due_at limit ${limit}`.execute(tenant.db);
  return rows;
}

async function nextBatch(tenant: Tenant): Promise<{ task: Task; rows: DueRow[] } | null> {
  for (const task of tenant.app.tasks) {
    const rows = (await waitingRows(tenant, task, AT_ONCE)).filter((row) => row.due_at <= tenant.now());
    if (rows.length > 0) return { task, rows };
  }
  return null;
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
  const firsts = await Promise.all(tenant.app.tasks.map((task) => waitingRows(tenant, task, 1)));
  const times = firsts.flat().map((row) => row.due_at.getTime());
  return times.length === 0 ? null : new Date(Math.min(...times));
}
