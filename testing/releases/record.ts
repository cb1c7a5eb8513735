// `RELEASE=v2 npm run release:record`, on the commit that is released, writes that release's folder.
import { mkdir, writeFile } from "node:fs/promises";
import { brotliCompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { markReviewedAction } from "@/app/(site)/dashboard/[merchant]/[mode]/payments/actions";
import { after, DAY, kathmanduDay } from "@/lib/dates";
import { createKey, revokeKey } from "@/server/accounts/keys/manage";
import { withClient } from "@/server/platform/db/client";
import { readOverview } from "@/server/reports/overview/read";
import { setAdmin } from "@/server/runtime/admin/admins";
import { fillWithSamples } from "@/server/testmode/demo/fill";
import { ACTION_CASES, ACTIONS } from "@/testing/cases";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { dumpDatabase } from "./dump";
import { migrationHashes, RELEASES, releaseFile } from "./release";
import { LIVE_PROVIDERS, playLiveShop } from "./scenes";

const LISTS = ["payments", "refunds", "payment_links", "events", "webhook_endpoints", "signing_keys"];

const world = useWorld(
  { BHUKTANI_RATE_LIMIT_LIVE: "100000", BHUKTANI_RATE_LIMIT_TEST: "100000" },
  { startsAt: after(new Date(), -10 * DAY) },
);

async function describeShop(shop) {
  const answers = {};
  for (const list of [...LISTS, ...(shop.mode === "test" ? ["payouts"] : [])])
    answers[`/${list}?limit=100`] = await shop.ok(`GET /${list}?limit=100`);
  const today = world.clock.now();
  const period = { from: kathmanduDay(after(today, -60 * DAY)), to: kathmanduDay(today) };
  return { key: shop.key, answers, period, overview: (await readOverview(await shop.tenant(), period)).days };
}

test("records a release", async () => {
  const release = process.env.RELEASE ?? "";
  expect(release, "Set RELEASE, as in RELEASE=v2").toMatch(/^v\d+$/);
  expect(RELEASES, "A release is recorded once").not.toContain(release);

  const live = await world.shop("live");
  const sandbox = await world.shop("test", live.merchantId);
  const [owner, viewer] = [await live.member("owner"), await live.member("viewer")];
  await setAdmin(world.app, owner.email, "granted");
  for (const name of ["saveProfileAction", "saveLogoAction", "inviteAction"])
    await owner.act(ACTIONS[name], await ACTION_CASES[name].input(live));
  for (const provider of LIVE_PROVIDERS) await live.connect(provider, await live.connect(provider));
  const scoped = await createKey(await live.tenant(), { name: "Reports", scopes: ["payments:read"] });
  const revoked = await createKey(await live.tenant(), { name: "Old" });
  await revokeKey(await live.tenant(), revoked.id);
  const signingKey = await live.ok("POST /signing_keys", { name: "Links" });
  const receiver = await live.listen();

  await fillWithSamples(world.app, live.merchantId);
  await sandbox.ok("POST /payouts", { bank_code: "TEST", account_number: "1234567890", amount: 500 });
  const markReviewed = ({ id }) => owner.act(markReviewedAction, { id });
  const openPages = await playLiveShop(live, { markReviewed, receiver });
  await sandbox.passTime();
  const repeatable = { body: { amount: 7700, reference: "repeated" }, headers: { "idempotency-key": "order-77" } };
  await live.api("POST /payments", repeatable.body, repeatable.headers);

  const installation = {
    recordedAt: world.clock.now(),
    url: world.url,
    masterKeys: world.backend.masterKeys,
    merchantId: live.merchantId,
    users: { owner: owner.email, viewer: viewer.email, password: PASSWORD },
    keys: { scoped: scoped.key, revoked: revoked.key, signing: signingKey },
    endpoint: receiver.endpoint,
    repeatable,
    openPages,
    shops: { live: await describeShop(live), test: await describeShop(sandbox) },
    providers: Object.fromEntries(LIVE_PROVIDERS.map((name) => [name, [...world.providers[name].store.records]])),
    database: await world.app.requestLog.flush().then(() => withClient(world.superuserUrl, dumpDatabase)),
  };
  const openapi = await (await fetch(`${world.url}/api/v1/openapi.json`)).text();

  await mkdir(releaseFile(release, ""));
  await writeFile(releaseFile(release, "installation.json.br"), brotliCompressSync(JSON.stringify(installation)));
  await writeFile(releaseFile(release, "openapi.json.br"), brotliCompressSync(openapi));
  await writeFile(releaseFile(release, "migrations.json"), `${JSON.stringify(migrationHashes(), null, 2)}\n`);
}, 600_000);
