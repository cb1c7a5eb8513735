import { expect, onTestFinished, test } from "vitest";
import { pay } from "@/app/(shopper)/pay/[id]/actions";
import { switchMessages } from "@/app/(shopper)/pay/stop/[code]/actions";
import { DAY, MINUTE } from "@/lib/dates";
import { LOCALE_HEADER } from "@/lib/locale";
import { changePayment } from "@/server/money/payments/change";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { listLog } from "@/server/notices/messages/queries";
import { chooseShopperMessages } from "@/server/notices/messages/to-shopper";
import { loadTenant } from "@/server/platform/tenant";
import { logOf, mailsTo, shopWithEmail, subjectsOf } from "@/testing/messages";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });
const submit = (visitor, action, fields) => visitor.submit((_, form) => action(form), fields);

test("one who pays twice and never comes back gets one receipt, in the language that they paid in", async () => {
  const shop = await world.shop("live");
  const payment = await shop.payment({
    amount: 100_000,
    tax_amount: 13_000,
    send_receipt: true,
    customer: { email: "sita@example.com", phone: "9800000001" },
  });
  const shopper = newVisitor();
  shopper.headers.set(LOCALE_HEADER, "ne");
  await submit(shopper, pay, { payment: payment.id, provider: "esewa" });
  for (const attempt of [await shop.attempt(payment), await shop.attempt(payment)])
    await actAtProvider(attempt, "pay_no_return");
  await shop.passTime(2 * MINUTE);
  expect(await logOf(shop)).toMatchObject([{ purpose: "receipt", channel: "email", status: "accepted" }]);
  expect(mailsTo(world, "sita@example.com")).toMatchObject([
    {
      subject: "तपाईंले Test Shop लाई रु १,१३०.०० तिर्नुभयो।",
      text: expect.stringContaining(`${payment.checkout_url}?lang=ne`),
    },
  ]);
  const [stop, code] = /\S+\/s\/(\w+)\/stop/.exec(mailsTo(world, "sita@example.com")[0].text);
  expect((await visit(stop)).location).toBe(`/pay/stop/${code}?lang=ne`);
  expect(JSON.stringify(await logOf(shop))).not.toContain(code);
});

test.each([
  [undefined, [], []],
  [undefined, ["receipt"], ["receipt"]],
  [undefined, ["shipped", "refund"], ["shipped", "refund"]],
  [false, ["receipt", "shipped", "refund"], []],
  [true, [], ["receipt", "shipped", "refund"]],
])("send_receipt %s, at a business that has chosen %j, sends %j, once each", async (send_receipt, chosen, sent) => {
  const shop = await world.shop("test");
  await chooseShopperMessages(await shop.tenant(), chosen);
  const { id } = await shop.paid({ send_receipt, shipping_address: "Patan", customer: { email: "ram@example.com" } });
  for (const status of ["packed", "shipped", "packed", "shipped", "delivered"])
    await shop.ok(`POST /payments/${id}/fulfillment`, { status, tracking: "NCM-1" });
  const refund = await shop.ok("POST /refunds", { payment_id: id, amount: 1300 });
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "bank" });
  const says = {
    receipt: "You paid Rs 113.00 to Test Shop.",
    shipped: "Tracking: NCM-1",
    refund: "Test Shop has refunded Rs 13.00.",
  };
  expect(await logOf(shop)).toMatchObject(
    sent.map((purpose) => ({ purpose, status: "captured", text: expect.stringContaining(says[purpose]) })),
  );
  expect(mailsTo(world, "ram@example.com")).toEqual([]);
});

