import { sql } from "kysely";
import type { Tenant } from "@/server/platform/tenant";

/** Runs `work` inside another's transaction, which goes on even if it throws. No message is worth losing a payment for. */
export async function inSavepoint(tx: Tenant, work: () => Promise<unknown>): Promise<void> {
  await sql`savepoint telling`.execute(tx.db);
  try {
    await work();
    await sql`release savepoint telling`.execute(tx.db);
  } catch (err) {
    // If the connection is what failed, so has the transaction, and its owner must hear the first cause.
    await sql`rollback to savepoint telling`.execute(tx.db).catch(() => Promise.reject(err));
    tx.app.log.error({ err, merchant_id: tx.merchantId }, "a message could not be queued");
  }
}
