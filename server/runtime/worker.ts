import { setTimeout as delay } from "node:timers/promises";
import type { PgBoss } from "pg-boss";
import { MINUTE, SECOND } from "@/lib/dates";
import { newId } from "@/lib/ids";
import { warnOfExpiries } from "@/server/notices/alerts/expiry";
import type { App } from "@/server/platform/app";
import { prune } from "@/server/platform/jobs/prune";
import { JOB_CHANNEL } from "@/server/platform/jobs/queue";
import { startRunner } from "@/server/platform/jobs/runner";
import { sweep } from "@/server/platform/jobs/sweep";
import { foldFigures } from "@/server/reports/overview/figures";

async function beat(app: App, id: string): Promise<void> {
  const seen_at = app.clock.now();
  await app.db
    .insertInto("private.worker_heartbeats")
    .values({ id, seen_at })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ seen_at }))
    .execute();
}

/** Runs jobs and sweeps. The function that it answers stops them, once the jobs in hand are done. */
export async function startWorker(app: App, boss: PgBoss): Promise<() => Promise<void>> {
  const runners = new Map(app.tasks.map((task) => [task.queue, startRunner(app, boss, task)]));
  // After a reconnect, the runners' own timers find whatever was announced in the gap.
  const listener = await boss.getDb().listen?.(
    JOB_CHANNEL,
    (queue) => runners.get(queue)?.nudge(),
    () => {},
  );
  const id = newId("worker");
  await beat(app, id);

  const stopping = new AbortController();
  const repeat = async (everyMs: number, chore: () => Promise<void>): Promise<void> => {
    while (!stopping.signal.aborted) {
      await chore().catch((err: unknown) => app.log.warn({ err }, "background chore failed"));
      await delay(everyMs, undefined, { signal: stopping.signal }).catch(() => {});
    }
  };
  const loops = [
    ...app.tasks.map((task) => repeat(task.sweepEveryMs, () => sweep(app, task))),
    repeat(5 * SECOND, () => beat(app, id)),
    repeat(10 * SECOND, () => foldFigures(app)),
    repeat(MINUTE, () => warnOfExpiries(app)),
    repeat(10 * MINUTE, () => prune(app)),
  ];

  return async () => {
    stopping.abort();
    await Promise.all([...loops, listener?.close(), ...[...runners.values()].map((runner) => runner.stop())]);
    await app.db
      .deleteFrom("private.worker_heartbeats")
      .where("id", "=", id)
      .execute()
      .catch((err: unknown) => app.log.warn({ err }, "could not withdraw the heartbeat"));
  };
}