test("an SMS has a short link to the receipt, and goes to no landline or foreign number", async () => {
  const shop = await world.shop("live");
  const paid = (phone) => shop.paid({ send_receipt: true, customer: { phone } });
  await paid("9800000005");
  await setChannel(await shop.tenant(), "sparrow", { token: "good", from: "Shop" });
  const [{ id }] = [await paid("9800000005"), await paid("01-4412345"), await paid("+919812345678")];
  await shop.passTime();
  expect((await logOf(shop)).map(({ error }) => error)).toEqual([
    expect.stringContaining("No account"),
    null,
    expect.stringContaining("Nepali mobile"),
    expect.stringContaining("Nepali mobile"),
  ]);
  const [{ text }, ...more] = world.gateways.sparrow.sent;
  const [, link, code] = /^You paid Rs 113.00 to Test Shop\. (\S+\/s\/(\w{12}))$/.exec(text);
  expect([(await visit(link)).location, more]).toEqual([`/pay/${id}?message=${code}`, []]);
  expect((await visit(`${world.url}/s/${"A".repeat(12)}`)).location).toBe("/pay/unknown");
});

test("a shopper stops one business's messages with a button, not by opening the link, and can take that back", async () => {
  const [shop, other] = [await world.shop("live"), await world.shop("live")];
  async function buy(from, email = "hari@example.com") {
    await from.paid({ send_receipt: true, customer: { email } });
    await from.passTime();
    return (await logOf(from)).at(-1).status;
  }
  await buy(shop);
  const url = mailsTo(world, "hari@example.com")[0]
    .headers.find(({ key }) => key === "list-unsubscribe")
    .value.slice(1, -1);
  await visit(url);
  expect(await buy(shop)).toBe("accepted");
  expect((await postForm(url, { "List-Unsubscribe": "One-Click" })).status).toBe(200);
  expect([await buy(shop, "HARI@example.com"), await buy(other)]).toEqual(["failed", "accepted"]);
  expect((await listLog(await shop.tenant(), { limit: 1 })).data).toMatchObject([{ status: "stopped" }]);
  await submit(newVisitor(), switchMessages, { code: url.split("/").at(-2), to: "on" });
  expect(await buy(shop)).toBe("accepted");
});

test("past the daily limit a receipt waits for the next day, and the merchant is told", async () => {
  const shop = await shopWithEmail(world);
  await setChannel(await shop.tenant(), "aakash", { auth_token: "good" });
  const { dailyMessageLimits: limits } = world.app.settings;
  onTestFinished(() => void Object.assign(limits, { sms: 1000 }));
  limits.sms = 2;
  for (let count = 0; count < 4; count++) await shop.paid({ send_receipt: true, customer: { phone: "9800000006" } });
  await shop.passTime(MINUTE);
  expect(world.gateways.aakash.sent).toHaveLength(2);
  expect(subjectsOf(shop.inbox()).filter((subject) => subject.includes("SMS has reached its limit"))).toHaveLength(1);
  await shop.passTime(DAY);
  expect(world.gateways.aakash.sent).toHaveLength(4);
});

test("one address gets twenty messages a day from a business, and the rest the day after", async () => {
  const shop = await world.shop("live");
  const { id } = await shop.paid({ send_receipt: true, customer: { email: "flooded@example.com" } });
  for (let count = 0; count < 22; count++) {
    const refund = await shop.ok("POST /refunds", { payment_id: id, amount: 1 });
    await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: `bank-${count}` });
  }
  await shop.passTime();
  expect(mailsTo(world, "flooded@example.com")).toHaveLength(20);
  await shop.passTime(DAY);
  expect(mailsTo(world, "flooded@example.com")).toHaveLength(23);
});

test("with no mail server, live mail is only kept", async () => {
  const shop = await world.shop("live");
  const { id } = await shop.paid({
    send_receipt: true,
    shipping_address: "Patan",
    customer: { email: "kept@example.com" },
  });
  const { app } = await world.anotherProcess({ BHUKTANI_SMTP_URL: "" });
  await changePayment(await loadTenant(app, shop), id, { type: "fulfill", status: "shipped" });
  expect((await logOf(shop)).map(({ status }) => status)).toEqual(["queued", "captured"]);
});
