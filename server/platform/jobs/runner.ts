import type { Job, PgBoss } from "pg-boss";
import type { App } from "@/server/platform/app";
import { preparing } from "@/server/platform/db/prepared";
import { shortenIds } from "@/server/platform/telemetry/log";
import { loadTenant } from "@/server/platform/tenant";
import type { JobData } from "./queue";
import type { Task } from "./task";

/** NOTIFY announces a job that is due at once. A delayed one is found by looking this often. */
const LOOK_EVERY_MS = 500;

export interface Runner {
  nudge(): void;
  /** Takes no more jobs, and waits for those in hand. */
  stop(): Promise<void>;
}

/**
 * Runs one queue's jobs, many at once. pg-boss's own `work` gives each slot a polling loop of its own, so that every
 * job wakes them all and a slot idles between jobs. This has one loop, which takes jobs while there is room.
 */
export function startRunner(app: App, boss: PgBoss, task: Task): Runner {
  const running = new Map<Promise<void>, string>();
  let nudged = Promise.withResolvers<void>();
  let isStopping = false;
  const nudge = (): void => nudged.resolve();
  const warn = (err: unknown): void => app.log.warn({ err, queue: task.queue }, "job queue error");

  async function run({ id, data }: Job<JobData>): Promise<void> {
    const started = performance.now();
    const facts = {
      job_id: id,
      queue: task.queue,
      subject: shortenIds(data.id),
      merchant_id: data.merchantId,
      mode: data.mode,
    };
    await app.tracing.span({ name: `job ${task.queue}`, kind: "consumer" }, async (span) => {
      span.note(facts);
      const line = (): object => ({
        ...facts,
        trace_id: span.traceId,
        duration_ms: Math.round(performance.now() - started),
      });
      try {
        await task.run(await loadTenant(app, data), data.id);
        await boss.complete(task.queue, id);
        app.log.info(line(), "job");
      } catch (err) {
        span.fail();
        app.log.error({ ...line(), err }, "job failed; the next sweep queues it again");
        await boss.fail(task.queue, id).catch(warn);
      }
    });
  }

  async function takeOne(): Promise<boolean> {
    if (running.size >= task.concurrency.total) return false;
    const lanes = [...Map.groupBy(running.values(), (lane) => lane)];
    const ignoreGroups = lanes.filter(([, jobs]) => jobs.length >= task.concurrency.perLane).map(([lane]) => lane);
    const [job] = await boss.fetch<JobData>(task.queue, { ignoreGroups, db: preparing(app.db) });
    if (!job) return false;
    const finished = run(job).finally(() => {
      running.delete(finished);
      nudge();
    });
    running.set(finished, job.groupId ?? "");
    return true;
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
      await Promise.all(running.keys());
    },
  };
}
