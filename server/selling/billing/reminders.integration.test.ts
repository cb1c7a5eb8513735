import { expect, test } from "vitest";
import { formatDateTime, HOUR } from "@/lib/dates";
import { runDue } from "@/server/platform/jobs/run-due";
import { line, office, POUSH_1, timeOn } from "@/testing/billing";
import { mailsTo } from "@/testing/messages";
import { visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { runBilling } from "./task";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1, hasMail: true });
const newOffice = async () => office(await world.shop());
const told = async (shop) =>
  (await shop.all("/messages")).map(({ purpose, created_at }) => `${purpose} ${formatDateTime(created_at)}`);

test("a period's invoice is told the next morning, and then before and after its due day", async () => {
  const shop = await newOffice();
  const [invoice] = await shop.invoicesOf(await shop.subscribe());
  await shop.goTo("2027-01-14");
  expect(await told(shop)).toEqual([
    "invoice 17 Dec 2026, 10:00",
    "reminder 21 Dec 2026, 10:00",
    "reminder 24 Dec 2026, 10:00",
    "reminder 30 Dec 2026, 10:00",
  ]);
  const last = (await shop.all(`/messages?invoice_id=${invoice.id}`)).at(-1);
  expect(last).toMatchObject({
    channel: "sms",
    subject: "Test Shop: Rs 1,500.00 for Sita Sharma was due on 23 Dec 2026.",
  });
  expect((await visit(/http\S+/.exec(last.text)[0])).location).toContain(`${new URL(invoice.url).pathname}?message=`);
});

test("several invoices make one message, in the customer's language, that leads to their own page", async () => {
  const shop = await newOffice();
  const customer = await shop.customer({ email: "sita@example.com", locale: "ne" });
  for (const amount of [100_000, 25_000]) await shop.invoice(customer, amount);
  await shop.goTo("2026-12-22");
  expect(await shop.all("/messages")).toMatchObject([
    {
      subject: "Test Shop: Sita Sharma को रु १,२५०.०० तिर्न बाँकी छ।",
      text: expect.stringContaining(customer.portal_url),
    },
  ]);
});

test("reminders that were missed make one, and it waits for the morning", async () => {
  const shop = await newOffice();
  await shop.invoice();
  await shop.wakeUpOn("2027-01-05", 22);
  await runDue(await shop.tenant());
  await shop.goTo("2027-02-01");
  expect(await told(shop)).toEqual(["reminder 6 Jan 2027, 10:00"]);
});

test("nobody is reminded of what is paid, void or written off, or while they are paying", async () => {
  const shop = await newOffice();
  const [paid, voided, writtenOff, paying] = [
    await shop.invoice(),
    await shop.invoice(),
    await shop.invoice(),
    await shop.invoice(),
  ];
  await shop.goTo("2026-12-21", 9.9);
  await shop.cash(paid);
  await shop.ok(`POST /invoices/${voided.id}/void`);
  await shop.ok(`POST /invoices/${writtenOff.id}/write_off`);
  await shop.attempt(await shop.checkout(paying));
  await shop.goTo("2026-12-21", 10.5);
  expect(await told(shop)).toEqual([]);
  // They never finished.
  await shop.goTo("2026-12-21", 12);
  expect(await shop.all("/messages")).toMatchObject([{ invoice_ids: [paying.id] }]);
});

test("the merchant's own days apply to invoices that are already open, and none means none", async () => {
  const shop = await newOffice();
  await shop.invoice();
  await shop.ok("PATCH /billing_settings", { reminder_days: [-5, 0], send_new_invoices: false });
  await shop.customer({ group: "5" });
  await shop.ok("POST /invoice_batches", { group: "5", lines: [line(100)], due_date: "2027-06-01" });
  await shop.goTo("2026-12-20");
  await shop.ok("PATCH /billing_settings", { reminder_days: [] });
  await shop.goTo("2027-07-01");
  expect(await told(shop)).toEqual(["reminder 18 Dec 2026, 10:00"]);
});

test("with no SMS account nothing is queued, and sending by hand says why", async () => {
  const shop = office(await world.shop("live"));
  const [byPhone, noContact] = [await shop.invoice(), await shop.invoice(await shop.customer({ phone: null }))];
  for (const { id } of [byPhone, noContact])
    expect((await shop.api(`POST /invoices/${id}/send`)).body.error.code).toBe("customer_unreachable");
  await shop.passTime(20 * 24 * HOUR);
  expect(await told(shop)).toEqual([]);
});

test("a reminder that is held up does not go at night, nor at all once it has been paid", async () => {
  const shop = office(await world.shop("live"));
  const invoices = [];
  for (const email of ["owes@example.com", "paid@example.com"])
    invoices.push(await shop.invoice(await shop.customer({ email }), 100_000, { due_date: "2027-02-10" }));
  world.clock.set(timeOn("2027-02-08", 17.9));
  for (const { customer_id } of invoices) await runBilling(await shop.tenant(), customer_id);
  world.clock.set(timeOn("2027-02-08", 21));
  await shop.passTime(HOUR);
  expect(world.mail.mails).toEqual([]);
  await shop.cash(invoices[1], 1);
  await shop.passTime(13 * HOUR);
  expect([mailsTo(world, "owes@example.com").length, mailsTo(world, "paid@example.com").length]).toEqual([1, 0]);
});
