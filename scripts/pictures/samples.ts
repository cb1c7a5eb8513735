// One owner's tea shop and tuition centre. The `demo` command fills their test mode.
import type { Page } from "@playwright/test";
import { type Merchant, newMerchant } from "@/e2e/support/merchant";
import { callbackPath } from "@/lib/paths";
import { openAccount } from "@/scripts/harness/accounts";
import { signUp, turnOnAlerts } from "./people";
import { OTHER_SALES, sell, TO_REFUND, UNDERPAID } from "./sales";
import type { Studio } from "./studio";

export const OWNER = "sita@himaltea.example";
const LIVE_PROVIDERS = ["esewa", "khalti", "fonepay", "nepalpay"];

interface Business extends Merchant {
  /** The URL of its Home, in test mode. */
  dashboard: string;
}

export interface Samples {
  /** Signed in as the owner. */
  page: Page;
  shop: Business;
  school: Business;
  underpaidId: string;
  refundedId: string;
}

/** A picture of the manual, as a PNG. */
export type Picture = (samples: Samples, studio: Studio) => Promise<Buffer>;

async function run({ instance }: Studio, args: string[], input?: object): Promise<void> {
  const { code, stderr } = await instance.cli(args, JSON.stringify(input));
  if (code !== 0) throw new Error(`bhuktani ${args.join(" ")} failed: ${stderr}`);
}

async function openBusiness(studio: Studio, name: string): Promise<Business> {
  const merchant = await newMerchant(studio.instance, ["--name", name, "--owner", OWNER]);
  await run(studio, ["demo", "--merchant", merchant.merchant_id]);
  return { ...merchant, dashboard: `${studio.instance.url}/dashboard/${merchant.merchant_id}/test` };
}

/** At the stand-ins, so that customers' screens can be shown without test mode's banner. */
async function goLive(studio: Studio, { merchant_id }: Merchant): Promise<void> {
  for (const { provider, store } of studio.standIns) {
    if (!LIVE_PROVIDERS.includes(provider.name)) continue;
    const returnUrl = studio.instance.url + callbackPath(provider.name, merchant_id);
    const flags = ["--merchant", merchant_id, "--mode", "live", "--provider", provider.name];
    await run(studio, ["credentials", "set", ...flags], await openAccount(provider.name, store, { returnUrl }));
  }
}

export async function makeSamples(studio: Studio): Promise<Samples> {
  const page = await signUp(studio, OWNER, "/new-business");
  const [shop, school] = await Promise.all([
    openBusiness(studio, "Himal Tea"),
    openBusiness(studio, "Sunrise Tuition"),
  ]);
  await goLive(studio, shop);
  await turnOnAlerts(studio, page, shop.dashboard);

  const refundedId = await sell(page, shop, TO_REFUND);
  await shop.test("POST /refunds", { payment_id: refundedId, amount: 40_000, reason: "A cup broke" });
  const underpaidId = await sell(page, shop, UNDERPAID);
  for (const sale of OTHER_SALES) await sell(page, shop, sale);
  return { page, shop, school, underpaidId, refundedId };
}
