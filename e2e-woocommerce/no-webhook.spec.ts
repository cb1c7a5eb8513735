import { api, deliver, expect, php, test } from "./support/fixtures";
import { goToEsewa, noteWith, PAID_MAILS, paidOrder, pay, readOrder, STOCK, unpaidOrder } from "./support/orders";
import { checkPaymentNow, openAdmin } from "./support/pages";
import { badGateway } from "./support/wire";

const check = async () => expect(await php("runScheduled", "bhuktani_check_orders")).toBe(1);

test("the scheduled check completes an order whose shopper closed the tab", async () => {
  const { order, payment } = await unpaidOrder();
  await check();
  expect((await readOrder(order)).status).toBe("pending");
  await pay(payment);
  await check();
  await check();
  expect(await readOrder(order)).toMatchObject({ status: "processing", stock: STOCK - 1, mails: PAID_MAILS });
});

test("it finds a paid order whose event it missed", async () => {
  const { order, payment } = await unpaidOrder();
  await pay(payment);
  await php("setOptions", { bhuktani_cursor: "from-another-database" });
  await check();
  expect((await readOrder(order)).status).toBe("processing");
  expect(await php("option", "bhuktani_cursor")).toBeNull();
});

test("it hears of a refund, and comes back to an order that it could not check", async ({ wire }) => {
  const { order, payment } = await paidOrder();
  await api("POST /refunds", { payment_id: payment.id, amount: 5000 });
  wire.interfere = (route, answer) => (route === "GET /refunds" ? badGateway() : answer());
  await check();
  expect((await readOrder(order)).refunds).toEqual([]);
  wire.interfere = null;
  await php("runScheduled", "bhuktani_check_order");
  expect((await readOrder(order)).refunds).toEqual([50]);
});

test('"Check payment now" asks the provider, and says when it cannot', async ({ page, wire }) => {
  const { order, payment } = await unpaidOrder();
  await (await goToEsewa(payment))("pay_no_return");
  await openAdmin(page, (await readOrder(order)).editUrl);
  wire.interfere = badGateway;
  await checkPaymentNow(page);
  await expect(page.getByText("The payment could not be checked.")).toBeVisible();
  wire.interfere = null;
  await checkPaymentNow(page);
  await expect(page.getByText(`Paid. (${payment.id})`)).toBeVisible();
  expect(await readOrder(order)).toMatchObject({ status: "processing", stock: STOCK - 1, mails: PAID_MAILS });
});

test('"Check payment now" on a page that was opened before the money came leaves the order paid', async ({ page }) => {
  const { order, payment } = await unpaidOrder();
  await openAdmin(page, (await readOrder(order)).editUrl);
  await pay(payment);
  await deliver("payment.succeeded", payment);
  await checkPaymentNow(page);
  expect(await readOrder(order)).toMatchObject({
    status: "processing",
    transaction: payment.id,
    stock: STOCK - 1,
    notes: noteWith(`Paid. (${payment.id})`),
  });
});
