import { type Outcome, progress } from "@/scripts/harness/command";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import { withClient } from "@/server/platform/db/client";
import { readDatabase, readOutcomes, takingsOf } from "./books";
import { startCluster } from "./cluster";
import { compare, type Findings } from "./compare";
import { diceFor } from "./dice";
import { FAULTS } from "./faults";
import { makeMoody } from "./moody-provider";
import { openShop } from "./shop";
import { HABITS, playOrder } from "./shoppers";
import { planStrikes, runStorm } from "./storm";
import { tallyOf } from "./tally";
import { letTimePass, stopPolls } from "./time";

const MERCHANTS = ["Himal Books", "Patan Crafts", "Ilam Tea", "Lakeside Tours", "Bagmati Cycles"];
const FINDINGS_SHOWN = 5;

interface Options {
  payments: number;
  seed: number;
  poller: boolean;
  keep?: true;
}

function show(findings: Findings): void {
  for (const [kind, found] of Object.entries(findings))
    for (const finding of found.slice(0, FINDINGS_SHOWN)) progress(`${kind}: ${finding}`);
}

/** Takes payments under every fault at once, lets things settle, and compares the three records. */
export async function provePayments(options: Options, resources: AsyncDisposableStack): Promise<Outcome> {
  const { payments, seed } = options;
  const cluster = await startCluster(resources, options.keep);
  const { stack } = cluster;
  const { url, standIns, project } = stack;
  if (!options.poller) await withClient(project.databaseUrl, stopPolls);

  const faults = tallyOf(FAULTS);
  const merchants = await withSetupApp(stack, (app) =>
    Promise.all(MERCHANTS.map((name) => addMerchant(app, stack, name))),
  );
  const shops = await Promise.all(
    merchants.map((merchant, index) =>
      openShop(merchant, { resources, url, faults, dice: diceFor(seed, `shop ${index}`) }),
    ),
  );
  const servers = [
    ...standIns.map((standIn) => makeMoody(standIn, diceFor(seed, standIn.provider.name), faults)),
    ...shops,
  ];

  progress(`${payments} payments begin, with seed ${seed}`);
  const shoppers = tallyOf([...HABITS, "too_late_to_start", "used_hosted_checkout"]);
  const acknowledged: string[] = [];
  await runStorm(payments, planStrikes(payments, cluster, servers, diceFor(seed, "storm"), faults), async (order) => {
    acknowledged.push(await playOrder(order, shops, diceFor(seed, `order ${order}`), shoppers));
    if (acknowledged.length % Math.ceil(payments / 5) === 0) progress(`${acknowledged.length} shoppers are done`);
  });
  for (const server of servers) server.isCalm = true;

  return withClient(project.databaseUrl, async (db) => {
    const hours = await letTimePass(db, standIns);
    const takings = standIns.flatMap(takingsOf);
    const stored = await readDatabase(db);
    const findings = compare({ takings, acknowledged, ...stored, posts: shops.flatMap((shop) => shop.posts) });
    show(findings);
    const failures = {
      ...Object.fromEntries(Object.entries(findings).map(([kind, found]) => [kind, found.length])),
      bad_signatures: shops.reduce((sum, shop) => sum + shop.badSignatures, 0),
      unplanned_exits: cluster.deaths,
    };
    // A run in which one of these never happened proves less than it seems to.
    const needed = { ...faults.counts, takings: takings.length, hosted_checkout: shoppers.counts.used_hosted_checkout };
    const absent = Object.entries(needed).flatMap(([name, count]) => (count === 0 ? [name] : []));
    if (absent.length > 0) progress(`the run does not count, because it had no ${absent.join(", no ")}`);
    return {
      passed: absent.length === 0 && Object.values(failures).every((count) => count === 0),
      figures: {
        payments: stored.payments.length,
        ...failures,
        seed,
        merchants: merchants.length,
        takings: Object.fromEntries(standIns.map((standIn) => [standIn.provider.name, takingsOf(standIn).length])),
        events: stored.events.length,
        api_retries: shops.reduce((sum, shop) => sum + shop.retries, 0),
        faults: faults.counts,
        shoppers: shoppers.counts,
        outcomes: await readOutcomes(db),
        hours_passed: hours,
        seconds: Math.round(process.uptime()),
      },
    };
  });
}
