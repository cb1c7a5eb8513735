import { sql } from "kysely";
import { audit } from "@/server/platform/audit/record";
import { deleteOwn, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { keepMilestones } from "./checklist";
import { assertTestMode } from "./test-only";

/** Attempts, refunds, ledger entries and deliveries go with their payments and events. */
const CLEARED = ["payments", "payouts", "events", "private.job_failures"] as const;

/** After the test data has gone, for a higher layer to clear its own. */
export const sandboxReset = defineTopic<void>("sandbox.reset");

/** Empties a merchant's test mode and puts its clock back. Keys, credentials, endpoints and rate counters stay. */
export function resetSandbox(tenant: Tenant): Promise<void> {
  assertTestMode(tenant);
  return inTransaction(tenant, async (tx) => {
    await tx.db.updateTable("merchants").set({ test_clock_offset_ms: 0 }).where("id", "=", tx.merchantId).execute();
    await keepMilestones(tx);
    // The one thing that the database lets delete a ledger entry.
    await sql`select set_config('bhuktani.sandbox_reset', ${tx.merchantId}, true)`.execute(tx.db);
    for (const table of CLEARED) await deleteOwn(tx, table, sql`true`);
    await deleteOwn(tx, "search_terms", sql`not exists (select from payments where payments.id = payment_id)`);
    await sandboxReset.publish(tx);
    // The key with no answer yet is this request's own, which must still stop a repeat.
    await deleteOwn(tx, "private.idempotency_keys", sql`sealed is not null`);
    await tx.db.deleteFrom("private.simulator_records").where("merchant_id", "=", tx.merchantId).execute();

    // These hold times on the clock that has just been put back.
    await updateOwn(tx, "webhook_endpoints").set({ failing_since: null }).execute();
    await tx.db
      .updateTable("private.webhook_secrets")
      .set({ expires_at: sql`expires_at - ${tx.clockOffsetMs} * interval '1 millisecond'` })
      .where("endpoint_id", "in", selectOwn(tx, "webhook_endpoints").select("id"))
      .execute();
    await audit(tx, "sandbox.reset", "Test data");
  });
}
