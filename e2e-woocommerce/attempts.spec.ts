import { api, deliver, expect, php, test } from "./support/fixtures";
import {
  ALERT,
  goToEsewa,
  noteWith,
  PAID_MAILS,
  pay,
  readOrder,
  STOCK,
  startPayment,
  unpaidOrder,
} from "./support/orders";

test("the end of an earlier payment changes nothing, before or after the next is paid", async () => {
  const { order, payment: first } = await unpaidOrder();
  await api(`POST /payments/${first.id}/cancel`);
  const second = await startPayment(order);
  await deliver("payment.canceled", first);
  expect((await readOrder(order)).status).toBe("pending");
  await pay(second);
  await deliver("payment.succeeded", second);
  await deliver("payment.canceled", first);
  expect(await readOrder(order)).toMatchObject({ status: "processing", transaction: second.id, mails: PAID_MAILS });
});

test("a failure does not touch an order that has gone ahead another way, and its checkout is closed", async () => {
  const { order, payment } = await unpaidOrder({ price: "999.99" });
  await pay(payment);
  await php("changeOrder", order.id, { payment_method: "cod", status: "processing" });
  await deliver("payment.failed", payment);
  expect(await readOrder(order)).toMatchObject({ status: "processing", method: "cod" });
  expect((await api(`GET /payments/${payment.id}`)).status).toBe("canceled");
});

test("a shopper who has paid unheard and tries again is not asked to pay", async () => {
  const { order, payment } = await unpaidOrder();
  await (await goToEsewa(payment))("pay_no_return");
  expect((await php("processPayment", order.id)).redirect).toContain("order-received");
  expect((await readOrder(order)).status).toBe("processing");
});

test("a second payment for a paid order is reported, and its refund is not the order's", async () => {
  const { order, payment: first } = await unpaidOrder();
  const atEsewa = await goToEsewa(first);
  await api(`POST /payments/${first.id}/cancel`);
  const second = await startPayment(order);
  await pay(second);
  await deliver("payment.succeeded", second);
  await atEsewa("pay_no_return");
  await api(`POST /payments/${first.id}/sync`);
  await deliver("payment.succeeded", first);
  expect(await readOrder(order)).toMatchObject({
    transaction: second.id,
    stock: STOCK - 1,
    mails: [...PAID_MAILS, ALERT],
    notes: noteWith(`Rs 450.00 came for this order (payment ${first.id})`),
  });

  const refund = await api("POST /refunds", { payment_id: first.id });
  await api(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });
  await deliver("refund.succeeded", refund);
  expect(await readOrder(order)).toMatchObject({ status: "processing", refunds: [], notes: noteWith("has gone back") });
});

test("so is one payment that was paid twice", async () => {
  const { order, payment } = await unpaidOrder();
  const atEsewa = await goToEsewa(payment);
  await pay(payment);
  await atEsewa("pay_no_return");
  const { attempts } = await api(`POST /payments/${payment.id}/sync`);
  await deliver("payment.duplicate_paid", payment);
  expect(await readOrder(order)).toMatchObject({
    status: "processing",
    mails: [...PAID_MAILS, ALERT],
    notes: noteWith("The customer paid Rs 450.00 too much"),
  });

  const attempt_id = attempts.find(({ status }) => status === "duplicate").id;
  const refund = await api("POST /refunds", { payment_id: payment.id, attempt_id });
  await api(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });
  await deliver("refund.succeeded", refund);
  expect(await readOrder(order)).toMatchObject({ status: "processing", refunds: [] });
});

test("a changed total gets a new payment, and the old one is closed", async () => {
  const { order, payment } = await unpaidOrder();
  await php("changeOrder", order.id, { total: "500" });
  expect((await startPayment(order)).total_amount).toBe(50_000);
  expect((await api(`GET /payments/${payment.id}`)).status).toBe("canceled");
});

test("money for the old total holds the order", async () => {
  const { order, payment } = await unpaidOrder();
  await php("changeOrder", order.id, { total: "500" });
  await pay(payment);
  await deliver("payment.succeeded", payment);
  expect(await readOrder(order)).toMatchObject({
    status: "on-hold",
    mails: expect.arrayContaining([ALERT]),
    notes: noteWith("its total is no longer that"),
  });
});
