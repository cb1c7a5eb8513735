import type { RawBuilder } from "kysely";
import type { Mode } from "@/lib/mode";
import type { Tenant } from "@/server/platform/tenant";

/** A row with work to do. `due_at` is on its tenant's clock. Jobs in one `lane` share a concurrency limit. */
export interface DueRow {
  id: string;
  merchant_id: string;
  mode: Mode;
  due_at: Date;
  lane: string;
  /** Among one merchant's due jobs in a lane, the higher goes first. */
  priority?: number;
}

/**
 * Work that falls due at a time stored on a domain row. The row is the truth and a job is only a wake-up, so a
 * job that is lost, repeated or early does no harm, and the test clock can run the same work without the queue.
 */
export interface Task {
  queue: string;
  /** Selects every row that still has this work ahead of it. */
  waiting: RawBuilder<DueRow>;
  /** Does the work if it is due, and moves the row's time on or clears it. */
  run(tenant: Tenant, id: string): Promise<void>;
  /** How often the worker looks for due rows that have no job. */
  sweepEveryMs: number;
  /** It falls due by the thousand, and nobody waits for one job. So it is queued a little at a time, and gives way. */
  isBulk?: true;
  /**
   * Jobs at once in one process: in all, and in one lane. The last `spare` places are only for lanes that have nothing
   * running, so that lanes which hang cannot take every place between them.
   */
  concurrency: { total: number; perLane: number; spare?: number };
}

export type Wakeup = Pick<DueRow, "id" | "due_at" | "lane" | "priority"> & { has_failed?: boolean };

export interface Queue {
  /** Queues a job for each row, inside the tenant's transaction if it is in one. */
  wake(tenant: Tenant, queue: string, rows: Wakeup[]): Promise<void>;
}
