import { Command } from "commander";
import { invalid } from "@/lib/errors";
import type { App } from "@/server/platform/app";
import { fillWithSamples } from "@/server/testmode/demo/fill";
import { fillWithBilling } from "@/server/testmode/demo/fill-billing";
import { withApp } from "./open";
import { print } from "./output";

async function onlyMerchant({ db }: App): Promise<string> {
  const merchants = await db
    .selectFrom("merchants")
    .select(["id", "name"])
    .orderBy("created_at", "desc")
    .limit(10)
    .execute();
  if (merchants[0] && merchants.length === 1) return merchants[0].id;
  const listed = merchants.map(({ id, name }) => `\n  ${id}  ${name}`).join("");
  throw invalid(
    "merchant",
    listed
      ? `Say which merchant, with --merchant ID. The newest are:${listed}`
      : "There is no merchant yet. Run `bhuktani start` first.",
  );
}

export const demoCommand = new Command("demo")
  .description("fill a merchant's test mode with a month of varied payments, and a tuition centre's fees")
  .option("--merchant <id>", "needed when there is more than one")
  .action(async (options: { merchant?: string }, command: Command) => {
    const result = await withApp(async (app) => {
      const merchantId = options.merchant ?? (await onlyMerchant(app));
      console.error("Paying a month of orders at the simulators. This can take a minute…");
      const payments = await fillWithSamples(app, merchantId);
      return { merchant_id: merchantId, payments, customers: await fillWithBilling(app, merchantId) };
    });
    const billing = result.customers > 0 ? `, and ${result.customers} customers with their fees` : "";
    print(
      command,
      result,
      `Added ${result.payments} test payments${billing}. See them in the dashboard, in test mode.`,
    );
  });
