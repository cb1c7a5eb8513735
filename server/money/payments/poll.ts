import { sql } from "kysely";
import { SECOND } from "@/lib/dates";
import { tookMoney } from "@/lib/schemas/payment";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { askProvider } from "./ask-provider";
import { nextPollAt, USUAL_LAST_POLL, VERY_LAST_POLL } from "./poll-schedule";
import type { AttemptRow } from "./rows";
import { recordAnswer } from "./settle";

const QUEUE = "attempt-poll";

export async function queuePoll(
  tenant: Tenant,
  { id, next_poll_at, provider, environment }: AttemptRow,
): Promise<void> {
  if (next_poll_at)
    await tenant.app.queue.wake(tenant, QUEUE, [{ id, due_at: next_poll_at, lane: `${provider}:${environment}` }]);
}

async function poll(tenant: Tenant, attemptId: string): Promise<void> {
  const due = await selectOwn(tenant, "attempts")
    .selectAll()
    .where("id", "=", attemptId)
    .where("next_poll_at", "<=", tenant.now())
    .executeTakeFirst();
  if (!due) return;
  const answer = await askProvider(tenant, due);
  const age = tenant.now().getTime() - due.created_at.getTime();
  const isLastPoll = age >= USUAL_LAST_POLL;

  await inTransaction(tenant, async (tx) => {
    const { attempt } = await recordAnswer(tx, due, answer, { source: "poll", isLastPoll });
    if (tookMoney(attempt.status)) return;
    const saidNotPaid = answer.outcome === "failed" || (answer.outcome === "not_found" && !attempt.claimed_paid);
    const isSettledUnpaid = isLastPoll && saidNotPaid && attempt.status === "failed";
    const needs_review = !isSettledUnpaid && age >= VERY_LAST_POLL;
    const next_poll_at = isSettledUnpaid || needs_review ? null : nextPollAt(attempt.created_at, tx.now());
    await updateOwn(tx, "attempts").set({ next_poll_at, needs_review }).where("id", "=", attemptId).execute();
    if (needs_review)
      await updateOwn(tx, "payments").set({ reviewed_at: null }).where("id", "=", attempt.payment_id).execute();
    await queuePoll(tx, { ...attempt, next_poll_at });
  });
}

/** Finds the shopper who paid and never came back. */
export const pollTask: Task = {
  queue: QUEUE,
  waiting: sql`
    select id, merchant_id, mode, next_poll_at as due_at, provider || ':' || environment as lane
    from attempts where next_poll_at is not null`,
  run: poll,
  sweepEveryMs: 10 * SECOND,
  // A lane for each provider, so that none is flooded and one that hangs delays no other.
  concurrency: { total: 64, perLane: 4 },
};
