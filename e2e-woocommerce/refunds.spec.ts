import { api, deliver, expect, php, setWebhook, test } from "./support/fixtures";
import { ALERT, noteWith, paidOrder, pay, payByEsewa, readOrder, unpaidOrder } from "./support/orders";
import { openAdmin } from "./support/pages";
import { badGateway } from "./support/wire";

const refundsOf = async ({ id }) => (await api(`GET /refunds?payment_id=${id}`)).data;

const loseRefundAnswers = (route, answer) => (route === "POST /refunds" ? answer().then(badGateway) : answer());

test("a refund from the order's page is made once, though its webhook comes too", async ({ page }) => {
  const { order, payment } = await paidOrder();
  await setWebhook("enabled");
  await openAdmin(page, (await readOrder(order)).editUrl);
  page.on("dialog", (dialog) => dialog.accept());
  await page.locator("button.refund-items").click();
  await page.locator(".refund_line_total").fill("159.20");
  await page.locator(".refund_line_total").blur();
  await page.locator("button.do-api-refund").click();
  await expect(page.getByText("Rs 159.20 went back to the customer")).toBeVisible();
  const made = await refundsOf(payment);
  expect(made).toMatchObject([{ amount: 15_920, status: "succeeded" }]);
  await deliver("refund.succeeded", made[0]);
  expect((await readOrder(order)).refunds).toEqual([159.2]);
});

test("two refunds of one amount are two, and the rest ends the order", async () => {
  const { order, payment } = await paidOrder();
  for (const amount of ["100", "100", "250"]) expect(await php("refund", order.id, amount)).toBeNull();
  expect(await readOrder(order)).toMatchObject({ status: "refunded", refunds: [100, 100, 250] });
  expect((await api(`GET /payments/${payment.id}`)).refunded_amount).toBe(45_000);
});

test("refunds made in Bhuktani appear once each, however their webhooks are repeated", async () => {
  const { order, payment } = await paidOrder();
  await setWebhook("enabled");
  const first = await api("POST /refunds", { payment_id: payment.id, amount: 1999 });
  const second = await api("POST /refunds", { payment_id: payment.id, amount: 1999 });
  await expect.poll(async () => (await readOrder(order)).refunds).toEqual([19.99, 19.99]);
  for (const refund of [first, second, first]) await deliver("refund.succeeded", refund);
  expect(await readOrder(order)).toMatchObject({ status: "processing", refunds: [19.99, 19.99] });
});

test("a refund that must be paid by hand shows only once it has been", async () => {
  const { order, payment } = await paidOrder(payByEsewa);
  expect(await php("refund", order.id, "100")).toContain("Send Rs 100.00 to the customer yourself");
  expect(await php("refund", order.id, "100")).toContain("Send Rs 100.00 to the customer yourself");
  const made = await refundsOf(payment);
  expect(made).toMatchObject([{ status: "requires_action" }]);
  expect((await readOrder(order)).refunds).toEqual([]);
  await api(`POST /refunds/${made[0].id}/complete`, { provider_reference: "T1" });
  await deliver("refund.succeeded", made[0]);
  expect((await readOrder(order)).refunds).toEqual([100]);
});

test('one that was entered with "Refund manually" and made in Bhuktani is counted once', async () => {
  const { order, payment } = await paidOrder();
  await php("refund", order.id, "100", false);
  await deliver("refund.succeeded", await api("POST /refunds", { payment_id: payment.id, amount: 10_000 }));
  expect(await readOrder(order)).toMatchObject({
    refunds: [100],
    notes: noteWith("Rs 100.00 went back"),
    mails: expect.arrayContaining([ALERT]),
  });
});

test("giving back what was paid beyond a lowered total takes nothing off the order", async () => {
  const { order, payment } = await unpaidOrder();
  await php("changeOrder", order.id, { total: "400" });
  await pay(payment);
  await deliver("payment.succeeded", payment);
  for (const [amount, refunds] of [
    [5000, []],
    [40_000, [400]],
  ]) {
    const refund = await api("POST /refunds", { payment_id: payment.id, amount });
    for (const _ of [1, 2]) await deliver("refund.succeeded", refund);
    expect((await readOrder(order)).refunds).toEqual(refunds);
  }
  expect((await readOrder(order)).notes).not.toEqual(noteWith("did not reach you"));
});

