import { pino } from "pino";
import type { App, Clock, Timeouts } from "@/server/app";
import type { Backend } from "@/server/config/backend";
import type { Settings } from "@/server/config/settings";
import { createVault } from "@/server/crypto/vault";
import { connectDatabase } from "@/server/db/connect";
import { openQueue } from "@/server/jobs/queue";
import { startWorker } from "@/server/jobs/worker";

export interface OpenApp {
  app: App;
  /** Starts running jobs in this process. */
  work(): Promise<void>;
  /** Finishes the jobs in hand, then lets go of the database. */
  close(): Promise<void>;
}

const systemClock: Clock = { now: () => new Date() };
const TIMEOUTS: Timeouts = { provider: 10_000, webhook: 15_000, simulatedHang: 30_000 };

/** Postgres puts the failing row in an error's `detail`, so only these parts are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: "code" in error ? error.code : undefined,
    stack: error.stack,
  };
}

export async function openApp(
  settings: Settings,
  backend: Backend,
  overrides: Partial<Pick<App, "clock" | "timeouts" | "log">> = {},
): Promise<OpenApp> {
  // Standard error, so that a command's own output stays fit for a pipe.
  const log = overrides.log ?? pino({ level: settings.logLevel, serializers: { err: describeError } }, process.stderr);
  const vault = createVault(backend.masterKeys);
  const db = connectDatabase(backend.databaseUrl, log);
  const { boss, queue } = await openQueue(backend.databaseUrl, log);
  const app: App = {
    settings,
    db,
    log,
    vault,
    queue,
    auth: backend.auth,
    clock: systemClock,
    timeouts: TIMEOUTS,
    ...overrides,
  };
  let stopWorker: (() => Promise<void>) | undefined;

  return {
    app,
    async work() {
      stopWorker = await startWorker(app, boss);
    },
    async close() {
      await stopWorker?.();
      await boss.stop();
      await db.destroy();
    },
  };
}
