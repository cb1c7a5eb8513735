import type pg from "pg";
import { MINUTE, SECOND } from "@/lib/dates";
import type { Refund } from "@/lib/schemas/refund";
import { type Outcome, progress } from "@/scripts/harness/command";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import { setChannel } from "@/server/notices/alerts/set-channel";
import type { App } from "@/server/platform/app";
import { withClient } from "@/server/platform/db/client";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import { PORTAL_PART, watchBooks } from "./books";
import { type Cluster, startCluster } from "./cluster";
import { replaceCredentials } from "./credentials";
import { diceFor } from "./dice";
import { FAULTS } from "./faults";
import { HABIT_NAMES } from "./habits";
import { MAILBOX, troubleMail, troubleSms } from "./mailbox";
import { makeMoody } from "./moody-provider";
import { type Count, sabotage } from "./sabotage";
import { openShop, type Shop } from "./shop";
import { type Market, playOrder } from "./shoppers";
import { planStrikes, runStorm } from "./storm";
import { CHECKOUT_ERRORS } from "./tabs";
import { tallyOf } from "./tally";
import { sellTicketsInOutage } from "./tickets";
import { leap, letMailArrive, letTimePass, workersCatchUp } from "./time";
import { judge } from "./verdict";

const MERCHANTS = ["Himal Books", "Patan Crafts", "Ilam Tea", "Lakeside Tours", "Bagmati Cycles"];
/** This one has no server to take webhooks, and hears by email alone. */
const MAIL_ONLY = "Bhaktapur Pottery";
const TICKETS = 24;
/** Longer than a link holds its stock for a shopper. */
const LONG_OUTAGE = 20 * MINUTE;
/** How long after a restart a process may still find one of its connections dead. */
const RECOVERY = 2 * SECOND;

interface Options {
  payments: number;
  seed: number;
  sabotaged: Count[];
  keep?: true;
}

function openMarket(shops: Shop[], cluster: Cluster): Market {
  return {
    shops,
    deeds: {
      paidBack: new Map(),
      accepted: new Set(),
      refunded: new Set(),
      ticketsPaidInTime: new Set(),
      invoiced: new Map(),
      contacts: new Map(),
      subscribedFrom: new Map(),
      cash: [],
    },
    shoppers: tallyOf([...HABIT_NAMES, "too_late_to_start", "used_hosted_checkout"]),
    checkoutErrors: tallyOf(CHECKOUT_ERRORS),
    afterwards: [],
    wasDisturbed: (since) => cluster.disturbances > 0 || cluster.wholeSince + RECOVERY > since,
  };
}

/** Each merchant looks up, in the provider's portal, the parts that Bhuktani asks it about. */
async function recordPortalRefunds(db: pg.Client, shops: Shop[]): Promise<void> {
  const { rows } = await db.query<{ id: string; merchant_id: string }>(
    "select id, merchant_id from payments where review_reason = 'partial_refund'",
  );
  for (const { id, merchant_id } of rows) {
    const shop = shops.find(({ merchant }) => merchant.id === merchant_id);
    const refund = await shop?.post<Refund>("/refunds", { payment_id: id, amount: PORTAL_PART });
    await shop?.post(`/refunds/${refund?.id}/complete`, { provider_reference: "PORTAL" });
  }
  await workersCatchUp(db);
}

async function prove(options: Options, resources: AsyncDisposableStack, cluster: Cluster, app: App): Promise<Outcome> {
  const { payments, seed, sabotaged } = options;
  const { stack } = cluster;
  const { url, standIns, project } = stack;
  const faults = tallyOf(FAULTS);
  const books = standIns.map(watchBooks);
  const shops: Shop[] = [];
  for (const [index, name] of [...MERCHANTS, MAIL_ONLY].entries()) {
    const dice = diceFor(seed, `shop ${index}`);
    shops.push(
      await openShop(await addMerchant(app, stack, name), {
        resources,
        url,
        faults,
        dice,
        hasWebhook: name !== MAIL_ONLY,
      }),
    );
  }
  const mailOnlyMerchantId = shops.at(-1)?.merchant.id ?? "";
  for (const { merchant } of shops) {
    const tenant = await loadTenant(app, { merchantId: merchant.id, mode: "live" }, COMMAND_LINE);
    await setChannel(tenant, "sparrow", { token: `token-of-${merchant.id}`, from: "Shop" });
    if (merchant.id === mailOnlyMerchantId) await setChannel(tenant, "email", { to: MAILBOX });
  }
  const carriers = [troubleMail(stack.mail, faults), troubleSms(stack.gateways.sparrow, faults)];
  const providers = standIns.map((standIn) => makeMoody(standIn, diceFor(seed, standIn.provider.name), faults));
  const servers = [...providers, ...shops];
  const replacements = shops.flatMap((shop) =>
    standIns.map((standIn) => ({ shop: shop.merchant, run: () => replaceCredentials(app, shop, standIn) })),
  );

  progress(`${payments} payments begin, with seed ${seed}`);
  const market = openMarket(shops, cluster);
  await withClient(project.databaseUrl, (db) => sabotage(sabotaged, "before", { db, cluster, market }));
  const acknowledged: string[] = [];
  const strikes = planStrikes(payments, cluster, servers, replacements, diceFor(seed, "storm"), faults);
  await runStorm(payments, strikes, async (order) => {
    acknowledged.push(await playOrder(order, market, diceFor(seed, `order ${order}`)));
    if (acknowledged.length % Math.ceil(payments / 5) === 0) progress(`${acknowledged.length} shoppers are done`);
  });

  return withClient(project.databaseUrl, async (db) => {
    const scene = { db, cluster, market };
    for (const shop of shops) shop.isCalm = true;
    progress(`${TICKETS} last tickets are sold as every provider goes down`);
    const outlast = (): Promise<void> =>
      leap(db, standIns, LONG_OUTAGE).then(() => sabotage(sabotaged, "inOutage", scene));
    const soldAgain = await sellTicketsInOutage(TICKETS, market, providers, diceFor(seed, "tickets"), outlast);
    for (const server of [...providers, ...carriers]) server.isCalm = true;
    for (const action of market.afterwards) await action();
    const hours = await letTimePass(db, standIns);
    await recordPortalRefunds(db, shops);
    await letMailArrive(db);
    await sabotage(sabotaged, "after", scene);

    const takings = books.flatMap((read) => read());
    const { passed, figures } = await judge(app, scene, { takings, acknowledged, mailOnlyMerchantId, faults });
    const tickets = { paid_in_time: TICKETS, sold_again: soldAgain };
    return {
      passed,
      figures: { ...figures, tickets, seed, hours_passed: hours, seconds: Math.round(process.uptime()) },
    };
  });
}

/** Takes payments under every fault at once, lets things settle, and compares the records. */
export async function provePayments(options: Options, resources: AsyncDisposableStack): Promise<Outcome> {
  const cluster = await startCluster(resources, options.keep);
  return withSetupApp(cluster.stack, (app) => prove(options, resources, cluster, app));
}
