// Version 1 had no ledger. What its migration makes of that release's money.

import { expect, test } from "vitest";
import { DAY, HOUR, kathmanduDay } from "@/lib/dates";
import { loadState } from "@/server/money/payments/queries";
import { taxHeldBy } from "@/server/money/state/balance";
import { transition } from "@/server/money/state/transitions";
import { readOverview } from "@/server/reports/overview/read";
import { readSummary } from "@/server/reports/summary/read";
import { useUpgradedWorld } from "./upgrade";

const { world, recorded, idOf } = useUpgradedWorld("v1");
const { tables } = recorded.database;
const openShop = (mode = "live") => world.shop(mode, recorded.merchantId, { connect: false });
const allEntries = () => world.app.db.selectFrom("ledger_entries").selectAll().execute();

test("every charge, fee and refund is one entry, at its original time", async () => {
  const paid = tables["public.attempts"].filter(({ paid_at }) => paid_at);
  const refunds = tables["public.refunds"].filter(({ status }) => status === "succeeded");
  const line = (attempt, type, amount, at) => `${attempt} ${type} ${amount} ${new Date(at).toISOString()}`;
  const expected = [
    ...paid.map(({ id, amount, paid_at }) => line(id, "charge", amount, paid_at)),
    ...paid.filter(({ fee }) => fee > 0).map(({ id, fee, paid_at }) => line(id, "fee", -fee, paid_at)),
    ...refunds.map(({ attempt_id, amount, completed_at }) => line(attempt_id, "refund", -amount, completed_at)),
  ];
  const entries = (await allEntries()).map((one) => line(one.attempt_id, one.type, one.amount, one.created_at));
  expect([entries.length > 200, entries.sort()]).toEqual([true, expected.sort()]);
});

test.each(["live", "test"])("the %s overview is the ledger, day by day", async (mode) => {
  const entries = (await allEntries()).filter((entry) => entry.mode === mode);
  const { days } = await readOverview(await (await openShop(mode)).tenant(), recorded.shops[mode].period);
  const total = (day, type) =>
    entries.reduce(
      (sum, one) => sum + (one.type === type && kathmanduDay(one.created_at) === day ? Math.abs(one.amount) : 0),
      0,
    );
  expect(days.map(({ now }) => [now.volume, now.refunded_volume, now.fees])).toEqual(
    days.map(({ day }) => ["charge", "refund", "fee"].map((type) => total(day, type))),
  );
});

test("each old entry has the VAT that it would be given today", async () => {
  const tenants = { live: await (await openShop()).tenant(), test: await (await openShop("test")).tenant() };
  const entries = Map.groupBy(await allEntries(), ({ payment_id }) => payment_id);
  const held = { live: 0, test: 0 };
  for (const { id, mode } of tables["public.payments"].filter(({ tax_amount }) => tax_amount > 0)) {
    const vat = (entries.get(id) ?? []).reduce((sum, { tax_amount }) => sum + tax_amount, 0);
    expect(vat, id).toBe(taxHeldBy(await loadState(tenants[mode], id)));
    held[mode] += vat;
  }
  expect(held.live + held.test).toBeGreaterThan(0);
  for (const mode of ["live", "test"]) expect((await readSummary(tenants[mode], {})).vat).toBe(held[mode]);
});

test("the migration leaves each payment as the state machine would", async () => {
  const tenants = { live: await (await openShop()).tenant(), test: await (await openShop("test")).tenant() };
  for (const { id, mode, reference } of tables["public.payments"]) {
    const state = await loadState(tenants[mode], id);
    // Long before any expiry, this cause does nothing of its own.
    const settled = transition(state, { type: "expire" }, { now: new Date(0), newId: expect.unreachable });
    // The next poll decides that of a payment that had already ended.
    const { awaiting_provider } = settled.payment;
    expect(settled, reference).toEqual({
      ...state,
      payment: { ...state.payment, awaiting_provider },
      entries: [],
      events: [],
    });
  }
});

test.each([
  [
    "refunded at the portal, paid again",
    { status: "succeeded", provider: "khalti", amount_to_return: 0, review_reason: "paid_again" },
  ],
  [
    "refunded by the merchant, paid again",
    { status: "refunded", amount_to_return: 50_000, review_reason: "paid_twice" },
  ],
  ["paid twice", { status: "succeeded", amount_received: 100_000, amount_to_return: 50_000 }],
  ["paid twice, given back", { status: "succeeded", amount_received: 50_000, review_reason: null }],
  ["a part refunded at the portal", { status: "partially_refunded", review_reason: "partial_refund" }],
  ["paid, unanswered for a week", { status: "expired", review_reason: "no_answer" }],
  ["paid late", { review_reason: "paid_late" }],
  ["paid late, dealt with", { review_reason: null }],
])("%s opens as %j", async (reference, expected) => {
  expect(await (await openShop()).reload({ id: idOf(reference) })).toMatchObject(expected);
});

test("money that the release never recorded is found by asking again", async () => {
  const shop = await openShop();
  await shop.ok(`PATCH /webhook_endpoints/${recorded.endpoint.id}`, { url: (await world.receiver()).url });
  await shop.passTime(HOUR);
  const find = (reference) => shop.reload({ id: idOf(reference) });
  expect(await find("another amount")).toMatchObject({ amount_received: 49_900, review_reason: "amount_mismatch" });
  expect(await find("refunded at the portal, unseen")).toMatchObject({ status: "refunded", amount_received: 0 });
  const before = (await allEntries()).length;
  await shop.passTime(2 * DAY);
  expect(await allEntries()).toHaveLength(before);
});
