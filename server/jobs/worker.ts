import { setTimeout as delay } from "node:timers/promises";
import type { PgBoss } from "pg-boss";
import { MINUTE, SECOND } from "@/lib/dates";
import { newId } from "@/lib/ids";
import type { App } from "@/server/app";
import { loadTenant } from "@/server/tenant";
import { prune } from "./prune";
import type { JobData } from "./queue";
import { sweep } from "./sweep";
import type { Task } from "./task";
import { TASKS } from "./tasks";

async function addRunner(app: App, boss: PgBoss, task: Task): Promise<void> {
  // NOTIFY announces a job that is due at once. A delayed one is found by polling.
  const options = {
    pollingIntervalSeconds: 1,
    notifyPollingIntervalSeconds: 1,
    localGroupConcurrency: task.concurrency.perLane,
  };
  const runner: string = await boss.work<JobData>(task.queue, options, async (jobs) => {
    for (const { data } of jobs) {
      try {
        await task.run(await loadTenant(app, data), data.id);
      } catch (err) {
        app.log.error({ err, queue: task.queue, id: data.id }, "job failed; the next sweep queues it again");
        throw err;
      } finally {
        // Where there was one job there may be more, so look again without waiting for the next poll.
        boss.notifyWorker(runner);
      }
    }
  });
}

async function beat(app: App, id: string): Promise<void> {
  const seen_at = app.clock.now();
  await app.db
    .insertInto("private.worker_heartbeats")
    .values({ id, seen_at })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ seen_at }))
    .execute();
}

/** Runs jobs and sweeps. The function that it answers stops the sweeps; stopping `boss` stops the jobs. */
export async function startWorker(app: App, boss: PgBoss): Promise<() => Promise<void>> {
  for (const task of TASKS) {
    for (let count = 0; count < task.concurrency.total; count++) await addRunner(app, boss, task);
  }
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
    ...TASKS.map((task) => repeat(task.sweepEveryMs, () => sweep(app, task))),
    repeat(5 * SECOND, () => beat(app, id)),
    repeat(10 * MINUTE, () => prune(app)),
  ];

  return async () => {
    stopping.abort();
    await Promise.all(loops);
    await app.db
      .deleteFrom("private.worker_heartbeats")
      .where("id", "=", id)
      .execute()
      .catch((err: unknown) => app.log.warn({ err }, "could not withdraw the heartbeat"));
  };
}
