import { beforeAll, describe, expect, test } from "vitest";
import { GET as exportDues } from "@/app/(site)/dashboard/[merchant]/[mode]/dues/export/route";
import { GET as exportInvoices } from "@/app/(site)/dashboard/[merchant]/[mode]/invoices/export/route";
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { listLog } from "@/server/notices/messages/queries";
import { readAttention } from "@/server/reports/overview/attention";
import { office } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { searchCustomers } from "./customers";
import { listDebtors } from "./debtors";
import { listInvoicePayments, searchInvoices } from "./invoices";
import { listMonths } from "./months";
import { addUp, readAgeing, totalByGroup } from "./totals";

const world = useWorld();
const [MANGSIR, POUSH] = ["2083-08", "2083-09"];
const dueAgo = (days) => ({ due_date: addDays(kathmanduDay(world.clock.now()), -days) });
const total = (rows, of) => rows.reduce((sum, row) => sum + of(row), 0);
const names = ({ data }) => data.map(({ name }) => name);

describe("a school", () => {
  let school, tenant, sita, gita;

  beforeAll(async () => {
    school = office(await world.shop());
    tenant = await school.tenant();
    const bill = (customer, amount, billing_month, more = {}) =>
      school.invoice(customer, amount, { billing_month, ...more });
    sita = await school.customer({ name: "Sita Sharma", group: "Class 10", reference: "17" });
    gita = await school.customer({ name: "gita Sharma", group: "Class 9", locale: "ne" });
    const hari = await school.customer({ name: "Hari Rai", group: "Class 9", phone: "9851234567" });
    const ram = await school.customer({ name: "=Ram", phone: null });

    await bill(sita, 100_000, MANGSIR, dueAgo(40));
    await school.cash(await bill(sita, 150_000, POUSH), 50_000);
    await bill(sita, 900_000, POUSH, { draft: true });
    await school.ok(`POST /invoices/${(await bill(gita, 700_000, POUSH)).id}/void`);
    await school.refund(await school.cash(await bill(gita, 80_000, MANGSIR)), { amount: 5000, reopen_invoice: false });
    await bill(gita, 120_000, POUSH);
    await school.cash(await bill(hari, 120_000, POUSH), 200_000);
    const lost = await bill(ram, 60_000, MANGSIR);
    await school.cash(lost, 10_000);
    await school.ok(`POST /invoices/${lost.id}/write_off`);
    await school.ok(`PATCH /invoices/${(await bill(ram, 30_000, POUSH)).id}`, { tax_invoice_number: "TI-9" });
    await school.ok(`PATCH /customers/${ram.id}`, { archived: true });
    await office(await world.shop()).invoice(undefined, 999_900, { billing_month: POUSH });
  });

  const filters = ["all", MANGSIR, POUSH].flatMap((month) => [undefined, "Class 9"].map((group) => ({ month, group })));

  test.each(filters)("has totals that agree with its invoices: $month, $group", async (filter) => {
    const query = new URLSearchParams({
      ...(filter.month !== "all" && { billing_month: filter.month }),
      ...(filter.group && { group: filter.group }),
    });
    const invoices = (await school.all(`/invoices${query.size > 0 ? `?${query}` : ""}`)).filter(
      ({ status }) => status !== "draft" && status !== "void",
    );
    const owing = new Set(invoices.filter(({ amount_due }) => amount_due > 0).map(({ customer_id }) => customer_id));
    const totals = addUp(await totalByGroup(tenant, filter));
    const debtors = (await listDebtors(tenant, { ...filter, limit: 100 })).data;

    expect(totals).toMatchObject({
      billed: total(invoices, (one) => one.total_amount + one.late_fee - one.amount_forgiven),
      paid: total(invoices, (one) => one.amount_paid),
      due: total(invoices, (one) => one.amount_due),
      haveNotPaid: owing.size,
    });
    expect(new Set(debtors.map(({ id }) => id))).toEqual(owing);
    expect(total(debtors, ({ due }) => due)).toBe(totals.due);
    expect(total(Object.values(await readAgeing(tenant, filter)), (amount) => amount)).toBe(totals.due);
  });

  test("has its groups in a person's order, and counts a write-off as neither paid nor due", async () => {
    expect(await totalByGroup(tenant, { month: MANGSIR })).toEqual([
      { group: "Class 9", billed: 75_000, paid: 75_000, due: 0, writtenOff: 0, havePaid: 1, haveNotPaid: 0 },
      { group: "Class 10", billed: 100_000, paid: 0, due: 100_000, writtenOff: 0, havePaid: 0, haveNotPaid: 1 },
      { group: null, billed: 60_000, paid: 10_000, due: 0, writtenOff: 50_000, havePaid: 0, haveNotPaid: 0 },
    ]);
    expect((await listMonths(tenant)).billed).toEqual([POUSH, MANGSIR]);
  });

  test("has its debtors by name, a page at a time, each with their language", async () => {
    const all = (await listDebtors(tenant, { month: POUSH, limit: 10 })).data;
    const first = await listDebtors(tenant, { month: POUSH, limit: 2 });
    const second = await listDebtors(tenant, { month: POUSH, limit: 2, starting_after: first.data[1].id });
    expect([first.has_more, second.has_more]).toEqual([true, false]);
    expect([...first.data, ...second.data]).toEqual(all);
    expect(all.filter(({ archived }) => !archived)).toMatchObject([
      { id: gita.id, due: 120_000, language: "ne" },
      { id: sita.id, due: 100_000, amount_due: 200_000, language: "en" },
    ]);
  });

  test.each([
    ["sharma", ["gita Sharma", "Sita Sharma"]],
    ["sharma sita", ["Sita Sharma"]],
    ["१७", ["Sita Sharma"]],
    ["+977 985-1234567", ["Hari Rai"]],
    ["4567", ["Hari Rai"]],
    ["%", []],
    ["Ram", []],
  ])("finds its customers by %s", async (q, found) => {
    expect(names(await searchCustomers(tenant, { q, limit: 10 }))).toEqual(found);
  });

  test("finds its invoices by customer, by number and by being overdue", async () => {
    const amounts = async (filter) =>
      (await searchInvoices(tenant, { ...filter, limit: 10 })).data.map(({ total_amount }) => total_amount);
    expect(await amounts({ q: "hari" })).toEqual([120_000]);
    expect(await amounts({ q: "/0002" })).toEqual([150_000]);
    expect(await amounts({ q: "TI-9" })).toEqual([30_000]);
    expect(await amounts({ status: "overdue" })).toEqual([100_000]);
  });

  test("exports its debtors and invoices, with no formula in them", async () => {
    const member = await school.member();
    const params = Promise.resolve({ merchant: school.merchantId, mode: "test" });
    const download = (route) =>
      member.run(async () => (await route(new Request(`${world.url}/?month=${POUSH}`), { params })).text());
    const dues = await download(exportDues);
    expect(dues.trim().split("\r\n")).toHaveLength(4);
    expect(dues).toContain(`"'=Ram",,,,,"300.00","300.00"`);
    expect(await download(exportInvoices)).toContain(`"TI-9","open",,"'=Ram"`);
  });
});

