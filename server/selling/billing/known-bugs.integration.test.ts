// Twelve faults that other billing systems have shipped.
import { expect, test } from "vitest";
import { runDue } from "@/server/platform/jobs/run-due";
import { inTransaction } from "@/server/platform/tenant";
import { createInvoice } from "@/server/selling/invoices/manage";
import { line, office, POUSH_1, timeOn } from "@/testing/billing";
import { mailsTo } from "@/testing/messages";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { runBilling } from "./task";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1, hasMail: true });
const newOffice = async () => office(await world.shop());
const periods = (invoices) => invoices.map(({ period_start, period_end }) => `${period_start} ${period_end}`);
const starts = (invoices) => invoices.map(({ period_start }) => period_start);

test("1: a subscription from the 31st comes back to the 31st after February", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { calendar: "ad" }, { start_date: "2026-12-31" });
  await shop.goTo("2027-05-31");
  expect(periods(await shop.invoicesOf(subscription))).toEqual([
    "2026-12-31 2027-01-30",
    "2027-01-31 2027-02-27",
    "2027-02-28 2027-03-30",
    "2027-03-31 2027-04-29",
    "2027-04-30 2027-05-30",
    "2027-05-31 2027-06-29",
  ]);
});

test("2: a period is billed once, from 18:15 UTC, however often and by however many it is looked at", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe();
  const look = async () => {
    const tenant = await shop.tenant();
    await Promise.all([1, 2, 3].map(() => runBilling(tenant, subscription.customer_id)));
    return starts(await shop.invoicesOf(subscription));
  };
  await shop.wakeUpOn("2027-01-14", 23.999);
  expect(await look()).toEqual(["2026-12-16"]);
  // Midnight in Kathmandu, and then midnight in UTC.
  for (const hour of [0, 5.74, 5.76]) {
    await shop.wakeUpOn("2027-01-15", hour);
    expect(await look()).toEqual(["2026-12-16", "2027-01-15"]);
  }
});

test("3: periods that began while no worker ran are all billed, and none is overdue from birth", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe();
  await shop.wakeUpOn("2027-03-20");
  await runDue(await shop.tenant());
  const invoices = await shop.invoicesOf(subscription);
  expect(starts(invoices)).toEqual(["2026-12-16", "2027-01-15", "2027-02-13", "2027-03-15"]);
  expect(invoices.map(({ due_date }) => due_date)).toEqual(["2026-12-23", "2027-03-27", "2027-03-27", "2027-03-22"]);
});

test("4: neither a pause nor lapsed prepaid time is billed afterwards", async () => {
  const shop = await newOffice();
  const [dues, prepaid] = [await shop.subscribe(), await shop.subscribe(undefined, { kind: "prepaid" })];
  await shop.ok(`POST /subscriptions/${dues.id}/pause`);
  await shop.goTo("2027-03-20");
  await shop.ok(`POST /subscriptions/${dues.id}/resume`);
  expect(starts(await shop.invoicesOf(dues))).toEqual(["2026-12-16", "2027-03-15"]);

  await shop.payOnline((await shop.invoicesOf(prepaid))[0]);
  expect(await shop.invoicesOf(prepaid)).toMatchObject([
    { status: "paid", period_start: "2026-12-16", service_start: "2027-03-20", service_end: "2027-04-18" },
  ]);
  expect(await shop.again(prepaid)).toMatchObject({
    status: "active",
    paid_through: "2027-04-18",
    next_invoice_date: "2027-04-19",
  });
});

test("5: one subscription's debt does not touch another of the same customer's", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  const gym = await shop.subscribe(customer, { kind: "prepaid", interval_months: 12 });
  await shop.cash((await shop.invoicesOf(gym))[0]);
  const tuition = await shop.subscribe(customer);
  await shop.goTo("2027-02-20");
  expect([(await shop.again(gym)).status, (await shop.again(tuition)).status]).toEqual(["active", "past_due"]);
});

test("6: paying another way closes the checkout, and money already on its way becomes credit", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const [idle, underWay] = [await shop.checkout(invoice), await shop.checkout(invoice)];
  const attempt = await shop.attempt(underWay);
  await shop.cash(invoice);
  expect((await shop.api(`POST /payments/${idle.id}/attempts`, { provider: "esewa" })).body.error.code).toBe(
    "payment_not_payable",
  );

  await visit((await actAtProvider(attempt, "pay")).location);
  expect(await shop.again(underWay)).toMatchObject({ status: "succeeded", review_reason: "kept_as_credit" });
  expect(await shop.balanced({ id: invoice.customer_id })).toMatchObject({ amount_due: 0, credit: 100_000 });
  expect(await shop.eventsOf(invoice)).toEqual(["invoice.issued", "invoice.paid"]);
});

