import { expect, test } from "vitest";
import { lockPayment } from "@/server/money/payments/queries";
import { inTransaction } from "@/server/platform/tenant";
import { office, POUSH_1 } from "@/testing/billing";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { checkoutFor, recordPayment } from "./collect";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const newOffice = async () => office(await world.shop());
const ownerOf = (invoice) => ({ id: invoice.customer_id });
const targetOf = (invoice) => ({ customerId: invoice.customer_id, invoiceId: invoice.id });

test("an invoice is paid in parts, online and in cash, and too much pays the next", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  expect(await shop.payOnline(invoice, 40_000)).toMatchObject({
    invoice_id: invoice.id,
    customer_id: invoice.customer_id,
    description: "Tuition, Poush 2083 (2083-84/0001)",
    customer: { name: "Sita Sharma" },
  });
  expect((await shop.api(`POST /invoices/${invoice.id}/payments`, { amount: 60_001 })).body.error.message).toBe(
    "amount is more than is due: Rs 600.00 (60000 paisa).",
  );
  await shop.cash(invoice, 70_000);
  expect(await shop.eventsOf(invoice)).toEqual(["invoice.issued", "invoice.partially_paid", "invoice.paid"]);
  expect(await shop.invoice(ownerOf(invoice))).toMatchObject({ amount_paid: 10_000, amount_due: 90_000 });
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 90_000, credit: 0 });
});

test("money for the account pays what is due first, first, and money for an invoice pays that", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  const invoices = [];
  for (const due_date of ["2027-03-01", "2027-01-01", "2027-02-01"])
    invoices.push(await shop.invoice(customer, 10_000, { due_date }));
  await shop.cash(invoices[0], 1000);
  await shop.ok(`POST /customers/${customer.id}/record_payment`, { amount: 14_000, method: "cash" });
  expect((await shop.all("/invoices")).map(({ amount_due }) => amount_due)).toEqual([9000, 0, 6000]);
  expect((await shop.ok(`POST /customers/${customer.id}/payments`)).total_amount).toBe(15_000);
});

test("a payment that only names a customer is a sale of its own", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  expect(await shop.paid({ customer_id: invoice.customer_id })).toMatchObject({
    on_account: false,
    customer: { phone: "+9779841000001" },
  });
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 100_000, credit: 0 });
  const other = await newOffice();
  expect((await other.api("POST /payments", { amount: 100, customer_id: invoice.customer_id })).body.error.param).toBe(
    "customer_id",
  );
});

test("one checkout that is paid twice leaves credit, and nothing to give back", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.checkout(invoice);
  for (const attempt of [await shop.attempt(payment), await shop.attempt(payment)])
    await visit((await actAtProvider(attempt, "pay")).location);
  const paid = await shop.again(payment);
  expect(paid).toMatchObject({ amount_received: 200_000, amount_to_return: 0, review_reason: "kept_as_credit" });
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ credit: 100_000 });
  await shop.refund(payment, { attempt_id: paid.attempts[1].id });
  expect(await shop.again(payment)).toMatchObject({ status: "succeeded", review_reason: null });
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 0, credit: 0 });
});

test("cash that was recorded by mistake is undone by another entry, once, and online money cannot be", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.cash(invoice, 150_000);
  const next = await shop.invoice(ownerOf(invoice), 20_000);
  expect(await shop.ok(`POST /payments/${payment.id}/undo`)).toMatchObject({ amount_received: 0, review_reason: null });
  expect(await shop.ledger(payment)).toEqual(["charge 150000", "refund -150000"]);
  expect(await shop.eventsOf(next)).toEqual(["invoice.issued", "invoice.paid", "invoice.reopened"]);
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 120_000, credit: 0 });
  for (const { id } of [payment, await shop.payOnline(invoice)])
    expect((await shop.api(`POST /payments/${id}/undo`)).body.error.code).toBe("payment_not_undoable");
  expect((await shop.ok(`POST /payments/${payment.id}/sync`)).attempts).toMatchObject([{ provider: "cash" }]);
});

test("a refund takes the payment's credit first, and then reopens what it paid", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.cash(invoice, 130_000);
  await shop.refund(payment, { amount: 30_000 });
  expect((await shop.again(invoice)).status).toBe("paid");
  await shop.refund(payment, { amount: 25_000 });
  expect(await shop.again(invoice)).toMatchObject({ status: "open", amount_due: 25_000, paid_at: null });
  await shop.balanced(ownerOf(invoice));
});

test("a refund that is not to reopen forgives what it paid, but no invoice that came after it", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.cash(invoice, 130_000);
  const refund = await shop.ok("POST /refunds", { payment_id: payment.id, amount: 50_000, reopen_invoice: false });
  await shop.goTo("2026-12-17");
  const later = await shop.invoice(ownerOf(invoice), 30_000);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "BACK-1" });
  expect(await shop.again(invoice)).toMatchObject({ status: "paid", amount_paid: 80_000, amount_forgiven: 20_000 });
  expect(await shop.again(later)).toMatchObject({ status: "open", amount_due: 30_000 });
  await shop.balanced(ownerOf(invoice));
});

