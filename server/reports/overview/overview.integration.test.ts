import { expect, test } from "vitest";
import { markReviewedAction, resolveAction } from "@/app/(site)/dashboard/[merchant]/[mode]/payments/actions";
import { after, DAY, kathmanduDay, MINUTE, startOfKathmanduDay } from "@/lib/dates";
import { fillWithSamples } from "@/server/testmode/demo/fill";
import { readChecklist } from "@/server/testmode/sandbox/checklist";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { readAttention } from "./attention";
import { foldFigures } from "./figures";
import { readOverview } from "./read";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "100000" });
const overview = async (shop, query = { period: "today" }) => readOverview(await shop.tenant(), query);
const kinds = async (shop) => (await readAttention(await shop.tenant())).map(({ kind }) => kind);
const nextMidnight = () => after(startOfKathmanduDay(kathmanduDay(world.clock.now())), DAY);

test("figures fall on the Kathmandu day, against the day before, and folding changes none", async () => {
  const shop = await world.shop();
  world.clock.set(after(nextMidnight(), DAY - 1));
  await shop.paid({ amount: 1000 });
  world.clock.set(nextMidnight());
  await shop.paid({ amount: 2000 });
  await shop.ok("POST /refunds", { payment_id: (await shop.paid({ amount: 4000 }, "khalti")).id });
  await visit((await actAtProvider(await shop.attempt(await shop.payment()), "cancel")).location);
  await shop.payment();

  const figures = await overview(shop);
  expect(figures).toMatchObject({
    now: { volume: 6000, paid: 2, tried: 3, tried_paid: 2, refunded_volume: 4000 },
    before: { volume: 1000, paid: 1 },
    providers: [
      { provider: "Khalti", now: { volume: 4000, attempts: 1, attempts_paid: 1 } },
      { provider: "eSewa", now: { volume: 2000, attempts: 2, attempts_paid: 1 } },
    ],
  });
  await Promise.all([foldFigures(world.app), foldFigures(world.app)]);
  expect(await overview(shop)).toEqual(figures);
  await shop.paid({ amount: 500 });
  await foldFigures(world.app);
  expect((await overview(shop)).now.volume).toBe(6500);
  await shop.ok("POST /sandbox/reset");
  expect((await overview(shop)).now.volume).toBe(0);
});

test("recovered money is what the poller found from shoppers who never came back", async () => {
  const shop = await world.shop();
  await actAtProvider(await shop.attempt(await shop.payment({ amount: 700 })), "pay_no_return");
  const { location } = await actAtProvider(await shop.attempt(await shop.payment({ amount: 900 })), "pay");
  await shop.paid();
  await shop.passTime(MINUTE);
  expect((await overview(shop)).now).toMatchObject({ recovered: 2, recovered_volume: 1600 });
  await Promise.all([visit(location), visit(location)]);
  expect((await overview(shop)).now).toMatchObject({ recovered: 1, recovered_volume: 700 });
});

test("each thing that needs attention leaves the list once it is dealt with", async () => {
  const shop = await world.shop();
  const owner = await shop.member();
  const twice = await shop.payment();
  const attempts = [await shop.attempt(twice), await shop.attempt(twice)];
  for (const attempt of attempts) await visit((await actAtProvider(attempt, "pay")).location);
  expect(await kinds(shop)).toEqual(["Paid twice"]);
  const refund = await shop.ok("POST /refunds", { payment_id: twice.id, attempt_id: attempts[1].id });
  expect(await kinds(shop)).toEqual(["Refund"]);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });
  expect(await kinds(shop)).toEqual([]);

  const held = await shop.payment({ expires_in: 60 });
  const { page } = await actAtProvider(await shop.attempt(held), "ambiguous");
  await shop.passTime(2 * MINUTE);
  expect(await kinds(shop)).toEqual(["On hold"]);
  await owner.act(resolveAction, { id: held.id, outcome: "not_paid" });
  expect(await kinds(shop)).toEqual([]);
  await postForm(page, { action: "complete" });
  await shop.passTime(2 * MINUTE);
  expect(await kinds(shop)).toEqual(["Paid late"]);
  await owner.act(markReviewedAction, { id: held.id });

  const receiver = await shop.listen();
  for (const [status, expected] of [
    [500, ["Webhook", "Not told"]],
    [200, ["Not told"]],
  ]) {
    receiver.respond = (response) => response.writeHead(status).end();
    await shop.paid();
    await shop.passTime(MINUTE);
    expect(await kinds(shop)).toEqual(expected);
  }
  await shop.ok(`POST /webhook_endpoints/${receiver.endpoint.id}/recover`, { since: "2026-01-01" });
  await shop.passTime();
  expect(await kinds(shop)).toEqual([]);
});

test("the sample month is varied, and the overview agrees with its payments", async () => {
  const shop = await world.shop();
  const count = await fillWithSamples(world.app, shop.merchantId);
  const payments = await world.app.db
    .selectFrom("payments")
    .selectAll()
    .where("merchant_id", "=", shop.merchantId)
    .execute();
  const paid = payments.filter(({ paid_at }) => paid_at);
  const { now, providers, days } = await overview(shop, { from: kathmanduDay(after(world.clock.now(), -31 * DAY)) });

  expect([payments.length, now.paid, now.volume]).toEqual([
    count,
    paid.length,
    paid.reduce((sum, one) => sum + one.total_amount + one.amount_to_return, 0),
  ]);
  expect(new Set(payments.map(({ status }) => status))).toEqual(
    new Set(["succeeded", "expired", "on_hold", "refunded"]),
  );
  expect([providers.length, now.recovered > 0, days.filter((day) => day.now.paid > 0).length >= 29]).toEqual([
    4,
    true,
    true,
  ]);
  expect((await kinds(shop)).sort()).toEqual(["On hold", "Paid late", "Paid twice", "Refund"]);
  expect((await readChecklist(await shop.tenant())).filter(({ isDone }) => isDone)).toMatchObject([{ name: "key" }]);
}, 180_000);
