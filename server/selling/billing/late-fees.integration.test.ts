import { expect, test } from "vitest";
import { office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newOffice = async () => office(await world.shop());
const DAILY = { type: "daily", amount: 5000 };
const lateInvoice = (shop, late_fee_rule) =>
  shop.invoice(undefined, 100_000, { due_date: "2026-12-20", late_fee_rule });

test.each([
  [{ type: "flat", amount: 10_000 }, [0, 10_000, 10_000, 10_000]],
  [{ type: "flat", amount: 10_000, grace_days: 3 }, [0, 0, 0, 10_000]],
  [DAILY, [0, 5000, 15_000, 75_000]],
  [{ ...DAILY, cap: 12_000 }, [0, 5000, 12_000, 12_000]],
  [{ type: "percent", percent: 2.5 }, [0, 2500, 2500, 2500]],
  [{ type: "percent", percent: 3, every_days: 7 }, [0, 3000, 3000, 9000]],
])("%j comes to %j on the due day and 1, 3 and 15 days after, also if no worker ran", async (rule, expected) => {
  const [shop, asleep] = [await newOffice(), await newOffice()];
  const [invoice, forgotten] = [await lateInvoice(shop, rule), await lateInvoice(asleep, rule)];
  const fees = [];
  for (const day of ["2026-12-20", "2026-12-21", "2026-12-23", "2027-01-04"]) {
    await shop.goTo(day, 0);
    fees.push((await shop.again(invoice)).late_fee);
  }
  expect(fees).toEqual(expected);
  expect(await shop.again(invoice)).toMatchObject({ total_amount: 100_000, amount_due: 100_000 + expected[3] });
  expect((await shop.ok(`GET /customers/${invoice.customer_id}/statement`)).lines).toMatchObject([
    { type: "invoice" },
    { type: "late_fee", amount: expected[3] },
  ]);
  await asleep.wakeUpOn("2027-01-04");
  expect((await asleep.checkout(forgotten)).total_amount).toBe(100_000 + expected[3]);
});

test("a percentage is of what is then unpaid, and a fee that is all that is left stops growing", async () => {
  const shop = await newOffice();
  const invoice = await lateInvoice(shop, { type: "percent", percent: 10, every_days: 1 });
  await shop.cash(invoice, 60_000);
  await shop.goTo("2026-12-21");
  await shop.cash(invoice, 40_000);
  await shop.goTo("2026-12-30");
  expect(await shop.again(invoice)).toMatchObject({ late_fee: 4000, amount_due: 4000, overdue: true });
});

test("a waiver ends the fee for good, and what was paid of it becomes credit", async () => {
  const shop = await newOffice();
  const [unpaid, paid] = [await lateInvoice(shop, DAILY), await lateInvoice(shop, DAILY)];
  await shop.goTo("2026-12-22");
  await shop.payOnline(paid);
  for (const { id } of [unpaid, paid]) await shop.ok(`POST /invoices/${id}/waive_late_fee`);
  await shop.goTo("2026-12-30");
  expect(await shop.balanced({ id: unpaid.customer_id })).toMatchObject({ amount_due: 100_000 });
  expect(await shop.balanced({ id: paid.customer_id })).toMatchObject({ credit: 10_000 });
});

test.each([
  [undefined, { status: "paid", late_fee: 5000 }],
  [50_000, { status: "open", late_fee: 10_000 }],
])("a checkout for %s that is paid after midnight leaves %j", async (amount, expected) => {
  const shop = await newOffice();
  const invoice = await lateInvoice(shop, DAILY);
  await shop.goTo("2026-12-21", 23.9);
  const payment = await shop.checkout(invoice, amount);
  await shop.goTo("2026-12-22", 0.1);
  await shop.ok(`POST /sandbox/payments/${payment.id}/pay`);
  expect(await shop.again(invoice)).toMatchObject(expected);
  await shop.balanced({ id: invoice.customer_id });
});

test("no fee is charged for days before the invoice existed, or on which it stood paid", async () => {
  const shop = await newOffice();
  const backdated = await shop.invoice(undefined, 100_000, { due_date: "2026-11-01", late_fee_rule: DAILY });
  expect(backdated).toMatchObject({ overdue: true, late_fee: 0 });
  const payment = await shop.cash(backdated);
  await shop.goTo("2027-01-10");
  await shop.refund(payment);
  await shop.goTo("2027-01-11");
  expect((await shop.again(backdated)).late_fee).toBe(5000);
});

test("a fee that was refunded is not given back again by a waiver", async () => {
  const shop = await newOffice();
  const invoice = await lateInvoice(shop, DAILY);
  await shop.goTo("2026-12-21");
  await shop.refund(await shop.cash(invoice, 105_000), { amount: 5000, reopen_invoice: false });
  await shop.ok(`POST /invoices/${invoice.id}/waive_late_fee`);
  expect(await shop.balanced({ id: invoice.customer_id })).toMatchObject({ amount_due: 0, credit: 0 });
});