test("money that the provider takes back is due again", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  await shop.ok(`POST /sandbox/payments/${(await shop.payOnline(invoice)).id}/reverse`);
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 100_000 });
});

test("less than a rupee can be paid in cash, and online it is rounded up", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice(undefined, 10_090);
  await shop.cash(invoice, 10_000);
  await shop.cash(invoice, 40);
  expect((await shop.payOnline(invoice)).total_amount).toBe(100);
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 0, credit: 50 });
});

test("a form that is sent twice records once, and a payer who presses twice gets one checkout", async () => {
  const shop = await newOffice();
  const [invoice, tenant] = [await shop.invoice(), await shop.tenant()];
  const twice = async (act) => new Set(await Promise.all([act(), act()])).size;
  expect(
    await twice(
      async () => (await recordPayment(tenant, targetOf(invoice), { amount: 500, method: "cash" }, "form")).id,
    ),
  ).toBe(1);
  expect(await twice(() => checkoutFor(tenant, targetOf(invoice), invoice.url))).toBe(1);
  expect(await shop.balanced(ownerOf(invoice))).toMatchObject({ amount_due: 99_500 });
});

test("a checkout that is busy when its invoice is paid is not waited for, and is closed soon after", async () => {
  const shop = await newOffice();
  const invoice = await shop.invoice();
  const payment = await shop.checkout(invoice);
  const [locked, paid] = [Promise.withResolvers(), Promise.withResolvers()];
  const holding = inTransaction(await shop.tenant(), async (tx) => {
    locked.resolve(await lockPayment(tx, payment.id));
    await paid.promise;
  });
  await locked.promise;
  paid.resolve(await shop.cash(invoice));
  await holding;
  expect((await shop.again(payment)).status).toBe("pending");
  await shop.ok("POST /sandbox/time/advance", { seconds: 1 });
  expect((await shop.again(payment)).status).toBe("canceled");
});

test("payments, cash and a void that all race leave the account straight", async () => {
  const shop = await newOffice();
  const customer = await shop.customer();
  const [first, second] = [await shop.invoice(customer), await shop.invoice(customer)];
  const attempts = [];
  for (const invoice of [first, first, second, second]) attempts.push(await shop.attempt(await shop.checkout(invoice)));
  await Promise.all([
    ...attempts.map(async (attempt) => visit((await actAtProvider(attempt, "pay")).location)),
    shop.cash(first),
    shop.ok(`POST /invoices/${second.id}/void`),
    shop.invoice(customer),
  ]);
  expect(await shop.balanced(customer)).toMatchObject({ amount_due: 0, credit: 300_000 });
});

test("a refund that is not to reopen forgives nothing that its money has since moved to", async () => {
  const shop = await newOffice();
  const first = await shop.invoice();
  const other = await shop.invoice(ownerOf(first));
  const refund = await shop.ok("POST /refunds", { payment_id: (await shop.cash(first)).id, reopen_invoice: false });
  await shop.ok(`POST /invoices/${first.id}/void`);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "BACK-1" });
  expect(await shop.again(other)).toMatchObject({ status: "open", amount_due: 100_000, amount_forgiven: 0 });
});

test("a checkout for everything closes when one of its invoices is paid, and one that asks too much is flagged", async () => {
  const shop = await newOffice();
  const first = await shop.invoice(await shop.customer({ reference: "1042" }));
  const second = await shop.invoice(ownerOf(first));
  const [all, one] = [await shop.ok(`POST /customers/${first.customer_id}/payments`), await shop.checkout(second)];
  await shop.cash(first, 130_000);
  expect((await shop.again(all)).status).toBe("canceled");
  // A roll number must not pass for the order id that a shop's own webhook looks for.
  expect(await shop.ok(`POST /sandbox/payments/${one.id}/pay`)).toMatchObject({
    review_reason: "kept_as_credit",
    reference: null,
  });
  expect(await shop.balanced(ownerOf(first))).toMatchObject({ credit: 30_000 });
});

test("an undo leaves an invoice as if nothing had been recorded", async () => {
  const shop = await newOffice();
  const [fined, writtenOff] = [
    await shop.invoice(undefined, 100_000, { late_fee_rule: { type: "flat", amount: 5000 } }),
    await shop.invoice(),
  ];
  await shop.ok(`POST /invoices/${writtenOff.id}/write_off`);
  const gym = await shop.subscribe(undefined, { kind: "prepaid", calendar: "ad" });
  const [renewal] = await shop.invoicesOf(gym);
  const mistakes = [await shop.cash(fined), await shop.cash(writtenOff), await shop.cash(renewal)];
  await shop.goTo("2027-01-10");
  for (const { id } of mistakes) await shop.ok(`POST /payments/${id}/undo`);
  expect(await shop.again(fined)).toMatchObject({ status: "open", amount_due: 105_000 });
  expect((await shop.again(writtenOff)).status).toBe("uncollectible");
  await shop.cash(renewal);
  expect((await shop.again(gym)).paid_through).toBe("2027-02-09");
});