test("an order that is refunded all that came, and is still not refunded in full, is held", async () => {
  const { order, payment } = await paidOrder();
  await php("changeOrder", order.id, { total: "500" });
  await deliver("refund.succeeded", await api("POST /refunds", { payment_id: payment.id }));
  expect(await readOrder(order)).toMatchObject({ status: "on-hold", refunds: [450], notes: noteWith("has gone back") });
});

test("a retry after a lost answer finds the first refund", async ({ wire }) => {
  const { order, payment } = await paidOrder();
  wire.interfere = loseRefundAnswers;
  expect(await php("refund", order.id, "100")).toContain("It is not known whether this refund was made");
  wire.interfere = null;
  expect(await php("refund", order.id, "100")).toBeNull();
  expect((await readOrder(order)).refunds).toEqual([100]);
  expect(await refundsOf(payment)).toHaveLength(1);
});

test("a retry sends nothing when the lost refund's webhook has come first", async ({ wire }) => {
  const { order, payment } = await paidOrder();
  wire.interfere = loseRefundAnswers;
  await php("refund", order.id, "100");
  wire.interfere = null;
  await deliver("refund.succeeded", (await refundsOf(payment))[0]);
  expect(await php("refund", order.id, "100")).toContain("An earlier refund has gone through");
  expect((await readOrder(order)).refunds).toEqual([100]);
  expect(await refundsOf(payment)).toHaveLength(1);
});

test("a refund that Bhuktani refuses leaves no record and mails no one, and the next is made", async () => {
  const { order, payment } = await paidOrder();
  await php("changeOrder", order.id, { total: "900" });
  const { mails } = await readOrder(order);
  expect(await php("refund", order.id, "600")).toContain("Rs 450.00");
  expect(await readOrder(order)).toMatchObject({ refunds: [], mails });
  expect(await php("refund", order.id, "100")).toBeNull();
  expect(await refundsOf(payment)).toMatchObject([{ amount: 10_000 }]);
});

test("a payment that the provider reverses refunds its order, and the merchant is told", async () => {
  const { order, payment } = await paidOrder(payByEsewa);
  await api(`POST /sandbox/payments/${payment.id}/reverse`, {});
  await deliver("refund.succeeded", (await refundsOf(payment))[0]);
  expect(await readOrder(order)).toMatchObject({
    status: "refunded",
    refunds: [450],
    mails: expect.arrayContaining([ALERT]),
    notes: noteWith("The provider took back money"),
  });
});

test("one that was reversed before the shop heard of it never completes the order", async () => {
  const { order, payment } = await unpaidOrder();
  await pay(payment);
  await api(`POST /sandbox/payments/${payment.id}/reverse`, {});
  await deliver("payment.succeeded", payment);
  expect(await readOrder(order)).toMatchObject({ status: "pending", mails: [], notes: noteWith("has gone back") });
});

test("a retry sends nothing when a sync takes its record for the refund that has just gone through", async () => {
  const { order, payment } = await paidOrder();
  await api("POST /refunds", { payment_id: payment.id, amount: 10_000 });
  expect(await php("refundBehindSync", order.id, "100")).toBeNull();
  expect([(await readOrder(order)).refunds, (await refundsOf(payment)).length]).toEqual([[100], 1]);
});

test("another amount does not pass for a refund that is waiting, and the order hears when that is canceled", async () => {
  const { order, payment } = await paidOrder(payByEsewa);
  await php("refund", order.id, "300");
  expect(await php("refund", order.id, "30")).toContain("An earlier refund of Rs 300.00 is still open");
  await deliver("refund.failed", await api(`POST /refunds/${(await refundsOf(payment))[0].id}/cancel`, {}));
  expect((await readOrder(order)).notes).toEqual(noteWith("The refund of Rs 300.00 was refused or canceled"));
  expect(await php("refund", order.id, "30")).toContain("Send Rs 30.00");
});
