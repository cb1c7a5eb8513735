import { rm } from "node:fs/promises";
import path from "node:path";
import { newMerchant } from "@/e2e/support/fixtures";
import { freshSettings, startInstance } from "@/e2e/support/instance";
import { visit } from "@/testing/shopper";
import { api, bhuktani, expect, php, site, test } from "./support/fixtures";
import { readOrder, STOCK } from "./support/orders";
import { openAdmin, SETTINGS, saveSettings } from "./support/pages";
import { badGateway } from "./support/wire";

const saved = () => php("option", "woocommerce_bhuktani_settings");
const endpoints = async () => (await api("GET /webhook_endpoints")).data;

test("saving takes any page's address, registers one webhook, and never shows the key again", async ({ page }) => {
  await openAdmin(page, SETTINGS);
  await saveSettings(page, { url: ` ${bhuktani.url}/dashboard/ `, api_key: `Bearer ${bhuktani.key} ` });
  await expect(page.getByText("Connected, and the webhook is registered.")).toBeVisible();
  await expect(page.getByText("Bhuktani is in test mode.")).toBeVisible();
  expect(await page.content()).not.toContain(bhuktani.key);

  await saveSettings(page, { title: "eSewa or Khalti" });
  expect(await saved()).toMatchObject({ url: bhuktani.url, api_key: bhuktani.key, title: "eSewa or Khalti" });
  expect(await endpoints()).toMatchObject([{ url: `${site.url}/?wc-api=bhuktani_webhook`, status: "enabled" }]);
});

test("saving with nothing changed tests the connection", async ({ page, wire }) => {
  await openAdmin(page, SETTINGS);
  wire.interfere = badGateway;
  await saveSettings(page, {});
  await expect(page.getByText("(HTTP 502) was not Bhuktani")).toBeVisible();
});

test("WooCommerce's own API does not give the key back either", async ({ page }) => {
  await openAdmin(page, SETTINGS);
  const gateway = await page.evaluate(() => window.wp.apiFetch({ path: "/wc/v3/payment_gateways/bhuktani" }));
  expect(gateway.id).toBe("bhuktani");
  expect(JSON.stringify(gateway)).not.toContain(bhuktani.key);
});

test("a wrong key or address is explained, and replaces nothing", async ({ page, wire }) => {
  await openAdmin(page, SETTINGS);
  for (const [fields, reason] of [
    [{ api_key: "sk_test_unknown" }, /API key/],
    [{ api_key: "whsec_abc" }, /starts with sk_test_ or sk_live_/],
    [{ url: site.url, api_key: bhuktani.key }, /was not Bhuktani/],
    [{ url: "my shop!", api_key: bhuktani.key }, /The address must be like/],
    [{ url: bhuktani.url }, /Paste an API key/],
  ]) {
    await saveSettings(page, fields);
    await expect(page.getByText("so the key was not saved.")).toContainText(reason);
    expect(await saved()).toMatchObject({ url: wire.url, api_key: bhuktani.key });
  }
});

test("test mode and a wrong currency are shown all over the admin, until they end", async ({ page }) => {
  await php("setOptions", { woocommerce_currency: "USD" });
  await openAdmin(page, "plugins.php");
  await expect(page.getByText("Bhuktani is in test mode.")).toBeVisible();
  await expect(page.getByText("this shop sells in USD")).toBeVisible();

  await php("setOptions", { woocommerce_currency: "NPR" });
  await openAdmin(page, SETTINGS);
  await saveSettings(page, { api_key: bhuktani.liveKey });
  await expect(page.getByText("Connected, and the webhook is registered.")).toBeVisible();
  await expect(page.getByText(/Bhuktani is in test mode|this shop sells in/)).toHaveCount(0);
  expect(await endpoints()).toEqual([]);
});

test("a shop that webhooks cannot reach is told so, and still gets paid", async ({ page }) => {
  // This Bhuktani may send webhooks to another loopback address only, so it refuses the shop's.
  const settings = { ...(await freshSettings()), BHUKTANI_WEBHOOK_ALLOW_CIDRS: "127.0.0.2/32" };
  await using resources = new AsyncDisposableStack();
  resources.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const instance = resources.adopt(await startInstance(settings), (running) => running.stop());
  const merchant = await newMerchant(instance);
  await openAdmin(page, SETTINGS);
  await saveSettings(page, { url: instance.url, api_key: merchant.test_key });
  await expect(page.getByText("Connected, with no webhook.")).toBeVisible();

  const order = { id: await php("addOrder", await php("addProduct", "450", STOCK), {}) };
  await php("processPayment", order.id);
  const [payment] = (await merchant.test("GET /payments")).data;
  await merchant.test(`POST /sandbox/payments/${payment.id}/pay`, {});
  expect((await visit(payment.return_url)).location).toContain("order-received");
  expect((await readOrder(order)).status).toBe("processing");
});

test("a manager who reads Nepali gets the settings in it", async ({ page }) => {
  await php("setAdminLanguage", "ne_NP");
  await openAdmin(page, SETTINGS);
  await expect(page.getByText("Bhuktani परीक्षण मोडमा छ।")).toBeVisible();
  await expect(page.getByLabel("API कुञ्जी")).toBeVisible();
});
