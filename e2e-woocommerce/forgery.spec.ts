import { globSync } from "node:fs";
import { visit } from "@/testing/shopper";
import { api, expect, postWebhook, site, test } from "./support/fixtures";
import { pay, readOrder, unpaidOrder } from "./support/orders";

const saysPaid = (payment) => ({ id: "evt_1", type: "payment.succeeded", data: { ...payment, status: "succeeded" } });

test("a return that claims to be paid is not believed", async () => {
  const { order, payment } = await unpaidOrder();
  const other = await pay(await api("POST /payments", { amount: 45_000, metadata: payment.metadata }));
  const { status, location } = await visit(`${payment.return_url}&payment_id=${other.id}&status=succeeded`);
  expect([status, location.includes("order-received")]).toEqual([302, false]);
  expect((await readOrder(order)).status).toBe("pending");
});

test("a return without the order's key learns nothing of it", async () => {
  const { payment } = await unpaidOrder();
  await pay(payment);
  for (const key of ["key=wc_order_guess", "key[]=x", "order[]=1", ""]) {
    const { status, location } = await visit(payment.return_url.replace(/key=\w+/, key));
    expect([status, location.includes("wc_order")]).toEqual([302, false]);
  }
});

test("a webhook with another secret or an old time is refused, and a signed one is still not believed", async () => {
  const { order, payment } = await unpaidOrder();
  expect(await postWebhook(saysPaid(payment), { secret: `whsec_${btoa("another secret")}` })).toBe(400);
  expect(await postWebhook(saysPaid(payment), { time: new Date(Date.now() - 600_000) })).toBe(400);
  expect((await visit(`${site.url}/?wc-api=bhuktani_webhook`)).status).toBe(400);
  expect(await postWebhook(saysPaid(payment))).toBe(200);
  expect((await readOrder(order)).status).toBe("pending");
});

test("each PHP file, asked for by itself, does nothing", async () => {
  for (const file of globSync("**/*.php", { cwd: "plugins/woocommerce" })) {
    const { status, text } = await visit(`${site.url}/wp-content/plugins/bhuktani/${file}`);
    expect({ file, status, text }).toEqual({ file, status: 200, text: "" });
  }
});
