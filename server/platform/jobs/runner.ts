import { setTimeout as delay } from "node:timers/promises";
import type { FetchOptions, Job, PgBoss } from "pg-boss";
import { fromKysely } from "pg-boss";
import type { App } from "@/server/platform/app";
import { restAfter } from "./give-way";
import { type JobData, laneOf, preparing } from "./queue";
import { runJob } from "./run-job";
import type { Task } from "./task";

/** NOTIFY announces a job that is due at once. A delayed one is found by looking this often. */
const LOOK_EVERY_MS = 500;

/** A prepared fetch compares each queued job with every group in line. One that is planned afresh hashes them. */
const FEW_GROUPS = 20;

export interface Runner {
  nudge(): void;
  /** Takes no more jobs, and waits for those that are running. */
  stop(): Promise<void>;
}

/**
 * Runs one queue's jobs, many at once. pg-boss's own `work` gives each slot a polling loop of its own, so that every
 * job wakes them all and a slot idles between jobs. This has one loop, which takes jobs while there is room.
 *
 * When a lane is full, each merchant's next job waits here in line, and no more of theirs is taken until it has
 * started. So merchants take turns, however long one's backlog, and pg-boss's priority orders each one's own.
 */
export function startRunner(app: App, boss: PgBoss, task: Task): Runner {
  const { total, perLane, spare = 0 } = task.concurrency;
  const running = new Set<Promise<void>>();
  const runningIn = new Map<string, number>();
  /** By group, in the order that they came. */
  const waiting = new Map<string, Job<JobData>>();
  let nudged = Promise.withResolvers<void>();
  let isStopping = false;
  const nudge = (): void => nudged.resolve();
  const warn = (err: unknown): void => app.log.warn({ err, queue: task.queue }, "job queue error");
  const isFull = (): boolean => running.size >= total;

  function count(lane: string, change: number): void {
    const jobs = (runningIn.get(lane) ?? 0) + change;
    if (jobs > 0) runningIn.set(lane, jobs);
    else runningIn.delete(lane);
  }

  async function occupy(job: Job<JobData>): Promise<void> {
    const started = performance.now();
    await runJob(app, boss, task, job);
    const rest = task.isBulk ? restAfter(started, running.size) : 0;
    if (rest > 0) await delay(rest);
  }

  function startWaiting(): void {
    for (const [group, job] of waiting) {
      const lane = laneOf(group);
      if (isFull()) return;
      if ((runningIn.get(lane) ?? 0) >= (running.size < total - spare ? perLane : 1)) continue;
      waiting.delete(group);
      const finished = occupy(job).finally(() => {
        // Otherwise no job was left for want of a place, and a look would find nothing.
        if (isFull() || waiting.size > 0) nudge();
        running.delete(finished);
        count(lane, -1);
      });
      running.add(finished);
      count(lane, 1);
    }
  }

  async function fetchOne(): Promise<Job<JobData> | undefined> {
    const next = async (options: FetchOptions): Promise<Job<JobData> | undefined> =>
      (await boss.fetch<JobData>(task.queue, { ignoreGroups: [...waiting.keys()], ...options }))[0];
    const db = preparing(app.db);
    if (waiting.size <= FEW_GROUPS) return next({ db });
    // Jobs with a priority come first in the index, so finding one steps over no backlog.
    return (await next({ db, minPriority: 1 })) ?? next({ db: fromKysely(app.db) });
  }

  async function takeOne(): Promise<boolean> {
    startWaiting();
    if (isFull()) return false;
    const job = await fetchOne();
    if (job) waiting.set(job.groupId ?? job.id, job);
    return job !== undefined;
  }

  async function loop(): Promise<void> {
    while (!isStopping) {
      // Renewed before looking, so that a nudge during the look is not lost.
      nudged = Promise.withResolvers();
      if (!(await takeOne().catch(warn))) await nudged.promise;
    }
  }

  const timer = setInterval(nudge, LOOK_EVERY_MS);
  const looping = loop();
  return {
    nudge,
    async stop() {
      isStopping = true;
      clearInterval(timer);
      nudge();
      await looping;
      // Their rows are still due, so the next sweep queues them again.
      const unstarted = [...waiting.values()].map(({ id }) => id);
      if (unstarted.length > 0) await boss.cancel(task.queue, unstarted).catch(warn);
      await Promise.all(running);
    },
  };
}
