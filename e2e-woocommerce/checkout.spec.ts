import { api, deliver, expect, php, setWebhook, test } from "./support/fixtures";
import { noteWith, PAID_MAILS, pay, readOrder, STOCK, startPayment, unpaidOrder } from "./support/orders";
import { CHECKOUTS, fillBilling, openCheckout, payAtEsewa, placeOrder } from "./support/pages";
import { badGateway } from "./support/wire";

const shown = (page, text) => page.getByText(text).filter({ visible: true }).first();

for (const kind of Object.keys(CHECKOUTS)) {
  test(`${kind}: a shopper is told of an outage, cancels and keeps the cart, and then pays`, async ({ page, wire }, {
    project,
  }) => {
    await setWebhook("enabled");
    await openCheckout(page, kind);
    await expect(shown(page, "Wallet, bank, QR or card (test mode)")).toBeVisible();
    await expect(shown(page, "Test mode: no real money moves.")).toBeVisible();
    await fillBilling(page, kind);

    wire.interfere = badGateway;
    await placeOrder(page, kind);
    await expect(shown(page, "This way to pay is not available just now.")).toBeVisible();
    wire.interfere = null;

    await placeOrder(page, kind);
    await page.locator("a[href*=bhuktani_return]").click();
    await expect(shown(page, "Your order has not been paid. You can try again.")).toBeVisible();
    await expect(shown(page, "Ilam tea")).toBeVisible();

    await placeOrder(page, kind);
    await payAtEsewa(page);
    await expect(shown(page, "Your order has been received.")).toBeVisible();
    const [id, ...others] = await php("orderIds");
    const { data: payments } = await api(`GET /payments?reference=${id}`);
    expect(others).toEqual([]);
    expect(payments).toMatchObject([{ status: "succeeded", total_amount: 45_000 }]);
    expect(await readOrder({ id })).toMatchObject({
      status: "processing",
      transaction: payments[0].id,
      stock: STOCK - 1,
      mails: PAID_MAILS,
      notes: noteWith("TEST payment, with no real money: Rs 450.00 by esewa"),
      usesHpos: project.name === "hpos",
    });
  });

  test(`${kind}: a shopper who paid and closed the tab is not offered the same cart again`, async ({ page }) => {
    await openCheckout(page, kind);
    const checkoutUrl = await php("useCheckout", kind);
    await fillBilling(page, kind);
    await placeOrder(page, kind);
    await page.waitForURL(/\/pay\//);
    const [id] = await php("orderIds");
    const [payment] = (await api(`GET /payments?reference=${id}&limit=1`)).data;
    await deliver("payment.succeeded", await pay(payment));
    await page.goto(checkoutUrl);
    await expect(shown(page, "Your order has been received.")).toBeVisible();
    await page.goto(checkoutUrl);
    await expect(shown(page, /cart is currently empty/)).toBeVisible();
  });

  test(`${kind}: it is not offered in another currency, or under Rs 1`, async ({ page }) => {
    for (const [woocommerce_currency, price] of [
      ["NPR", "0.50"],
      ["USD", "450"],
    ]) {
      await php("setOptions", { woocommerce_currency });
      await openCheckout(page, kind, price);
      await expect(shown(page, /no (available payment methods|payment methods available)/)).toBeVisible();
    }
  });
}

test("an order's own currency decides whether it can be paid later", async ({ page }) => {
  const { order } = await unpaidOrder();
  await php("useCheckout", "classic");
  const { payUrl } = await readOrder(order);
  await php("changeOrder", order.id, { currency: "USD" });
  await page.goto(payUrl);
  await expect(shown(page, "no available payment methods")).toBeVisible();
  await expect(startPayment(order)).rejects.toThrow("not available just now");

  await php("changeOrder", order.id, { currency: "NPR" });
  await php("setOptions", { woocommerce_currency: "USD" });
  await page.goto(payUrl);
  await placeOrder(page, "classic");
  await payAtEsewa(page);
  expect((await readOrder(order)).status).toBe("processing");
});

test("totals that floating point would round down are sent to the paisa", async () => {
  expect((await unpaidOrder({ price: "19.99" })).payment.total_amount).toBe(1999);
  expect((await unpaidOrder({ price: "159.20" })).payment.total_amount).toBe(15_920);
});

test("a phone that Bhuktani refuses is left out, and does not lose the sale", async () => {
  expect((await unpaidOrder()).payment.customer.phone).toContain("9841234567");
  expect((await unpaidOrder({ phone: "12" })).payment.customer).toMatchObject({ name: "Sita Rai", phone: null });
});

test("a payment whose answer was lost is found again, and not made twice", async ({ wire }) => {
  const order = { id: await php("addOrder", await php("addProduct", "450", STOCK), {}) };
  wire.interfere = (_route, answer) => answer().then(badGateway);
  await expect(startPayment(order)).rejects.toThrow("not available just now");
  wire.interfere = null;
  const { id } = await startPayment(order);
  expect((await api(`GET /payments?reference=${order.id}`)).data).toMatchObject([{ id }]);
});

test("a shopper who comes back while Bhuktani is away is told not to pay again", async ({ page, wire }) => {
  const { payment } = await unpaidOrder();
  wire.interfere = badGateway;
  await page.goto(payment.return_url);
  await expect(shown(page, "If you have paid, do not pay again")).toBeVisible();
});
