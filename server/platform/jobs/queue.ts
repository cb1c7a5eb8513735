import { type Kysely, sql } from "kysely";
import type pg from "pg";
import { type Db, fromKysely, PgBoss } from "pg-boss";
import type { Logger } from "pino";
import type { Scope } from "@/lib/mode";
import type { DB } from "@/server/platform/db/generated";
import { DEFERRED, DEFERRED_MARK } from "@/server/platform/db/pipeline";
import { heldForMs } from "@/server/platform/db/pool";
import { PREPARED_MARK } from "@/server/platform/db/prepared";
import type { Queue, Task } from "./task";

export interface JobData extends Scope {
  id: string;
  /** Its row is in `job_failures`. */
  hasFailed?: boolean;
}

/** A job's group is its lane and its merchant, who takes turns in that lane. */
export function laneOf(group: string): string {
  return group.split(" ")[0] ?? group;
}

/** Carries the name of a queue that has a job due now. */
export const JOB_CHANNEL = "bhuktani_jobs";

/** For a worker whose clock is a little behind. A job that came early would find nothing due, and wait for a sweep. */
const DELAY_MARGIN_MS = 100;
const FINISHED_JOB_LIFE_SECONDS = 3600;
const JOB_TIMEOUT_SECONDS = 60;

export async function installQueues(client: pg.Client, tasks: Task[]): Promise<void> {
  const db: Db = { executeSql: (text, values) => client.query(text, values) };
  const boss = new PgBoss({ db, supervise: false, schedule: false, registerInstance: false });
  await boss.start();
  for (const task of tasks) {
    await boss.createQueue(task.queue, {
      // At most one waiting job for each key, so a sweep never piles up copies.
      policy: "short",
      // The row stays due after a failure or a crash, and the next sweep queues it again.
      retryLimit: 0,
      expireInSeconds: JOB_TIMEOUT_SECONDS,
      deleteAfterSeconds: FINISHED_JOB_LIFE_SECONDS,
    });
  }
  await boss.stop();
}

/** For pg-boss's statements on every job, which take longer to plan than to run. */
export function preparing(db: Kysely<DB>, mark = ""): Db {
  return { executeSql: (text, values) => fromKysely(db).executeSql(`${text}\n${mark}${PREPARED_MARK}`, values) };
}

export async function openQueue(connection: Db, log: Logger): Promise<{ boss: PgBoss; queue: Queue }> {
  const boss = new PgBoss({
    db: connection,
    migrate: false,
    schedule: false,
    maintenanceIntervalSeconds: FINISHED_JOB_LIFE_SECONDS,
  });
  boss.on("error", (err) => log.warn({ err }, "job queue error"));
  await boss.start();

  const queue: Queue = {
    async wake({ app, db, merchantId, mode, clockOffsetMs }, name, rows) {
      if (rows.length === 0) return;
      const now = app.clock.now().getTime();
      // Postgres counts a delay from the start of the transaction, which may have waited long for a lock.
      const marginMs = DELAY_MARGIN_MS + heldForMs();
      const jobs = rows.map(({ id, due_at, lane, priority, has_failed }) => {
        const realDue = due_at.getTime() - clockOffsetMs;
        return {
          data: { id, merchantId, mode, hasFailed: has_failed || undefined } satisfies JobData,
          singletonKey: `${id}@${realDue}`,
          group: { id: `${lane} ${merchantId}` },
          priority,
          // A delay, not a time, because the database's clock may differ from ours.
          ...(realDue > now ? { startAfter: (realDue - now + marginMs) / 1000 } : {}),
        };
      });
      await boss.insert(name, jobs, { db: preparing(db, DEFERRED_MARK) });
      if (jobs.some((job) => job.startAfter === undefined))
        await sql`select pg_notify(${JOB_CHANNEL}, ${name}) ${DEFERRED}`.execute(db);
    },
  };
  return { boss, queue };
}
