import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { GET as exportLedger } from "@/app/(site)/dashboard/[merchant]/[mode]/ledger/export/route";
import { addDays } from "@/lib/calendar";
import { after, HOUR, kathmanduDay } from "@/lib/dates";
import { readOverview } from "@/server/reports/overview/read";
import { reconcile } from "@/server/reports/statements/reconcile";
import { line, office, POUSH_1, timeOn } from "@/testing/billing";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { saveFeeRate } from "./fee-rates";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newShop = async () => office(await world.shop());
const summary = (shop, from, to = from) => shop.ok(`GET /reports/summary?created_from=${from}&created_to=${to}`);
const WITH_VAT = { amount: 100_000, tax_amount: 13_000 };
const vatOf = async (shop, { id }) =>
  (await shop.all(`/ledger_entries?payment_id=${id}`)).map(({ tax_amount }) => tax_amount);

async function payTwice(shop, input) {
  const payment = await shop.payment(input);
  for (const attempt of [await shop.attempt(payment), await shop.attempt(payment)])
    await visit((await actAtProvider(attempt, "pay")).location);
  return shop.reload(payment);
}

test("a refund takes back its share of VAT on its own day, which may then be below zero", async () => {
  const shop = await newShop();
  const payment = await shop.paid(WITH_VAT);
  await shop.goTo("2026-12-17", 0);
  await shop.refund(payment, { amount: 56_500 });
  expect(await summary(shop, "2083-09-01")).toMatchObject({ charged: 113_000, refunded: 0, net: 113_000, vat: 13_000 });
  expect(await summary(shop, "2083-09-02")).toMatchObject({ charged: 0, refunded: 56_500, net: -56_500, vat: -6500 });
  expect((await shop.ok("GET /reports/summary")).by_day).toMatchObject([{ day: "2026-12-16" }, { day: "2026-12-17" }]);
  expect((await shop.api("GET /reports/summary?created_from=2026-12-17&created_to=2026-12-16")).status).toBe(400);
});

test("refunds in parts take back exactly the VAT that was charged", async () => {
  const shop = await newShop();
  const payment = await shop.paid({ amount: 30_150, tax_amount: 3920 });
  for (const amount of [11_357, 11_357, 11_356]) await shop.refund(payment, { amount });
  expect(await vatOf(shop, payment)).toEqual([3920, -1307, -1306, -1307]);
});

test("a second payment has no VAT, nor has giving it back, and a refund of the sale beside it has", async () => {
  const shop = await newShop();
  const payment = await payTwice(shop, WITH_VAT);
  await shop.refund(payment, { amount: 11_300 });
  await shop.refund(payment, { attempt_id: payment.attempts[1].id });
  expect(await vatOf(shop, payment)).toEqual([13_000, 0, -1300, 0]);
});

test("a fee that is not known is null, and a rate gives an estimate that is in no other figure", async () => {
  const shop = await newShop();
  await shop.paid(WITH_VAT);
  await shop.paid({ amount: 50_000 }, "khalti");
  await shop.cash(await shop.invoice(undefined, 0, { lines: [line(10_000, { vat_rate: 13 })] }));
  await saveFeeRate(await shop.tenant(), "esewa", { percent: 1.5, flat: 200 });
  const { fees, net, by_provider, invoiced_vat } = await summary(shop, "2026-12-16");
  expect(by_provider).toMatchObject([
    { provider: "esewa", fees: null, net: 113_000, charged_with_unknown_fee: 113_000, estimated_fees: 1895 },
    { provider: "khalti", fees, net: 50_000 - fees, charged_with_unknown_fee: 0, estimated_fees: null },
    { provider: "cash", fees: 0, vat: 1300 },
  ]);
  expect([net, invoiced_vat]).toEqual([174_300 - fees, 1300]);
});

async function exported(shop, member, from, to) {
  const params = Promise.resolve({ merchant: shop.merchantId, mode: shop.mode });
  const response = await member.run(() =>
    exportLedger(new Request(`${world.url}/export?from=${from}&to=${to}`), { params }),
  );
  return parse(await response.text(), { bom: true, columns: true });
}

