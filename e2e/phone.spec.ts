import { readFileSync } from "node:fs";
import sharp from "sharp";
import { actAtProvider, visit } from "@/testing/shopper";
import { expect, fillIn, follow, heading, newMerchant, press, sayYes, signUp, test } from "./support/fixtures";

test.use({ viewport: { width: 360, height: 640 } });

async function openShop(page, instance) {
  const { email } = await signUp(page, instance);
  const { merchant_id, test: api } = await newMerchant(instance, ["--owner", email]);
  async function paid(provider, input = {}) {
    const { id } = await api("POST /payments", { amount: 120_000, ...input });
    await visit((await actAtProvider(await api(`POST /payments/${id}/attempts`, { provider }), "pay")).location);
    return id;
  }
  return { api, paid, open: (rest) => page.goto(`${instance.url}/dashboard/${merchant_id}/test${rest}`) };
}

test("the menu holds the focus and gives it back, and the dashboard can be installed", async ({ page, instance }) => {
  await signUp(page, instance);
  const more = page.getByRole("button", { name: "More" });
  const menu = page.getByRole("dialog", { name: "More" });
  await more.click();
  for (let presses = 0; presses < 16; presses++) {
    await page.keyboard.press("Tab");
    await expect(menu.locator(":focus")).toHaveCount(1);
  }
  await page.keyboard.press("Escape");
  await expect(more).toBeFocused();
  await more.click();
  await follow(menu, "Settings");
  await heading(page, "Providers");
  await expect(menu).toBeHidden();

  const linked = (rel) => page.locator(`link[rel=${rel}]`).getAttribute("href");
  const manifest = await (await fetch(instance.url + (await linked("manifest")))).json();
  for (const { src, sizes } of [...manifest.icons, { src: await linked("apple-touch-icon"), sizes: "180x180" }]) {
    const { width, height } = await sharp(await (await fetch(instance.url + src)).bytes()).metadata();
    expect(`${width}x${height}`).toBe(sizes);
  }
  const browser = await page.context().newCDPSession(page);
  expect(await browser.send("Page.getAppManifest")).toMatchObject({
    errors: [],
    data: expect.stringContaining("maskable"),
  });
});

test("like payments are told apart, a day is picked by keyboard, and the export is what is shown", async ({
  page,
  instance,
}) => {
  const { api, paid, open } = await openShop(page, instance);
  await paid("esewa", { customer: { name: "Sita Gurung" } });
  await paid("khalti", { customer: { phone: "9812345678" } });
  await paid("fonepay");
  await api("POST /payments", { amount: 500 });
  await open("/payments");
  await expect(page.getByLabel("Status")).toBeHidden();
  await press(page, "Filters");
  await page.getByLabel("Status").selectOption("Succeeded");
  await expect(page.locator("tbody tr")).toHaveText(
    [/^(?!.*No name).*Fonepay.*\d:\d\d/s, /9812345678.*Khalti.*\d:\d\d/s, /Sita Gurung.*eSewa.*\d:\d\d/s],
    { useInnerText: true },
  );
  await expect(page.getByText("Rs 3,600.00")).toBeVisible();

  await page.getByLabel("Period").selectOption("Choose dates");
  await fillIn(page, { "First date": "2025-04-20" });
  await press(page, "Calendar: First date");
  await expect(page.getByRole("button", { name: "20 Apr 2025 (7 Baisakh 2082)" })).toBeFocused();
  for (const key of ["PageDown", "ArrowUp", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("First date", { exact: true })).toHaveValue("12 May 2025");
  await press(page, "Calendar: First date");
  await press(page, "BS");
  await press(page, "1 Baisakh 2082 (14 Apr 2025)");
  await press(page, "Filter");
  await page.waitForURL(/from=1\+Baisakh/);

  const downloading = page.waitForEvent("download");
  await follow(page, "Export as CSV");
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^payments-test-2025-04-14-to-/);
  expect(
    readFileSync(await download.path(), "utf8")
      .trim()
      .split("\r\n"),
  ).toHaveLength(4);
});

test("a payment yet to be paid can be shared, and has its customer in one block", async ({ page, instance }) => {
  const { api, open } = await openShop(page, instance);
  const { id } = await api("POST /payments", {
    amount: 500,
    customer: { name: "Maya Rai", phone: "9812345678" },
    shipping_address: "Lakeside, Pokhara",
  });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(`/payments/${id}`);
  await expect(page.getByRole("img", { name: "QR code of this link" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Call" })).toHaveAttribute("href", "tel:+9779812345678");
  await page.waitForFunction(() => !document.querySelector("[popover]"));
  await press(page, "Copy");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Maya Rai\n9812345678\nLakeside, Pokhara");
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a refund by Khalti asks first", async ({ page, instance }) => {
      const { api, paid, open } = await openShop(page, instance);
      await open(`/payments/${await paid("khalti")}`);
      await page.getByText("Refund this payment").click();
      await page.getByLabel("Refund amount").press("Enter");
      await press(page, "Refund");
      await expect(page.getByRole("alertdialog")).toContainText("cannot be undone");
      await press(page, "Go back");
      expect((await api("GET /refunds")).data).toEqual([]);
      await press(page, "Refund");
      await sayYes(page);
      await expect(page.getByText("Rs 1,200.00 went back to the customer through Khalti.")).toBeVisible();
    });
  });
}
