import { api, deliver, expect, php, test } from "./support/fixtures";
import { ALERT, goToEsewa, noteWith, readOrder, STOCK, unpaidOrder } from "./support/orders";

/** The order is canceled while its shopper is at eSewa, and they pay there all the same. */
async function payLate(stockLeft) {
  const { order, payment } = await unpaidOrder();
  const atEsewa = await goToEsewa(payment);
  await php("changeOrder", order.id, { status: "cancelled" });
  await php("runScheduled", "bhuktani_check_orders");
  expect((await api(`GET /payments/${payment.id}`)).status).toBe("canceled");
  await php("setStock", order.productId, stockLeft);
  await atEsewa("pay_no_return");
  await api(`POST /payments/${payment.id}/sync`);
  await deliver("payment.succeeded", payment);
  return { order, payment };
}

test("a late payment revives its order while there is stock", async () => {
  const { order } = await payLate(1);
  expect(await readOrder(order)).toMatchObject({ status: "processing", stock: 0 });
});

test("without stock the order is held, the merchant is told once, and stock is cut when it goes ahead", async () => {
  const { order, payment } = await payLate(0);
  await deliver("payment.succeeded", payment);
  const held = await readOrder(order);
  expect(held).toMatchObject({ status: "on-hold", stock: 0, notes: noteWith("after the stock had gone") });
  expect(held.mails.filter((mail) => ALERT.asymmetricMatch(mail))).toHaveLength(1);

  await php("setStock", order.productId, STOCK);
  await php("changeOrder", order.id, { status: "processing" });
  expect(await readOrder(order)).toMatchObject({ transaction: payment.id, stock: STOCK - 1 });
});
