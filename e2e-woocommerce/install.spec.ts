import { fillIn, follow, press, signUp } from "@/e2e/support/fixtures";
import { api, bhuktani, expect, php, test } from "./support/fixtures";
import { paidOrder, readOrder } from "./support/orders";
import { openAdmin, SETTINGS, saveSettings } from "./support/pages";

async function uninstall(page) {
  await openAdmin(page, "plugins.php");
  await follow(page, "Deactivate Bhuktani for WooCommerce");
  await page.waitForLoadState();
  page.once("dialog", (dialog) => dialog.accept());
  await follow(page, "Delete Bhuktani for WooCommerce");
  await expect(page.getByText("was successfully deleted").first()).toBeVisible();
}

async function makeKey(page, keysUrl, scopes) {
  await page.goto(keysUrl);
  await fillIn(page, { Name: "Shop" });
  for (const scope of scopes) await page.getByLabel(scope, { exact: true }).check();
  await press(page, "Create key");
  return (await page.getByText(/^sk_test_\w{20,}$/).textContent()).trim();
}

test("deleting the plugin leaves only the orders' own records", async ({ page }) => {
  const { order, payment } = await paidOrder();
  expect(await php("traces")).toEqual(expect.arrayContaining(["bhuktani_webhook", "bhuktani_check_orders"]));
  await uninstall(page);
  expect(await php("traces")).toEqual([]);
  expect((await api("GET /webhook_endpoints")).data).toEqual([]);
  expect(await readOrder(order)).toMatchObject({ status: "processing", transaction: payment.id });
});

test("a merchant sets the shop up from the dashboard's card alone", async ({ page }, testInfo) => {
  await uninstall(page);
  const keysUrl = (await signUp(page, bhuktani)).dashboard("test", "/keys");
  const narrowKey = await makeKey(page, keysUrl, ["payments:write", "events:read"]);
  const card = page.locator("section", { has: page.getByRole("heading", { name: "WooCommerce" }) });
  const [url, scopes] = await card.locator("code").allTextContents();
  const key = await makeKey(page, keysUrl, scopes.split(", "));
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Download the plugin")]);
  const zip = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(zip);

  await openAdmin(page, "plugin-install.php?tab=upload");
  await page.locator("#pluginzip").setInputFiles(zip);
  await press(page, "Install Now");
  await follow(page, "Activate Plugin");
  await expect(page.getByText("Bhuktani needs its address and an API key")).toBeVisible();

  await openAdmin(page, SETTINGS);
  await saveSettings(page, { url, api_key: narrowKey });
  await expect(page.getByText("so the key was not saved.")).toContainText("refunds:write");
  await saveSettings(page, { url, api_key: key });
  await expect(page.getByText("Connected, and the webhook is registered.")).toBeVisible();
});