test("ageing puts each edge in its own range", async () => {
  const school = office(await world.shop());
  const customer = await school.customer();
  for (const [index, days] of [0, 1, 30, 31, 60, 61, 90, 91].entries())
    await school.invoice(customer, 2 ** index, dueAgo(days));
  expect(await readAgeing(await school.tenant(), {})).toEqual({
    notYet: 1,
    upTo30: 6,
    upTo60: 24,
    upTo90: 96,
    over90: 128,
  });
});

test("Home speaks of dues only when some are overdue", async () => {
  const school = office(await world.shop());
  await school.invoice(undefined, 100_000, dueAgo(0));
  expect(await readAttention(await school.tenant())).toEqual([]);
  await school.invoice(undefined, 70_000, dueAgo(1));
  expect(await readAttention(await school.tenant())).toEqual([
    { kind: "Dues", text: "Rs 700.00 is overdue from 1 customer.", page: "/dues?month=all" },
  ]);
});

test("a message reminds its own customer, and not a sibling on the same phone", async () => {
  const school = office(await world.shop());
  const [told, sibling] = [await school.customer({ name: "Gita" }), await school.customer({ name: "Sita" })];
  await school.invoice(sibling);
  await school.ok(`POST /invoices/${(await school.invoice(told)).id}/send`);
  await school.passTime();
  const tenant = await school.tenant();
  expect((await listDebtors(tenant, { limit: 10 })).data).toMatchObject([
    { remindedAt: expect.any(String) },
    { remindedAt: null },
  ]);
  expect((await listLog(tenant, { customerId: told.id, limit: 10 })).data).toHaveLength(1);
  expect((await listLog(tenant, { customerId: sibling.id, limit: 10 })).data).toEqual([]);
});

test("an invoice lists only the part of a payment that paid it", async () => {
  const school = office(await world.shop());
  const customer = await school.customer();
  const payment = await school.cash(await school.invoice(customer, 100_000), 130_000, "bank");
  expect(await listInvoicePayments(await school.tenant(), await school.invoice(customer, 100_000))).toMatchObject([
    { id: payment.id, amount: 30_000, provider: "bank" },
  ]);
});
