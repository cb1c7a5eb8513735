// Setting a provider's statement against a long ledger, from the file's bytes to the findings.

import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { withSetupApp } from "@/scripts/harness/merchants";
import { withClient } from "@/server/platform/db/client";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import { openStatement } from "@/server/reports/statement-upload/open";
import { reconcile } from "@/server/reports/statements/reconcile";
import { readStandings } from "@/server/reports/statements/standings";
import { removeStatement } from "@/server/reports/statements/upload";
import type { Dashboard } from "./dashboard";
import { median, rounded } from "./statistics";

const ROUNDS = 3;

/** eSewa's latest charges, as a CSV file. */
async function statementOf({ stack }: Dashboard, rows: number): Promise<string> {
  const found = await withClient(stack.project.databaseUrl, (client) =>
    client.query<{ line: string }>(
      `select concat_ws(',', provider_reference, to_char(created_at at time zone 'Asia/Kathmandu', 'YYYY-MM-DD HH24:MI:SS'),
         round(amount / 100.0, 2)) as line
       from ledger_entries where provider = 'esewa' and type = 'charge' order by seq desc limit $1`,
      [rows],
    ),
  );
  return ["Reference Code,Date,Amount", ...found.rows.map(({ line }) => line)].join("\n");
}

export function measureReconciling(dashboard: Dashboard, rows: number): Promise<object> {
  return withSetupApp(dashboard.stack, async (app) => {
    const tenant = await loadTenant(app, { merchantId: dashboard.merchant.id, mode: "live" }, COMMAND_LINE);
    let standingMs = 0;
    async function microsecondsEach(count: number): Promise<number> {
      const csv = await statementOf(dashboard, count);
      const started = performance.now();
      const { statement } = await openStatement(tenant, {
        provider: "esewa",
        file: new Blob([csv]),
        name: "esewa.csv",
        choices: {},
      });
      const { matched } = await reconcile(tenant, statement);
      const ms = performance.now() - started;
      if (matched !== count) throw new Error(`${matched} of ${count} rows matched.`);
      const today = kathmanduDay(tenant.now());
      const asked = performance.now();
      await readStandings(tenant, { from: addDays(today, -30), to: today });
      standingMs = performance.now() - asked;
      for (const { id } of await app.db.selectFrom("statements").select("id").execute())
        await removeStatement(tenant, id);
      return (1000 * ms) / count;
    }
    await microsecondsEach(rows / 10);
    const [many, few]: [number[], number[]] = [[], []];
    while (many.length < ROUNDS) {
      few.push(await microsecondsEach(rows / 10));
      many.push(await microsecondsEach(rows));
    }
    return {
      reconcile_100k_vs_10k: rounded(median(many) / median(few)),
      reconcile: {
        microseconds_each: Math.round(median(many)),
        small_microseconds_each: Math.round(median(few)),
        month_standing_ms: Math.round(standingMs),
      },
    };
  });
}
