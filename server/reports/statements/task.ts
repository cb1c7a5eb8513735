// A statement is worked through in steps, each of which is stored, so a long one shows progress and survives a restart.

import { sql, type Updateable } from "kysely";
import { inBatches } from "@/lib/batches";
import { after, MINUTE, SECOND } from "@/lib/dates";
import type { PaymentChange } from "@/server/money/payments/topics";
import type { Statements } from "@/server/platform/db/generated";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { checkLine } from "./check-line";
import { matchStatement } from "./match";
import { loadStatement, type StatementRow } from "./rows";

const QUEUE = "statement";
const LINES_PER_STEP = 200;
/** As many calls as the poller makes to a provider at once. */
const AT_ONCE = 4;
/** A provider that hangs must not keep a step past a job's timeout. */
const MAX_STEP_MS = 20 * SECOND;

const FROM_THE_START = { stage: "matching", is_rematched: false } as const;

async function moveOn(tenant: Tenant, id: string, change: Updateable<Statements>): Promise<void> {
  const next_work_at = change.stage === "done" ? null : tenant.now();
  await updateOwn(tenant, "statements", { id })
    .set({ ...change, next_work_at })
    .execute();
  if (next_work_at) await tenant.app.queue.wake(tenant, QUEUE, [{ id, due_at: next_work_at, lane: tenant.merchantId }]);
}

/** Has it matched from the start, and the provider asked again. */
export async function matchAgain(tenant: Tenant, id: string): Promise<void> {
  await loadStatement(tenant, id);
  await moveOn(tenant, id, FROM_THE_START);
}

/** No statement names an attempt that is younger than this, so most payments cost no query here. */
const IN_A_STATEMENT_AFTER = 5 * MINUTE;

/** Money has come for an attempt that a statement already names, whose fee may now be taken. */
export async function matchAfterLateCharge(tx: Tenant, { after: { entries, attempts } }: PaymentChange): Promise<void> {
  const ids = attempts
    .filter(({ id }) => entries.some(({ type, attempt_id }) => type === "charge" && attempt_id === id))
    .filter(({ created_at }) => after(created_at, IN_A_STATEMENT_AFTER) <= tx.now())
    .map(({ id }) => id);
  if (ids.length === 0) return;
  const naming = selectOwn(tx, "statement_lines").select("statement_id").where("attempt_id", "in", ids);
  const statements = await selectOwn(tx, "statements")
    .select("id")
    .where("id", "in", naming)
    .where("stage", "=", "done")
    .orderBy("id")
    .execute();
  for (const { id } of statements) await moveOn(tx, id, FROM_THE_START);
}

function lockStatement(tx: Tenant, id: string): Promise<StatementRow | undefined> {
  return selectOwn(tx, "statements", { id }).selectAll().forNoKeyUpdate().executeTakeFirst();
}

/** Answers have brought references, so a statement that had lines to check is matched once more. */
async function advance(tx: Tenant, id: string): Promise<void> {
  const statement = await lockStatement(tx, id);
  if (!statement || statement.stage === "done") return;
  if (statement.stage === "checking") {
    const left = await selectOwn(tx, "statement_lines")
      .select("row_number")
      .where("statement_id", "=", id)
      .where("needs_check", "=", true)
      .limit(1)
      .execute();
    if (left.length > 0) return moveOn(tx, id, {});
    if (statement.is_rematched) return moveOn(tx, id, { stage: "done" });
  }
  const is_rematched = statement.stage === "checking" || statement.is_rematched;
  const check_count = await matchStatement(tx, statement, is_rematched);
  await moveOn(tx, id, { stage: check_count > 0 ? "checking" : "done", check_count, is_rematched });
}

async function checkSomeLines(tenant: Tenant, id: string): Promise<void> {
  const lines = await selectOwn(tenant, "statement_lines")
    .selectAll()
    .where((where) => where.and({ statement_id: id, needs_check: true }))
    .orderBy("row_number")
    .limit(LINES_PER_STEP)
    .execute();
  const started = performance.now();
  for (const batch of inBatches(lines, AT_ONCE)) {
    if (performance.now() - started > MAX_STEP_MS) return;
    await Promise.all(batch.map((line) => checkLine(tenant, line)));
  }
}

export async function runStep(tenant: Tenant, id: string): Promise<void> {
  const statement = await selectOwn(tenant, "statements", { id }).select("stage").executeTakeFirst();
  if (statement?.stage === "checking") await checkSomeLines(tenant, id);
  await inTransaction(tenant, (tx) => advance(tx, id));
}

export const statementTask: Task = {
  queue: QUEUE,
  waiting: sql`
    select id, merchant_id, mode, next_work_at as due_at, merchant_id as lane
    from statements where next_work_at is not null`,
  run: runStep,
  sweepEveryMs: 10 * SECOND,
  // Matching holds a whole file in memory.
  concurrency: { total: 2, perLane: 1 },
};
