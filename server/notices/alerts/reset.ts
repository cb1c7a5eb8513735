import { sql } from "kysely";
import { deleteOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

const CLEARED = ["private.pending_alerts", "messages", "private.short_links", "private.blocked_addresses"] as const;

/** For a sandbox reset. Channels and recipients stay, because they belong to both modes. */
export async function clearMessages(tx: Tenant): Promise<void> {
  // This holds a time on the clock that has just been put back. It comes first, to wait for a message that is being written.
  await updateOwn(tx, "private.alert_inboxes").set({ quiet_until: null }).execute();
  for (const table of CLEARED) await deleteOwn(tx, table, sql`true`);
}
