import { expect, test } from "vitest";
import { readStory } from "@/server/reports/story/read";
import { office } from "@/testing/billing";
import { ACTIONS } from "@/testing/cases";
import { useWorld } from "@/testing/world";

const world = useWorld();
const LINES = { "lines.0.description": "Tuition", "lines.0.amount": "१,५००" };

async function openOffice() {
  const school = office(await world.shop());
  const member = await school.member();
  const submit = (name, fields) =>
    member.submit(ACTIONS[name], { merchant: school.merchantId, mode: "test", ...fields });
  return { school, member, submit, sita: await school.customer({ group: "Class 5", reference: "17" }) };
}

test.each([
  ["createInvoiceAction", ({ id }) => ({ customer_id: id, ...LINES }), { amount_due: 300_000 }],
  ["invoiceGroupAction", ({ group }) => ({ group, ...LINES }), { amount_due: 300_000 }],
  [
    "recordPaymentAction",
    ({ id }) => ({ id, against: "customer", amount: "1500", method: "cash" }),
    { credit: 300_000 },
  ],
])("%s acts once for each token", async (name, fieldsFor, balance) => {
  const { school, submit, sita } = await openOffice();
  await Promise.all(["first", "first", "second"].map((once) => submit(name, { ...fieldsFor(sita), once })));
  expect(await school.balanced(sita)).toMatchObject(balance);
});

test("an invoice's form reads quantities, VAT, a BS day and only the chosen kind of late fee", async () => {
  const { school, submit, sita } = await openOffice();
  await submit("createInvoiceAction", {
    customer_id: sita.id,
    once: "x",
    ...LINES,
    "lines.3.description": "Books",
    "lines.3.amount": "100.50",
    "lines.3.quantity": "3",
    "lines.3.vat_rate": "13%",
    due_date: "15 Poush 2083",
    "late_fee_rule.type": "percent",
    "late_fee_rule.amount": "left over",
    "late_fee_rule.percent": "२.५",
  });
  const [invoice] = await school.all("/invoices");
  expect(invoice).toMatchObject({ tax_amount: 3920, total_amount: 184_070, due_date: "2026-12-30" });
  expect(invoice.late_fee_rule).toEqual({ type: "percent", percent: 2.5 });
});

test("a complaint stands beside its own line", async () => {
  const { submit, sita } = await openOffice();
  const wrong = { "lines.0.vat_rate": "101", "late_fee_rule.type": "flat", "late_fee_rule.amount": "" };
  const { complaints } = await submit("createInvoiceAction", { customer_id: sita.id, once: "x", ...LINES, ...wrong });
  expect(complaints).toEqual({ "lines.0.vat_rate": "must be at most 100", "late_fee_rule.amount": "is required" });
});

test("emptying a customer's field clears it", async () => {
  const { school, submit, sita } = await openOffice();
  await submit("changeCustomerAction", { id: sita.id, name: "Sita", phone: "", group: "", reference: "17" });
  expect(await school.again(sita)).toMatchObject({ phone: null, group: null, reference: "17" });
});

test.each([
  [{ reopen_invoice: "on" }, "open"],
  [{}, "paid"],
])("a refund with %j leaves its invoice %s", async (box, status) => {
  const { school, submit, sita } = await openOffice();
  const invoice = await school.invoice(sita);
  const { id, attempts } = await school.cash(invoice);
  await submit("refundAction", { id, attempt_id: attempts[0].id, amount: "400", has_reopen: "true", ...box });
  const [refund] = await school.all("/refunds");
  await school.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "BACK-1" });
  expect(await school.again(invoice)).toMatchObject({ status });
});

test("a cheque's story says who recorded it, and tells its undoing from a refund", async () => {
  const { school, member, submit, sita } = await openOffice();
  await submit("recordPaymentAction", {
    id: sita.id,
    against: "customer",
    amount: "1000",
    method: "cheque",
    once: "x",
  });
  const [payment] = await school.all("/payments");
  await school.refund(payment, { amount: 10_000 });
  await submit("undoPaymentAction", { id: payment.id });
  const { timeline, refunds, isUndone } = await readStory(await school.tenant(), payment.id);
  expect(timeline.filter(({ type }) => type !== "refund_started")).toMatchObject([
    { type: "created" },
    { type: "recorded_cheque", amount: 100_000, by: member.email },
    { type: "refunded_by_hand", amount: 10_000 },
    { type: "undone", amount: 90_000, by: member.email },
  ]);
  expect([isUndone, refunds.map(({ amount }) => amount)]).toEqual([true, [10_000]]);
});