test("7: money for a void invoice is recorded, leaves it void, and is put before the merchant", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.checkout(invoice);
  const attempt = await shop.attempt(payment);
  await shop.ok(`POST /invoices/${invoice.id}/void`);
  await actAtProvider(attempt, "pay_no_return");
  await shop.goTo("2026-12-16", 12.1);
  expect(await shop.ledger(payment)).toEqual(["charge 100000"]);
  expect(await shop.events(payment)).toEqual(["payment.canceled", "payment.succeeded", "payment.needs_review"]);
  expect(await shop.again(invoice)).toMatchObject({ status: "void", amount_paid: 0, number: invoice.number });
  expect(await shop.balanced({ id: invoice.customer_id })).toMatchObject({ credit: 100_000 });
});

test.each(["cash", "bank", "cheque"])(
  "8: %s is in the ledger, and sends the webhooks that online money does",
  async (method) => {
    const shop = await newOffice();
    const invoice = await shop.invoice();
    const receiver = await shop.listen();
    const payment = await shop.cash(invoice, 100_000, method);
    await runDue(await shop.tenant());
    expect(receiver.types().sort()).toEqual(["invoice.paid", "payment.succeeded"]);
    expect((await shop.ok(`GET /ledger_entries?payment_id=${payment.id}`)).data).toMatchObject([
      { type: "charge", amount: 100_000, provider: method, by_hand: true },
    ]);
  },
);

test("9: VAT is rounded once, its lines and its parts add up to it, and all of it can be refunded", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice(undefined, 0, { lines: [1, 2, 3].map(() => line(10_050, { vat_rate: 13 })) });
  expect(invoice).toMatchObject({ tax_amount: 3920, total_amount: 34_070 });
  expect(invoice.lines.map(({ tax_amount }) => tax_amount)).toEqual([1307, 1306, 1307]);
  const parts = [await shop.cash(invoice, 11_357), await shop.cash(invoice, 11_357), await shop.cash(invoice, 11_356)];
  expect(parts.reduce((sum, { tax_amount }) => sum + tax_amount, 0)).toBe(3920);
  for (const part of parts) await shop.refund(part);
  expect(await shop.again(invoice)).toMatchObject({ status: "open", amount_due: 34_070 });
});

test("10: numbers have no gaps, whatever runs at once, fails, stays a draft or is voided", async () => {
  const shop = await newOffice();
  const customers = await Promise.all(Array.from({ length: 12 }, () => shop.customer({ group: "Class 5" })));
  const draft = await shop.invoice(customers[0], 100, { draft: true });
  const failing = inTransaction(await shop.tenant(), async (tx) => {
    await createInvoice(tx, { customer_id: customers[1].id, lines: [line(100)] });
    throw new Error("crash");
  });
  const [, first] = await Promise.all([
    expect(failing).rejects.toThrow("crash"),
    ...customers.map((customer) => shop.invoice(customer)),
    ...[1, 2].map(() => shop.ok("POST /invoice_batches", { group: "Class 5", lines: [line(100)] })),
  ]);
  await shop.ok(`POST /invoices/${first.id}/void`);
  const numbers = (await shop.all("/invoices")).map(({ number }) => number).filter(Boolean);
  expect(numbers.sort()).toEqual(
    Array.from({ length: 36 }, (_, index) => `2083-84/${String(index + 1).padStart(4, "0")}`),
  );

  // The series starts again on Shrawan 1, and not with a month or Baisakh.
  await shop.wakeUpOn("2027-07-16", 23.99);
  expect((await shop.invoice(customers[0])).number).toBe("2083-84/0037");
  await shop.wakeUpOn("2027-07-17", 0);
  expect((await shop.ok(`POST /invoices/${draft.id}/issue`)).number).toBe("2084-85/0001");
});

test("12: credit pays a new period before anyone is called overdue or reminded", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  await shop.ok(`POST /customers/${customer.id}/record_payment`, { amount: 450_000, method: "bank" });
  const subscription = await shop.subscribe(customer, { kind: "prepaid", days_until_due: 0 });
  await shop.goTo("2027-03-14");
  expect(await shop.again(subscription)).toMatchObject({ status: "active", paid_through: "2027-03-14" });
  expect(await shop.eventsOf(subscription)).toEqual([
    "subscription.created",
    "subscription.renewed",
    "subscription.renewed",
  ]);
  expect(await shop.all("/messages")).toEqual([]);
  expect(await shop.balanced(customer)).toMatchObject({ amount_due: 0, credit: 0 });
});

// Last, because the worker that it starts runs until the file ends.
test("11: the real scheduler finds an invoice that has fallen due on a moved clock, and its reminder leaves", async () => {
  const shop = office(await world.shop("live"));
  await shop.invoice(await shop.customer({ email: "parent@example.com" }));
  world.clock.set(timeOn("2026-12-21", 10));
  await world.startWorker();
  await world.mail.waitFor(({ envelopeTo }) => envelopeTo.includes("parent@example.com"));
  expect(mailsTo(world, "parent@example.com")).toMatchObject([
    { subject: "Test Shop: Rs 1,000.00 for Sita Sharma is due on 23 Dec 2026." },
  ]);
});
