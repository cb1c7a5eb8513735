import { expect, test } from "vitest";
import { resolveAction } from "@/app/(site)/dashboard/[merchant]/[mode]/payments/actions";
import { MINUTE } from "@/lib/dates";
import { LANGUAGES } from "@/lib/language/languages";
import { itemOf, payerOf } from "@/lib/order-names";
import { pageMember } from "@/server/accounts/auth/member";
import { listMembers } from "@/server/accounts/team/members";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { readStory } from "./read";

const world = useWorld();
const timeline = async (shop, { id }) => (await readStory(await shop.tenant(), id)).timeline;

test("repeated polls are one line, and an answer comes before the money that it brought", async () => {
  const shop = await world.shop();
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  await shop.passTime(3 * MINUTE);
  await visit((await actAtProvider(attempt, "pay")).location);
  await shop.passTime(MINUTE);
  const refund = await shop.ok("POST /refunds", { payment_id: payment.id, amount: 300 });
  await shop.passTime(MINUTE);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });

  const moments = await timeline(shop, payment);
  expect(moments.map(({ type }) => type)).toEqual([
    "created",
    "left",
    "asked",
    "returned",
    "asked",
    "received",
    "refund_started",
    "refunded_by_hand",
  ]);
  expect(moments[2].count).toBeGreaterThan(5);
  expect(moments[4]).toMatchObject({ outcome: "paid", count: 1 });
});

test.each(["paid", "not_paid"])("marking a payment as %s is told, with who did it", async (outcome) => {
  const shop = await world.shop();
  const owner = await shop.member();
  const payment = await shop.payment();
  await visit((await actAtProvider(await shop.attempt(payment), "ambiguous")).location);
  await owner.act(resolveAction, { id: payment.id, outcome });
  expect(await timeline(shop, payment)).toContainEqual(
    expect.objectContaining({ type: `marked_${outcome}`, amount: 11_300, by: owner.email }),
  );
});

test("an attempt that was left behind has one line, and never the last word", async () => {
  const shop = await world.shop();
  const payment = await shop.payment({ shipping_address: "Pokhara" });
  await shop.attempt(payment);
  await shop.passTime(MINUTE);
  await visit((await actAtProvider(await shop.attempt(payment), "pay")).location);
  await shop.passTime(3 * MINUTE);
  await shop.ok(`POST /payments/${payment.id}/fulfillment`, { status: "shipped" });
  await shop.passTime(10 * MINUTE);

  const types = (await timeline(shop, payment)).map(({ type }) => type);
  expect(types).toEqual(["created", "left", "asked", "left", "returned", "asked", "received", "fulfillment"]);
});

test("a payment with no customer goes by its code, and a counter sale says so and names its cashier", async () => {
  const shop = await world.shop();
  const [cashier, viewer] = [await shop.member("cashier"), await shop.member("viewer")];
  const [plain, sale] = [await shop.paid(), await shop.paid()];
  const tenant = await shop.tenant();
  const { id } = (await listMembers(tenant)).find(({ email }) => email === cashier.email);
  await world.app.db.updateTable("payments").set({ cashier_id: id }).where("id", "=", sale.id).execute();

  const member = await viewer.run(() => pageMember(Promise.resolve({ merchant: shop.merchantId, mode: shop.mode })));
  const { list } = await FEEDS.payments(member, {});
  expect(list.data.map(({ order }) => payerOf(LANGUAGES.en, order))).toEqual([
    "Counter sale",
    plain.provider_reference,
  ]);
  expect(itemOf(LANGUAGES.en, list.data[0].order)).toBe(sale.provider_reference);
  expect((await member.read((own) => readStory(own, sale.id))).cashier).toEqual({ email: cashier.email });
});
