import { sql } from "kysely";
import { expect, test } from "vitest";
import { line, office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { invoiceGroup } from "./manage";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newOffice = async () => office(await world.shop());
const refusal = async (call) => {
  const { status, body } = await call;
  return `${status} ${body.error?.code} ${body.error?.param ?? ""}`.trim();
};

test("a draft has no number and owes nothing, can be changed, and is fixed once issued", async () => {
  const shop = await newOffice();
  const draft = await shop.invoice(undefined, 100_000, { draft: true });
  expect(draft).toMatchObject({ status: "draft", number: null, amount_due: 0 });
  expect(await refusal(shop.api(`POST /invoices/${draft.id}/record_payment`, { amount: 100, method: "cash" }))).toBe(
    "409 invoice_not_open",
  );
  await shop.ok(`PATCH /invoices/${draft.id}`, { lines: [line(50_000, { quantity: 3 })], due_date: "2083-09-10" });
  expect(await shop.ok(`POST /invoices/${draft.id}/issue`)).toMatchObject({
    status: "open",
    number: "2083-84/0001",
    amount_due: 150_000,
    due_date: "2026-12-25",
    billing_month: "2083-09",
  });
  expect(await refusal(shop.api(`PATCH /invoices/${draft.id}`, { lines: [line(1)] }))).toBe("409 invoice_not_draft");
  expect(await refusal(shop.api(`POST /invoices/${draft.id}/issue`))).toBe("409 invoice_not_draft");
  expect((await shop.ok(`PATCH /invoices/${draft.id}`, { tax_invoice_number: "17" })).tax_invoice_number).toBe("17");
});

test.each([
  "update invoices set total_amount = total_amount + 1, amount_due = amount_due + 1",
  "update invoices set due_date = '2030-01-01'",
  "delete from invoices",
  "delete from billing_entries",
])("the database refuses: %s", async (statement) => {
  await (await newOffice()).invoice();
  await expect(sql.raw(statement).execute(world.app.db)).rejects.toThrow(/never changed or deleted/);
});

test.each([
  [{ lines: [line(0)] }, "lines"],
  [{ lines: [line(10_000_000_000, { quantity: 100_000, vat_rate: 13 })] }, "lines"],
  [{ lines: [line(100, { vat_rate: 13.001 })] }, "lines.0.vat_rate"],
  [{ due_date: "2083-09-31" }, "due_date"],
  [{ due_date: "9999-12-31" }, "due_date"],
  [{ customer_id: "cus_nobody" }, "customer_id"],
])("%j is refused for its %s, and takes no number", async (fields, param) => {
  const shop = await newOffice();
  const { id } = await shop.customer();
  expect(await refusal(shop.api("POST /invoices", { customer_id: id, lines: [line(100)], ...fields }))).toBe(
    `400 invalid_request ${param}`,
  );
  expect((await shop.invoice()).number).toBe("2083-84/0001");
});

test("a group's invoice goes to each member who has not left, and a repeat bills nobody twice", async () => {
  const shop = await newOffice();
  const [sita, gita, left] = [
    await shop.customer({ group: "5" }),
    await shop.customer({ group: "5" }),
    await shop.customer({ group: "5" }),
  ];
  await shop.customer({ group: "6" });
  await shop.ok(`PATCH /customers/${left.id}`, { archived: true });
  const input = { group: "5", lines: [line(20_000)] };
  const tenant = await shop.tenant();
  const [first, second] = await Promise.all([1, 2].map(() => invoiceGroup(tenant, input, "form-1")));
  expect(second).toEqual(first);
  expect(await shop.all("/invoices")).toMatchObject(
    [sita, gita].map(({ id }) => ({ customer_id: id, status: "open" })),
  );
  expect(await refusal(shop.api("POST /invoice_batches", { ...input, group: "7" }))).toBe("400 invalid_request group");
});

test("it is overdue from the end of its due day in Kathmandu, and says so once", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice(undefined, 100_000, { due_date: "2026-12-18" });
  await shop.goTo("2026-12-18", 23.99);
  expect(await shop.all("/invoices?overdue=true")).toEqual([]);
  await shop.goTo("2026-12-19", 0);
  expect(await shop.all("/invoices?overdue=true")).toMatchObject([{ id: invoice.id, status: "open" }]);
  await shop.goTo("2027-01-19");
  expect(await shop.eventsOf(invoice)).toEqual(["invoice.issued", "invoice.overdue"]);
});

test("what is written off is not owed and takes no credit, but a payment made for it still pays it", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  const invoice = await shop.invoice(customer);
  await shop.cash(invoice, 30_000);
  await shop.ok(`POST /invoices/${invoice.id}/write_off`);
  await shop.ok(`POST /customers/${customer.id}/record_payment`, { amount: 5000, method: "cash" });
  expect(await shop.balanced(customer)).toMatchObject({ amount_due: 0, credit: 5000 });
  await shop.payOnline(invoice);
  expect(await shop.again(invoice)).toMatchObject({ status: "paid", amount_paid: 100_000 });
  expect(await shop.balanced(customer)).toMatchObject({ amount_due: 0, credit: 5000 });
});

test("voiding an invoice moves what was paid on it to the next", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  const [wrong, right] = [await shop.invoice(customer, 100_000), await shop.invoice(customer, 80_000)];
  await shop.payOnline(wrong);
  await shop.ok(`POST /invoices/${wrong.id}/void`);
  expect((await shop.again(right)).status).toBe("paid");
  expect(await shop.balanced(customer)).toMatchObject({ credit: 20_000 });
  expect(
    (await shop.ok(`GET /customers/${customer.id}/statement`)).lines.map(({ type, balance }) => `${type} ${balance}`),
  ).toEqual(["invoice 100000", "invoice 180000", "payment 80000", "void -20000"]);
});

test("a sandbox reset clears billing and starts the numbers again, in test mode alone", async () => {
  const shop = await newOffice();
  const live = office(await world.shop("live", shop.merchantId));
  for (const one of [shop, live]) await one.cash((await one.invoicesOf(await one.subscribe()))[0]);
  await shop.ok("POST /sandbox/reset");
  for (const path of ["/customers", "/invoices", "/plans", "/subscriptions"])
    expect([(await shop.all(path)).length, (await live.all(path)).length], path).toEqual([0, 1]);
  expect([(await shop.invoice()).number, (await live.invoice()).number]).toEqual(["2083-84/0001", "2083-84/0002"]);
});
