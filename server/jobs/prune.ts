import { after, DAY } from "@/lib/dates";
import type { App } from "@/server/app";

/** Deletes bookkeeping that has run out. */
export async function prune(app: App): Promise<void> {
  const { db, clock } = app;
  const now = clock.now();
  await db.deleteFrom("private.idempotency_keys").where("expires_at", "<", now).execute();
  await db.deleteFrom("private.rate_counters").where("resets_at", "<", now).execute();
  await db.deleteFrom("private.worker_heartbeats").where("seen_at", "<", after(now, -DAY)).execute();
}
