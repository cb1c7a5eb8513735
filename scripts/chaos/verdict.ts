// Gathers every side's records when a run is over, and gives them to the judges.

import { kathmanduDay } from "@/lib/dates";
import { type Outcome, progress } from "@/scripts/harness/command";
import type { App } from "@/server/platform/app";
import { compare } from "./compare";
import { readDatabase, readOutcomes, readOverviews } from "./database";
import type { Faults } from "./faults";
import { readMailbox, readShoppersMessages } from "./mailbox";
import { findMisbilled } from "./misbilled";
import { findWrongReceipts } from "./receipts";
import type { Records } from "./records";
import { findRestless } from "./restless";
import type { Count, Scene } from "./sabotage";
import { findUntold } from "./untold";

const FINDINGS_SHOWN = 5;

type Witnessed = Pick<Records, "takings" | "acknowledged" | "mailOnlyMerchantId"> & { faults: Faults };

export async function judge(
  app: App,
  { db, cluster, market }: Scene,
  { faults, ...seen }: Witnessed,
): Promise<Outcome> {
  const { shops, deeds, shoppers, checkoutErrors } = market;
  const records: Records = {
    ...seen,
    ...deeds,
    ...(await readDatabase(db)),
    takings: [...seen.takings, ...deeds.cash],
    overviews: await readOverviews(
      app,
      shops.map(({ merchant }) => merchant.id),
    ),
    posts: shops.flatMap((shop) => shop.posts),
  };
  const { mail, gateways } = cluster.stack;
  const letters = readMailbox(mail);
  const findings = {
    ...compare(records),
    untold: findUntold(records, seen.mailOnlyMerchantId, letters),
    wrong_receipts: findWrongReceipts(records, readShoppersMessages(mail, gateways)),
    misbilled: findMisbilled(records, kathmanduDay(new Date())),
    restless: await findRestless(db),
  };
  for (const [kind, found] of Object.entries(findings))
    for (const finding of found.slice(0, FINDINGS_SHOWN)) progress(`${kind}: ${finding}`);
  const counted = Object.entries(findings).map(([kind, found]) => [kind, found.length]);
  const failures: Record<Count, number> = {
    ...(Object.fromEntries(counted) as Record<keyof typeof findings, number>),
    bad_signatures: shops.reduce((sum, shop) => sum + shop.badSignatures, 0),
    unplanned_exits: cluster.deaths,
    unexplained_checkout_errors: checkoutErrors.counts.unexplained,
  };

  const toTell = records.entries.filter(
    ({ merchantId, type }) => merchantId === seen.mailOnlyMerchantId && type !== "fee",
  );
  // A run in which one of these never happened proves less than it seems to.
  const needed = {
    ...faults.counts,
    takings: seen.takings.length,
    money_to_tell_by_mail: toTell.length,
    hosted_checkout: shoppers.counts.used_hosted_checkout,
    cash: deeds.cash.length,
    ...Object.fromEntries(
      ["paid", "void", "uncollectible"].map((wanted) => [
        `${wanted}_invoices`,
        records.invoices.filter(({ status }) => status === wanted).length,
      ]),
    ),
  };
  const absent = Object.entries(needed).flatMap(([name, count]) => (count === 0 ? [name] : []));
  if (absent.length > 0) progress(`the run does not count, because it had no ${absent.join(", no ")}`);
  const byProvider = Map.groupBy(records.takings, ({ provider }) => provider);
  return {
    passed: absent.length === 0 && Object.values(failures).every((count) => count === 0),
    figures: {
      payments: seen.acknowledged.length,
      ...failures,
      failed: Object.entries(failures).flatMap(([name, count]) => (count > 0 ? [name] : [])),
      merchants: shops.length,
      takings: Object.fromEntries([...byProvider].map(([name, own]) => [name, own.length])),
      events: records.events.length,
      by_mail: { entries: toTell.length, letters: letters.length },
      api_retries: shops.reduce((sum, shop) => sum + shop.retries, 0),
      checkout_errors: checkoutErrors.counts,
      faults: faults.counts,
      shoppers: shoppers.counts,
      outcomes: await readOutcomes(db),
    },
  };
}
