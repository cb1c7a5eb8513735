// A month's billing run, by the server's own worker.

import { setTimeout as delay } from "node:timers/promises";
import { paisa } from "@/lib/money";
import { progress } from "@/scripts/harness/command";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import type { Stack } from "@/scripts/harness/stack";
import { withClient } from "@/server/platform/db/client";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import { ISSUED_AT_ONCE } from "@/server/selling/billing/bulk";
import { subscribeGroup } from "@/server/selling/subscriptions/manage";
import { createPlan } from "@/server/selling/subscriptions/plans";
import { rounded } from "./statistics";
import { install, type Run, type Trial } from "./trial";

const LOOK_EVERY_MS = 1000;
const GROUP = "Class 5";

export interface School {
  /** Lets its invoices fall due. */
  begin(): Promise<void>;
  /** How many have been issued since then, and the milliseconds from the first to the last. */
  billed(): Promise<{ count: number; ms: number }>;
}

/** A school with `count` subscriptions that have yet to be billed. Call it while no worker runs. */
export async function openSchool(stack: Stack, count: number): Promise<School> {
  const query = async <Row extends object>(text: string, ...values: unknown[]): Promise<Row[]> =>
    (await withClient(stack.project.databaseUrl, (client) => client.query<Row>(text, values))).rows;
  const id = await withSetupApp(stack, async (app) => {
    const { id: merchantId } = await addMerchant(app, { ...stack, standIns: [] }, "A school");
    await query(
      `insert into customers (id, merchant_id, mode, name, group_name, metadata, archived, portal_token, amount_due, credit, created_at)
       select 'cus_' || left(md5($1 || n), 24), $1, 'live', 'Pupil ' || n, $2, '{}', false, md5(n || $1), 0, 0, now()
       from generate_series(1, $3) n`,
      ...[merchantId, GROUP, count + ISSUED_AT_ONCE],
    );
    const tenant = await loadTenant(app, { merchantId, mode: "live" }, COMMAND_LINE);
    const plan = await createPlan(tenant, { name: "Tuition", amount: paisa(150_000), calendar: "bs" });
    await subscribeGroup(tenant, { group: GROUP, plan_id: plan.id });
    return merchantId;
  });
  const unbilled = "merchant_id = $1 and amount_due = 0";
  await query(`update customers set next_work_at = null where ${unbilled}`, id);
  let began = new Date();
  return {
    async begin() {
      began = new Date();
      await query(`update customers set next_work_at = $2 where ${unbilled}`, id, began);
    },
    async billed() {
      const [row] = await query<{ count: number; ms: number }>(
        `select count(*)::int, (extract(epoch from max(issued_at) - min(issued_at)) * 1000)::int as ms
         from invoices where merchant_id = $1 and mode = 'live' and created_at >= $2`,
        ...[id, began],
      );
      return row ?? { count: 0, ms: 0 };
    },
  };
}

async function msPerInvoice(school: School, count: number): Promise<number> {
  await school.begin();
  for (;;) {
    await delay(LOOK_EVERY_MS);
    const billed = await school.billed();
    if (billed.count >= count) return billed.ms / count;
  }
}

/** Each size has a database of its own, or a cost that grows with the tables would fall on both alike. */
async function timeRun(run: Run, count: number): Promise<number> {
  await using resources = run.resources.use(new AsyncDisposableStack());
  const { stack, serve } = await install({ ...run, resources });
  const few = run.size.invoices / 10;
  const [warmUp, school] = [await openSchool(stack, few), await openSchool(stack, count)];
  await serve();
  progress(`Billing ${count} subscriptions`);
  await msPerInvoice(warmUp, few);
  return await msPerInvoice(school, count);
}

export const billing: Trial = {
  targets: { billing_10k_vs_1k: { atMost: 1.3 } },
  async measure(run) {
    const [ofFew, ofMany] = [await timeRun(run, run.size.invoices / 10), await timeRun(run, run.size.invoices)];
    return {
      billing_10k_vs_1k: rounded(ofMany / ofFew),
      billing: { ms_each: rounded(ofMany), small_ms_each: rounded(ofFew) },
    };
  },
};
