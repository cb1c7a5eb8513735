import { sql } from "kysely";
import { after, DAY, SECOND } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import type { TestClock } from "@/lib/schemas/sandbox";
import { nextDueAt, runDue, waitingRows } from "@/server/platform/jobs/run-due";
import { loadTenant, type Tenant } from "@/server/platform/tenant";
import { assertTestMode } from "./test-only";

const MAX_OFFSET = 10 * 366 * DAY;
/** Jobs queued afresh for each task after a move. The sweeps find any beyond these. */
const REQUEUED = 200;

function presentClock(tenant: Tenant): TestClock {
  return { now: tenant.now().toISOString(), offset_seconds: tenant.clockOffsetMs / SECOND };
}

/** Adds rather than sets, so that two moves at once both count. */
async function moveClock(tenant: Tenant, ms: number): Promise<Tenant> {
  await tenant.db
    .updateTable("merchants")
    .set({ test_clock_offset_ms: sql`test_clock_offset_ms + ${ms}` })
    .where("id", "=", tenant.merchantId)
    .execute();
  return loadTenant(tenant.app, tenant, tenant.actor);
}

/** Moves this merchant's test mode ahead. It stops at each moment when work falls due, so things happen in their order. */
export async function advanceClock(start: Tenant, seconds: number): Promise<TestClock> {
  assertTestMode(start);
  let left = seconds * SECOND;
  if (start.clockOffsetMs + left > MAX_OFFSET) {
    throw invalid("seconds", "seconds would put the test clock more than ten years ahead. Reset the sandbox first.");
  }
  let tenant = start;
  await runDue(tenant);
  while (left > 0) {
    const due = (await nextDueAt(tenant)) ?? after(tenant.now(), left);
    const step = Math.min(left, Math.max(0, due.getTime() - tenant.now().getTime()));
    tenant = await moveClock(tenant, step);
    left -= step;
    await runDue(tenant);
  }
  // What is still waiting now falls due sooner in real time than its job says.
  for (const { task, rows } of await waitingRows(tenant, REQUEUED))
    await tenant.app.queue.wake(tenant, task.queue, rows);
  return presentClock(tenant);
}
