import type { Kysely } from "kysely";
import type { Logger } from "pino";
import type { Backend } from "@/server/platform/config/backend";
import type { Settings } from "@/server/platform/config/settings";
import type { Vault } from "@/server/platform/crypto/vault";
import type { DB } from "@/server/platform/db/generated";
import type { Subscriber } from "@/server/platform/events/topics";
import type { Queue, Task } from "@/server/platform/jobs/task";
import type { RequestLog } from "@/server/platform/request-log/writer";
import type { Tracing } from "@/server/platform/telemetry/tracing";

export interface Clock {
  now(): Date;
}

/** How long each kind of outgoing call may take, in milliseconds. */
export interface Timeouts {
  provider: number;
  webhook: number;
  message: number;
  /** How long a repeat waits for the first request with its idempotency key. */
  idempotencyWait: number;
  /** How long a simulator keeps a request waiting before its 504. */
  simulatedHang: number;
}

/** What a running process holds. Domain code reaches the outside only through this. */
export interface App {
  settings: Settings;
  /** The folder with package.json, which code that Next has bundled cannot find by itself. */
  packageRoot: string;
  db: Kysely<DB>;
  clock: Clock;
  log: Logger;
  tracing: Tracing;
  requestLog: RequestLog;
  vault: Vault;
  queue: Queue;
  tasks: Task[];
  subscribers: Subscriber[];
  timeouts: Timeouts;
  auth: Backend["auth"];
}

// Next bundles its own copy of these modules, so the process hands its App over through a global.
const holder = globalThis as { bhuktaniApp?: App };

export function provideApp(app: App): void {
  holder.bhuktaniApp = app;
}

export function currentApp(): App {
  if (!holder.bhuktaniApp) throw new Error("Start Bhuktani with `npm start` or `npm run dev`, not with `next`.");
  return holder.bhuktaniApp;
}