const MOVES = {
  pay: (shop, amount) => shop.paid({ amount, tax_amount: Math.round(amount * 0.13) }),
  khalti: (shop, amount) => shop.paid({ amount, tax_amount: 777 }, "khalti"),
  payTwice: (shop, amount) => payTwice(shop, { amount, tax_amount: 333 }),
  cash: async (shop, amount) =>
    shop.cash(await shop.invoice(undefined, 0, { lines: [line(amount, { vat_rate: 13 })] })),
  async refund(shop, amount, { id }) {
    const { body } = await shop.api("POST /refunds", { payment_id: id, amount: amount >> 3, manual: true });
    if (body.id) await shop.ok(`POST /refunds/${body.id}/complete`, { provider_reference: "BACK" });
  },
  reverse: async (shop, _, { id }) => void (await shop.api(`POST /sandbox/payments/${id}/reverse`)),
  undo: async (shop, _, { id }) => void (await shop.api(`POST /payments/${id}/undo`)),
  async statement(shop, amount, { attempts: [{ provider, provider_reference, amount_received }] }) {
    const lines = [{ row: 2, providerReference: provider_reference, amount: amount_received, fee: amount % 97 }];
    await reconcile(await shop.tenant(), { provider, name: "file", isBank: false, period: null, lines });
  },
};
const move = fc.record({
  name: fc.constantFrom(...Object.keys(MOVES), "refund"),
  amount: fc.integer({ min: 20_000, max: 90_000 }),
  hours: fc.constantFrom(0, 1, 5.75, 12, 30),
});

test.each([1613, 1614, 1615, 1616])(
  "the overview, the report and the export agree to the paisa, and a day that is over never changes (seed %i)",
  async (seed) => {
    const story = fc.asyncProperty(fc.array(move, { minLength: 12, maxLength: 12 }), async (moves) => {
      const shop = await newShop();
      const member = await shop.member();
      const payments = [await MOVES.pay(shop, 30_001)];
      const closed = new Map();
      const today = async () => kathmanduDay((await shop.tenant()).now());
      for (const { name, amount, hours } of moves) {
        const day = await today();
        if (hours > 0) await shop.ok("POST /sandbox/time/advance", { seconds: hours * 3600 });
        if (day < (await today())) closed.set(day, [await summary(shop, day), await exported(shop, member, day, day)]);
        payments.push(...[await MOVES[name](shop, amount, payments[amount % payments.length])].filter(Boolean));
      }
      for (const [day, was] of closed)
        expect([await summary(shop, day), await exported(shop, member, day, day)]).toEqual(was);

      const range = { from: "2026-12-16", to: await today() };
      const report = await summary(shop, range.from, range.to);
      const { now } = await readOverview(await shop.tenant(), range);
      expect([now.volume, now.refunded_volume, now.fees]).toEqual([report.charged, report.refunded, report.fees]);
      const rows = await exported(shop, member, range.from, range.to);
      const total = (column) => rows.reduce((sum, row) => sum + Math.round(row[column] * 100), 0);
      expect([total("Amount (Rs)"), total("VAT (Rs)")]).toEqual([report.net, report.vat]);
      for (const parts of [report.by_day, report.by_provider])
        expect(parts.reduce((sum, { net }) => sum + net, 0)).toBe(report.net);

      // A range that starts and ends inside days.
      const [from, to] = [timeOn(range.from, 12.5), after(timeOn(addDays(range.from, 2), 0), 18 * HOUR)].map((time) =>
        time.toISOString(),
      );
      const entries = await shop.all(`/ledger_entries?created_from=${from}&created_to=${to}`);
      expect((await summary(shop, from, to)).net).toBe(entries.reduce((sum, { amount }) => sum + amount, 0));
    });
    await fc.assert(story, { seed, numRuns: 1, endOnFailure: true });
  },
);
