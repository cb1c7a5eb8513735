import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, DAY, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { findMember } from "@/server/accounts/auth/member";
import { requireUser } from "@/server/accounts/auth/session";
import { createPayment } from "@/server/money/payments/create";
import { readFirstSteps } from "@/server/reports/overview/first-steps";
import { readToday } from "@/server/reports/overview/today";
import { useWorld } from "@/testing/world";
import { FEEDS } from "./feeds";

const world = useWorld();

async function begin() {
  const shop = await world.shop();
  const member = await (await shop.member()).run(async () =>
    findMember(await requireUser(), { merchant: shop.merchantId, mode: "test" }),
  );
  return { shop, member, totals: async (name, query = {}) => (await FEEDS[name](member, query)).totals };
}

test("totals cover the whole filter on any page, and today is Kathmandu's", async () => {
  const { shop, member, totals } = await begin();
  await shop.paid({ amount: 1001, description: "Kurta" });
  world.clock.set(after(startOfKathmanduDay(kathmanduDay(world.clock.now())), DAY));
  const order = await shop.paid({
    amount: 2002,
    description: "Kurta",
    customer: { name: "Sita" },
    shipping_address: "Pokhara",
  });
  const whole = await shop.paid({ amount: 4004 }, "khalti");
  await shop.ok("POST /refunds", { payment_id: whole.id });
  await shop.ok("POST /refunds", { payment_id: order.id, amount: 303 });
  await shop.payment({ amount: 808, description: "Kurta" });

  for (const page of [{}, { limit: "1" }, { starting_after: order.id }]) {
    expect(await totals("payments", page)).toEqual({ count: 4, paid: 7007, unpaid: 808, refunded: 4004 });
    expect(await totals("payments", { ...page, q: "kurta" })).toEqual({
      count: 3,
      paid: 3003,
      unpaid: 808,
      refunded: 0,
    });
  }
  expect(await totals("refunds", { limit: "1" })).toEqual({ count: 2, succeeded: 4004, open: 303, failed: 0 });
  for (const filter of [
    {},
    { period: "today" },
    { provider: "khalti" },
    { type: "refund" },
    { payment_id: whole.id },
  ]) {
    const { list, totals } = await FEEDS.ledger(member, filter);
    const sum = (of) => list.data.reduce((all, { type, amount }) => all + (type === of ? Math.abs(amount) : 0), 0);
    expect(totals).toEqual({
      money: { received: sum("charge"), refunded: sum("refund"), fees: sum("fee") },
      vat: list.data.reduce((all, { tax_amount }) => all + tax_amount, 0),
    });
  }
  expect(await member.read(readToday)).toMatchObject({
    money: { received: 6006, refunded: 4004 },
    latest: [{ amount: 4004 }, { amount: 2002, order: { customer_name: "Sita" } }],
    toPack: { count: 1, names: ["Sita"] },
  });
});

test("a list too long to add up says so, and gives no partial sum", async () => {
  const { shop, totals } = await begin();
  const tenant = await shop.tenant();
  for (let made = 0; made < 201; made++) await createPayment(tenant, { amount: 100, description: "Tea" });
  expect(await totals("payments", { q: "tea" })).toEqual({ moreThan: 200 });
  await sql`
    insert into payments (id, merchant_id, mode, amount, tax_amount, service_charge, delivery_charge, total_amount, metadata, created_at, expires_at)
    select 'pay_' || n, ${shop.merchantId}, 'test', 100, 0, 0, 0, 100, '{}', now(), now() from generate_series(202, 5000) n`.execute(
    world.app.db,
  );
  expect(await totals("payments")).toMatchObject({ count: 5000, unpaid: 500_000 });
  await shop.payment();
  expect(await totals("payments")).toEqual({ moreThan: 5000 });
});

test("the first steps follow live mode, and end with the first real payment", async () => {
  const { shop, member } = await begin();
  await shop.paid();
  expect(await member.read(readFirstSteps)).toEqual({ hasProvider: false, hasAsked: false });
  const live = await world.shop("live", shop.merchantId);
  await live.ok("POST /payment_links", { name: "Kurta", amount: 1000 });
  expect(await member.read(readFirstSteps)).toEqual({ hasProvider: true, hasAsked: true });
  await live.paid();
  expect(await member.read(readFirstSteps)).toBeNull();
});
