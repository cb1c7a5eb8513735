import { visit } from "@/testing/shopper";
import { deliver, expect, php, test } from "./support/fixtures";
import { PAID_MAILS, pay, readOrder, STOCK, unpaidOrder } from "./support/orders";

test("a webhook and a return that meet complete the order once", async ({ wire }) => {
  const { order, payment } = await unpaidOrder();
  await pay(payment);
  const gate = Promise.withResolvers();
  let atGate = 0;
  wire.interfere = (route, answer) => {
    if (route !== "GET /gate") return answer();
    atGate++;
    return gate.promise.then(() => new Response());
  };
  await php("setOptions", { test_gate: `${wire.url}/gate` });

  const webhook = deliver("payment.succeeded", payment);
  await expect.poll(() => atGate).toBe(1);
  // The return reads the order while it is still unpaid, and then goes as far as it is let.
  const back = visit(payment.return_url);
  await expect.poll(async () => atGate + (await php("requestsAtLock"))).toBe(2);
  gate.resolve();
  await webhook;

  expect((await back).location).toContain("order-received");
  expect(atGate).toBe(1);
  expect(await readOrder(order)).toMatchObject({ status: "processing", stock: STOCK - 1, mails: PAID_MAILS });
});
