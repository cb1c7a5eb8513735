import { expect, onTestFinished, test } from "vitest";
import { correctBsTable } from "@/lib/bs-table";
import { addDays } from "@/lib/calendar";
import { office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newOffice = async () => office(await world.shop());
const column = (rows, name) => rows.map((row) => row[name]);
const act = (shop, { id }, verb, body = undefined) => shop.ok(`POST /subscriptions/${id}/${verb}`, body);

test("a year by BS months bills each on its first day, with no day left out", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, {}, { start_date: "2083-01-01" });
  await shop.goTo("2027-04-14");
  const invoices = await shop.invoicesOf(subscription);
  expect(
    column(invoices, "period_start")
      .map((day) => day.slice(5))
      .join(" "),
  ).toBe("04-14 05-15 06-15 07-17 08-17 09-17 10-18 11-17 12-16 01-15 02-13 03-15 04-14");
  expect(column(invoices, "period_end").slice(0, -1)).toEqual(
    invoices.slice(1).map(({ period_start }) => addDays(period_start, -1)),
  );
  expect(invoices.slice(-2)).toMatchObject([
    { billing_month: "2083-12", provisional: false, issued_at: "2027-03-14T18:15:00.000Z" },
    { billing_month: "2084-01", provisional: true },
  ]);
  expect(await shop.again(subscription)).toMatchObject({ status: "past_due", provisional: true, paid_through: null });
  expect((await shop.eventsOf(subscription)).filter((type) => type === "subscription.past_due")).toHaveLength(1);
});

test("from the 32nd of a BS month, a period starts on the last day of each", async () => {
  const shop = await newOffice();
  const invoices = await shop.invoicesOf(await shop.subscribe(undefined, {}, { start_date: "2083-03-32" }));
  expect(column(invoices, "period_start")).toEqual([
    "2026-07-16",
    "2026-08-16",
    "2026-09-16",
    "2026-10-17",
    "2026-11-16",
    "2026-12-15",
  ]);
});

test("a correction of the calendar changes no issued invoice, and bills no month twice or not at all", async () => {
  onTestFinished(() => correctBsTable({}));
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, {}, { start_date: "2084-01-01" });
  await shop.goTo("2027-05-20");
  correctBsTable({ 2084: [31, 32, 31, 32, 31, 30, 30, 30, 29, 29, 30, 31] });
  await shop.goTo("2027-08-20");
  expect(
    (await shop.invoicesOf(subscription)).map(
      (one) => `${one.billing_month} ${one.period_start} ${one.period_end} ${one.provisional}`,
    ),
  ).toEqual([
    "2084-01 2027-04-14 2027-05-14 true",
    "2084-02 2027-05-15 2027-06-14 true",
    "2084-03 2027-06-15 2027-07-16 false",
    "2084-04 2027-07-17 2027-08-17 false",
    "2084-05 2027-08-18 2027-09-17 false",
  ]);
});

test("billing goes on past the end of the table", async () => {
  const shop = await newOffice();
  await shop.wakeUpOn("2034-03-20");
  const subscription = await shop.subscribe();
  await shop.goTo("2034-05-01");
  expect(await shop.invoicesOf(subscription)).toMatchObject([
    { billing_month: "2090-12" },
    { billing_month: "2091-01", provisional: true },
  ]);
});

test("a trial bills nothing, and the first period starts when it ends", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { calendar: "ad" }, { trial_days: 14 });
  expect(subscription).toMatchObject({ status: "trialing", trial_end: "2026-12-29", next_invoice_date: "2026-12-30" });
  await shop.goTo("2026-12-30", 0);
  expect((await shop.again(subscription)).status).toBe("active");
  expect(await shop.invoicesOf(subscription)).toMatchObject([{ period_start: "2026-12-30", period_end: "2027-01-29" }]);
});

test.each([
  [{ percent: 25 }, [127_125, 127_125]],
  [{ amount: 50_000, periods: 1 }, [113_000, 169_500]],
  [{ amount: 999_999 }, [0, 0]],
])("a discount of %j comes off before VAT", async (discount, totals) => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { vat_rate: 13 }, { discount });
  await shop.goTo("2027-01-15");
  const invoices = await shop.invoicesOf(subscription);
  expect(column(invoices, "total_amount")).toEqual(totals);
  expect(invoices[0].status).toBe(totals[0] === 0 ? "paid" : "open");
});

test("a month that the plan skips is not billed", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { skip_months: [10] });
  await shop.goTo("2027-02-13");
  expect(column(await shop.invoicesOf(subscription), "billing_month")).toEqual(["2083-09", "2083-11"]);
});

test("another plan, in another calendar, or a new price, takes over with the next period", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe();
  const plan = await shop.plan({ name: "Quarter", amount: 400_000, calendar: "ad", interval_months: 3 });
  expect(await shop.ok(`PATCH /subscriptions/${subscription.id}`, { plan_id: plan.id })).toMatchObject({
    plan_id: subscription.plan_id,
    next_plan_id: plan.id,
  });
  await shop.goTo("2027-01-15");
  await shop.ok(`PATCH /plans/${plan.id}`, { amount: 450_000, archived: true });
  await shop.goTo("2027-04-15");
  expect(await shop.invoicesOf(subscription)).toMatchObject([
    { total_amount: 150_000, period_end: "2027-01-14" },
    { total_amount: 400_000, period_start: "2027-01-15", period_end: "2027-04-14", billing_month: "2027-01" },
    { total_amount: 450_000, period_start: "2027-04-15" },
  ]);
});

test("dues are paid through the last period before the first that is open", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, {}, { start_date: "2083-07-01" });
  const [first, second, third] = await shop.invoicesOf(subscription);
  const after = async (invoice) => (await shop.cash(invoice)) && (await shop.again(subscription)).paid_through;
  expect([await after(first), await after(third), await after(second)]).toEqual([
    "2026-11-16",
    "2026-11-16",
    "2027-01-14",
  ]);
});

