import { correctBsTable } from "@/lib/bs-table";
import { noteSentTargets } from "@/server/accounts/signing/sent-target";
import type { App, Clock, Timeouts } from "@/server/platform/app";
import type { Backend } from "@/server/platform/config/backend";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import type { Settings } from "@/server/platform/config/settings";
import { createVault } from "@/server/platform/crypto/vault";
import { connectDatabase } from "@/server/platform/db/connect";
import { openPool } from "@/server/platform/db/pool";
import { queueConnection } from "@/server/platform/db/queue-connection";
import { openQueue } from "@/server/platform/jobs/queue";
import { openRequestLog } from "@/server/platform/request-log/writer";
import { createLog } from "@/server/platform/telemetry/log";
import { logPageRequests } from "@/server/platform/telemetry/page-requests";
import { openTracing } from "@/server/platform/telemetry/tracing";
import { SUBSCRIBERS } from "./subscribers";
import { TASKS } from "./tasks";
import { startWorker } from "./worker";

export interface OpenApp {
  app: App;
  /** Starts running jobs in this process. */
  work(): Promise<void>;
  /** Finishes the jobs in hand, then lets go of the database. */
  close(): Promise<void>;
}

const systemClock: Clock = { now: () => new Date() };
const TIMEOUTS: Timeouts = {
  provider: 10_000,
  webhook: 15_000,
  message: 20_000,
  idempotencyWait: 10_000,
  simulatedHang: 30_000,
};

export async function openApp(
  settings: Settings,
  backend: Backend,
  overrides?: Partial<Pick<App, "clock" | "timeouts" | "log">>,
): Promise<OpenApp> {
  correctBsTable(settings.bsCorrections);
  // Standard error, so that a command's own output stays fit for a pipe.
  const log = overrides?.log ?? createLog(settings.logLevel, process.stderr);
  // Only tests override, and they must not reach a collector that the developer's shell names.
  const tracing = await openTracing(overrides ? {} : process.env, log);
  const vault = createVault(backend.masterKeys);
  const pool = await openPool(backend.databaseUrl, settings.connections.pool, log);
  const db = await connectDatabase(pool);
  const { boss, queue } = await openQueue(queueConnection(pool, backend.databaseUrl), log);
  const app: App = {
    settings,
    db,
    log,
    tracing,
    requestLog: openRequestLog(db, log),
    vault,
    queue,
    tasks: TASKS,
    subscribers: SUBSCRIBERS,
    auth: backend.auth,
    clock: systemClock,
    packageRoot: PACKAGE_ROOT,
    timeouts: TIMEOUTS,
    ...overrides,
  };
  const watchers = [logPageRequests(app), noteSentTargets()];
  let stopWorker: (() => Promise<void>) | undefined;

  return {
    app,
    async work() {
      stopWorker = await startWorker(app, boss);
    },
    async close() {
      await stopWorker?.();
      for (const stop of watchers) stop();
      await Promise.all([app.requestLog.flush(), tracing.close(), boss.stop()]);
      await db.destroy();
    },
  };
}
