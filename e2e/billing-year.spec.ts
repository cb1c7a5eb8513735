// Real worker processes on one database, with the test clock moved under them.
import { expect, test } from "@playwright/test";
import { sql } from "kysely";
import { addDays, toBs } from "@/lib/calendar";
import { DAY, kathmanduDay } from "@/lib/dates";
import { withSetupApp } from "@/scripts/harness/merchants";
import { openStack } from "@/scripts/harness/stack";
import { createMerchant } from "@/server/accounts/merchants/create";
import { withClient } from "@/server/platform/db/client";
import { loadTenant } from "@/server/platform/tenant";
import { createCustomer } from "@/server/selling/customers/manage";
import { subscribeGroup } from "@/server/selling/subscriptions/manage";
import { createPlan } from "@/server/selling/subscriptions/plans";

const PUPILS = 15;

test("a year bills each period exactly once, with two workers that are killed in mid-transaction", async () => {
  test.setTimeout(300_000);
  await using resources = new AsyncDisposableStack();
  const stack = await openStack(resources, "http://127.0.0.1:1");
  await withSetupApp(stack, async (app) => {
    const query = async (text) => (await sql.raw(text).execute(app.db)).rows;
    const count = async (from) => (await query(`select count(*) from ${from}`))[0].count;
    const tenant = await loadTenant(app, {
      merchantId: await createMerchant(app, "Tuition Centre", null),
      mode: "test",
    });
    for (let roll = 1; roll <= PUPILS; roll++) await createCustomer(tenant, { name: `Pupil ${roll}`, group: "5" });
    const plan = await createPlan(tenant, { name: "Tuition", amount: 150_000, calendar: "bs" });
    const today = kathmanduDay(new Date());
    await subscribeGroup(tenant, { group: "5", plan_id: plan.id, start_date: addDays(today, 1 - toBs(today).day) });

    const startWorkers = () => Promise.all(["one", "two"].map((name) => stack.start(name, ["worker"])));
    let workers = await startWorkers();
    for (let month = 1; month <= 12; month++) {
      const [{ next_start }] = await query("select next_start from subscriptions limit 1");
      const offset = Date.parse(next_start) - Date.parse(today) + DAY;
      const moveClock = () => query(`update merchants set test_clock_offset_ms = ${offset}`);
      if (month % 4 !== 0) await moveClock();
      else {
        // An invoice has taken its number and been stored when it comes to wait for this lock.
        await withClient(stack.project.superuserUrl, async (client) => {
          await client.query("begin; lock table billing_entries in share mode");
          await moveClock();
          const waiting = () => count("pg_locks where relation = 'billing_entries'::regclass and not granted");
          await expect.poll(waiting, { timeout: 60_000 }).toBeGreaterThan(0);
          await Promise.all(workers.map((worker) => worker.kill()));
          await client.query("commit");
        });
        workers = await startWorkers();
      }
      await expect.poll(() => count("invoices"), { timeout: 90_000 }).toBe(PUPILS * (month + 1));
    }

    expect(
      await query(`select count(distinct billing_month) as months, sum(total_amount)::bigint as billed, amount_due
        from (select customer_id, billing_month, total_amount from invoices) own join customers on id = customer_id group by id`),
    ).toEqual(Array(PUPILS).fill({ months: 13, billed: 1_950_000, amount_due: 1_950_000 }));
    const gaps = `(select from invoices group by left(number, 7) having max(right(number, 4)::int) <> count(*)) years`;
    expect(await count(gaps)).toBe(0);
    expect(await count("events where type = 'invoice.issued'")).toBe(PUPILS * 13);
  });
});
