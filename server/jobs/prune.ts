import { after, DAY } from "@/lib/dates";
import { REQUEST_LOG_DAYS } from "@/lib/schemas/request-log";
import type { App } from "@/server/app";

/** Deletes bookkeeping that has run out. */
export async function prune(app: App): Promise<void> {
  const { db, clock } = app;
  const now = clock.now();
  await db.deleteFrom("private.idempotency_keys").where("expires_at", "<", now).execute();
  await db.deleteFrom("private.rate_counters").where("resets_at", "<", now).execute();
  await db.deleteFrom("private.worker_heartbeats").where("seen_at", "<", after(now, -DAY)).execute();
  // Kept a day longer: an old token is then told that it expired, and a slow clock lets no replay in.
  await db.deleteFrom("private.access_tokens").where("expires_at", "<", after(now, -DAY)).execute();
  await db.deleteFrom("private.spent_signatures").where("expires_at", "<", after(now, -DAY)).execute();
  await db
    .deleteFrom("request_logs")
    .where("created_at", "<", after(now, -REQUEST_LOG_DAYS * DAY))
    .execute();
}
