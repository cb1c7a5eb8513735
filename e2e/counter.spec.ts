import { readFile } from "node:fs/promises";
import jsQR from "jsqr";
import sharp from "sharp";
import { openAccount } from "@/scripts/harness/accounts";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { actAtProvider } from "@/testing/shopper";
import { findViolations } from "./support/axe";
import { expect, fillIn, heading, newMerchant, PASSWORD, press, signUp, test } from "./support/fixtures";

test.use({ viewport: { width: 360, height: 640 } });

async function decode(picture) {
  const { data, info } = await sharp(picture).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return Buffer.from(jsQR(new Uint8ClampedArray(data), info.width, info.height).binaryData).toString();
}

/** What a customer's camera would read off the screen. */
async function scan(page) {
  await expect(page.getByRole("img", { name: "QR code for this payment" })).toBeInViewport({ ratio: 1 });
  return decode(await page.screenshot());
}

/** A live shop with one provider. `issued` is each payload that left the provider, and `pay` is the bank's app. */
async function openShop(instance, provider, flags = []) {
  const merchant = await newMerchant(instance, flags);
  const stand = instance.providers[provider];
  const command = ["credentials", "set", "--merchant", merchant.merchant_id, "--mode", "live", "--provider", provider];
  expect((await instance.cli(command, JSON.stringify(await openAccount(provider, stand.store)))).code).toBe(0);
  const issued = [];
  stand.interfere = async (_, answer) => {
    const response = await answer();
    issued.push(...(/"(000201[^"]+?) ?"/.exec(await response.clone().text())?.slice(1) ?? []));
    return response;
  };
  const pay = (payload, how = "pay") =>
    actAtProvider({ next_action: { type: "qr", payload }, simulator: stand.url }, how);
  return { ...merchant, issued, pay, counter: `${instance.url}/counter/${merchant.merchant_id}/live` };
}

async function ringUp(page, amount) {
  for (const key of amount) await press(page, key);
  await page.getByRole("button", { name: /^Show code for/ }).click();
  return scan(page);
}

const paid = (page, amount) => page.getByRole("heading", { name: `Paid Rs ${amount}` });

for (const { name, label } of REAL_PROVIDERS.filter(({ method }) => method === "qr")) {
  test(`the counter draws ${label}'s own payload, and turns when it is paid`, async ({ page, instance }) => {
    const shop = await openShop(instance, name, ["--owner", (await signUp(page, instance)).email]);
    await page.goto(shop.counter);
    const payload = await ringUp(page, "1200");
    expect([payload]).toEqual(shop.issued);
    await shop.pay(payload);
    await expect(paid(page, "1,200.00")).toBeVisible();
    expect((await shop.live("GET /ledger_entries")).data).toMatchObject([{ amount: 120_000, provider: name }]);
  });
}

test("a cashier loses neither a slow customer nor one who pays while the network is gone", async ({
  page,
  instance,
}) => {
  const shop = await openShop(instance, "nepalpay", ["--owner", (await signUp(page, instance)).email]);
  await page.goto(`${instance.url}/dashboard/${shop.merchant_id}/live/team`);
  await page.getByLabel("Role", { exact: true }).selectOption("cashier");
  await press(page, "Create invitation");
  const invitation = await page.getByText(/\/invite\//).textContent();
  await page.context().clearCookies();
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    window.heard = [];
    OscillatorNode.prototype.start = function (when) {
      window.heard.push(this.frequency.value);
      start.call(this, when);
    };
    navigator.wakeLock.request = async (type) => void window.heard.push(type);
  });
  await page.goto(`${instance.url}/sign-up?next=${new URL(invitation).pathname}`);
  await fillIn(page, { Email: `${crypto.randomUUID()}@example.com`, Password: PASSWORD });
  await press(page, "Sign up");
  await page.getByRole("button", { name: /^(Join|Accept)/ }).click();
  await page.waitForURL(shop.counter);
  const heard = () => page.evaluate(() => window.heard);

  const slow = await ringUp(page, "500");
  await press(page, "Next customer");
  await page.reload();
  const next = await ringUp(page, "500");
  await shop.pay(slow);
  await expect(page.getByText(/^The earlier sale of .* is now paid: Rs 500.00/)).toBeVisible({ timeout: 30_000 });
  await expect(paid(page, "500.00")).toBeHidden();
  expect(await heard()).toEqual(["screen", 523]);

  await page.context().setOffline(true);
  await expect(page.getByText(/^No network/)).toBeVisible();
  await shop.pay(next);
  await page.context().setOffline(false);
  await expect(paid(page, "500.00")).toBeVisible();
  await expect(page.getByText("Rs 1,000.00")).toBeVisible();
  expect(await heard()).toHaveLength(5);
  expect(await findViolations(page)).toEqual([]);

  await press(page, "Next customer");
  const short = await ringUp(page, "300");
  await press(page, "Next customer");
  await shop.pay(short, "underpay");
  await expect(page.getByText(/was paid another amount: Rs 299.00, not Rs 300.00/)).toBeVisible({ timeout: 30_000 });
  expect((await heard()).slice(5)).toEqual([392, 311]);
  await page
    .getByRole("button", { name: /^Rs 500.00/ })
    .first()
    .click();
  await expect(page.getByText(/^An earlier sale, of/)).toBeVisible();

  await page.goto(`${instance.url}/dashboard/${shop.merchant_id}/live/payments`);
  await expect(page).toHaveURL(shop.counter);
});

test("with no QR provider, the counter's code opens the checkout", async ({ page, instance }) => {
  const shop = await openShop(instance, "khalti", ["--owner", (await signUp(page, instance)).email]);
  await page.goto(shop.counter);
  const phone = await page.context().newPage();
  const url = await ringUp(page, "99.5");
  await phone.goto(url);
  await press(phone, "Pay with Khalti");
  await press(phone, "Pay");
  await page.bringToFront();
  await expect(paid(page, "99.50")).toBeVisible();
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a shopper saves the checkout's code, pays it, and the page turns into the receipt", async ({
      page,
      instance,
    }) => {
      const shop = await openShop(instance, "fonepay_qr");
      await page.goto((await shop.live("POST /payments", { amount: 113_000 })).checkout_url);
      await press(page, "Scan to pay");
      await heading(page, "Scan to pay Himal Tea");
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("link", { name: "Save the image" }).click(),
      ]);
      const payload = await decode(await readFile(await download.path()));
      expect([payload]).toEqual(shop.issued);
      await shop.pay(payload);
      await heading(page, "Payment received");
    });
  });
}

test("on a phone held sideways, a whole sale needs no scrolling", async ({ page, instance }) => {
  const shop = await openShop(instance, "nepalpay", ["--owner", (await signUp(page, instance)).email]);
  const isWhole = (locator) => expect(locator).toBeInViewport({ ratio: 1 });
  const button = (name) => page.getByRole("button", { name, exact: true });
  await page.setViewportSize({ width: 640, height: 360 });
  await page.goto(shop.counter);
  for (const key of "120") await press(page, key);
  for (const name of ["1", "0", "Show code for Rs 120.00"]) await isWhole(button(name));
  await isWhole(page.getByLabel("Amount in rupees"));
  const payload = await ringUp(page, "0");
  await isWhole(button("Next customer"));
  await shop.pay(payload);
  await isWhole(paid(page, "1,200.00"));
  await isWhole(button("Next customer"));
});
