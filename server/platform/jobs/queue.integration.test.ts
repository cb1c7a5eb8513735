import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { inTransaction } from "@/server/platform/tenant";
import { useWorld } from "@/testing/world";

const world = useWorld();

test("a job that is queued late in a slow transaction does not come before its row is due", async () => {
  const shop = await world.shop("live");
  const { rows } = await inTransaction(await shop.tenant(), async (tx) => {
    // As a wait for a payment's lock would.
    const slow = await sql`select pg_sleep(0.2), clock_timestamp()::text as queued_at`.execute(tx.db);
    await world.app.queue.wake(tx, "attempt-poll", [{ id: "slow", due_at: after(tx.now(), MINUTE), lane: "one" }]);
    return sql`
      select start_after >= ${slow.rows[0].queued_at}::timestamptz + interval '1 minute' as is_in_time
      from pgboss.job where data->>'id' = 'slow'`.execute(tx.db);
  });
  expect(rows).toEqual([{ is_in_time: true }]);
});
