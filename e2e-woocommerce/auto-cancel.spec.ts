import { api, expect, php, test } from "./support/fixtures";
import { goToEsewa, paidOrder, pay, readOrder, STOCK, unpaidOrder } from "./support/orders";
import { badGateway } from "./support/wire";

async function statusAfter(order, hours) {
  await php("cancelUnpaidAfter", order.id, hours);
  return (await readOrder(order)).status;
}

test("an unpaid order is canceled once its checkout has expired, which is before the stock hold ends", async () => {
  const { order, payment } = await unpaidOrder();
  expect(await statusAfter(order, 2)).toBe("pending");
  await api("POST /sandbox/time/advance", { seconds: 56 * 60 });
  expect((await api(`GET /payments/${payment.id}`)).status).toBe("expired");
  expect(await statusAfter(order, 2)).toBe("cancelled");
});

test("one that was paid unheard is completed instead", async () => {
  const { order, payment } = await unpaidOrder();
  await (await goToEsewa(payment))("pay_no_return");
  expect(await statusAfter(order, 2)).toBe("processing");
  expect((await readOrder(order)).stock).toBe(STOCK - 1);
});

test("one that the provider is still deciding is kept", async () => {
  const { order, payment } = await unpaidOrder({ price: "666.66" });
  expect((await pay(payment)).status).toBe("on_hold");
  expect(await statusAfter(order, 48)).toBe("pending");
});

test("while Bhuktani cannot be reached, an order is kept for a day", async ({ wire }) => {
  const { order } = await unpaidOrder();
  wire.interfere = badGateway;
  expect(await statusAfter(order, 23)).toBe("pending");
  expect(await statusAfter(order, 25)).toBe("cancelled");
});

test("a paid order that staff have put back to pending, to add to it, is never canceled", async () => {
  const { order } = await paidOrder();
  await php("changeOrder", order.id, { status: "pending", total: "500" });
  expect(await statusAfter(order, 48)).toBe("pending");
});

test("an order whose payment the saved key cannot see is kept for a day too", async ({ wire }) => {
  const { order } = await unpaidOrder();
  wire.interfere = async () => Response.json({ error: { message: "No such payment." } }, { status: 404 });
  expect(await statusAfter(order, 23)).toBe("pending");
  expect(await statusAfter(order, 25)).toBe("cancelled");
});