test("prepaid time that is paid in its grace runs on, and a pause keeps the days that are left", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { kind: "prepaid", calendar: "ad" });
  await shop.goTo("2026-12-23");
  await shop.cash((await shop.invoicesOf(subscription))[0]);
  expect((await shop.again(subscription)).paid_through).toBe("2027-01-15");
  await act(shop, subscription, "pause");
  await shop.goTo("2027-02-23");
  expect(await act(shop, subscription, "resume")).toMatchObject({
    paid_through: "2027-03-18",
    next_invoice_date: "2027-03-19",
  });
  expect(await shop.invoicesOf(subscription)).toHaveLength(1);
  expect(await shop.eventsOf(subscription)).toEqual([
    "subscription.created",
    "subscription.paused",
    "subscription.resumed",
  ]);
});

test.each([
  ["dues", "open", 150_000],
  ["prepaid", "void", 0],
])("canceling %s leaves its unpaid invoice %s, and bills no more", async (kind, status, amount_due) => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { kind });
  await act(shop, subscription, "cancel");
  await act(shop, subscription, "cancel");
  await shop.goTo("2027-03-01");
  expect(await shop.invoicesOf(subscription)).toMatchObject([{ status }]);
  expect(await shop.balanced({ id: subscription.customer_id })).toMatchObject({ amount_due });
  expect(await shop.eventsOf(subscription)).toEqual(["subscription.created", "subscription.canceled"]);
  expect((await shop.api(`POST /subscriptions/${subscription.id}/resume`)).body.error.code).toBe(
    "subscription_canceled",
  );
});

test("a cancellation at the period's end waits for it, and can be taken back until then", async () => {
  const shop = await newOffice();
  const [ending, staying] = [await shop.subscribe(), await shop.subscribe()];
  for (const one of [ending, staying])
    expect(await act(shop, one, "cancel", { at_period_end: true })).toMatchObject({
      status: "active",
      next_invoice_date: null,
    });
  await act(shop, staying, "resume");
  await shop.goTo("2027-01-15");
  expect(await shop.again(ending)).toMatchObject({ status: "canceled", canceled_at: "2027-01-14T18:15:00.000Z" });
  expect([(await shop.invoicesOf(ending)).length, (await shop.invoicesOf(staying)).length]).toEqual([1, 2]);
});

test("a group is put on a plan once, however often that is asked", async () => {
  const shop = await newOffice();
  const [plan, sita] = [await shop.plan(), await shop.customer({ group: "5" })];
  await shop.customer({ group: "5" });
  await shop.subscribe(sita, plan);
  const batches = await Promise.all(
    [1, 2].map(() => shop.ok("POST /subscription_batches", { group: "5", plan_id: plan.id })),
  );
  const ids = batches.flatMap((batch) => batch.ids);
  expect(ids).toHaveLength(1);
  expect(await shop.eventsOf({ id: ids[0] })).toEqual(["subscription.created"]);
  expect(await shop.all("/invoices")).toHaveLength(2);
  expect((await shop.api(`PATCH /customers/${sita.id}`, { archived: true })).body.error.code).toBe(
    "customer_not_archivable",
  );
});

test("paying back a refund of prepaid time that was served buys no more of it", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(undefined, { kind: "prepaid", calendar: "ad" });
  const [invoice] = await shop.invoicesOf(subscription);
  await shop.refund(await shop.cash(invoice), { amount: 10_000 });
  await shop.goTo("2027-01-20");
  await shop.cash(invoice, 10_000);
  expect(await shop.invoicesOf(subscription)).toMatchObject([
    { status: "paid", service_end: "2027-01-15" },
    { status: "open", period_start: "2027-01-20" },
  ]);
});

test("money for the account pays a debt before it restarts prepaid time that has lapsed", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  await shop.subscribe(customer, { kind: "prepaid" });
  await shop.goTo("2027-05-01");
  const debt = await shop.invoice(customer, 150_000);
  await shop.ok(`POST /customers/${customer.id}/record_payment`, { amount: 150_000, method: "cash" });
  expect((await shop.again(debt)).status).toBe("paid");
});

test("a pause keeps an unused discount, and adds no days to what is paid for during it", async () => {
  const shop = await newOffice();
  const subscription = await shop.subscribe(
    undefined,
    { kind: "prepaid", calendar: "ad" },
    { discount: { percent: 50, periods: 1 } },
  );
  await act(shop, subscription, "pause");
  await act(shop, subscription, "resume");
  const renewal = (await shop.invoicesOf(subscription)).at(-1);
  expect(renewal.total_amount).toBe(75_000);
  await shop.ok(`POST /invoices/${renewal.id}/write_off`);
  await act(shop, subscription, "pause");
  await shop.goTo("2027-06-01");
  await shop.cash(renewal);
  expect(await act(shop, subscription, "resume")).toMatchObject({ paid_through: "2027-06-30", discount: null });
});

test("those who left a plan are not put back on it with their group", async () => {
  const shop = await newOffice();
  const [plan, other] = [await shop.plan(), await shop.plan({ name: "Tuition plus" })];
  const [moved, gone] = [
    await shop.subscribe(await shop.customer({ group: "8" }), plan),
    await shop.subscribe(await shop.customer({ group: "8" }), plan),
  ];
  await shop.ok(`PATCH /subscriptions/${moved.id}`, { plan_id: other.id });
  await act(shop, gone, "cancel");
  await shop.goTo("2027-01-20");
  expect(await shop.ok("POST /subscription_batches", { group: "8", plan_id: plan.id })).toEqual({ ids: [] });
});
