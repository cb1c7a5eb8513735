import { expect, fillIn, follow, heading, newMerchant, press, sayYes, signUp, test } from "./support/fixtures";

test("an admin finds a failing delivery, replays it, looks at the queues, and suspends and restores the merchant", async ({
  page,
  instance,
  shop,
}) => {
  const merchant = await newMerchant(instance);
  shop.respond = (response) => response.writeHead(500).end("The shop is down");
  await merchant.test("POST /webhook_endpoints", { url: shop.url });
  await merchant.test(`POST /sandbox/payments/${(await merchant.test("POST /payments", { amount: 500 })).id}/pay`);
  await merchant.test("POST /sandbox/time/advance", { seconds: 60 });
  const open = await merchant.test("POST /payments", { amount: 500 });

  const { email } = await signUp(page, instance, "Operations");
  expect((await page.goto(`${instance.url}/admin`)).status()).toBe(404);
  expect((await instance.cli(["admin", "grant", email])).code).toBe(0);
  await page.reload();
  await fillIn(page, { Search: merchant.merchant_id });
  await page.getByLabel("Status").selectOption("Failed");
  await page.waitForURL(/status=failed/);
  await page.getByRole("link", { name: /payment.succeeded/ }).click();
  await expect(page.getByText("The shop is down").first()).toBeVisible();
  shop.respond = (response) => response.end("ok");
  await press(page, "Replay");
  await expect(page.getByText("Try 5")).toBeVisible();

  await follow(page, "System");
  await expect(page.getByRole("row", { name: /Webhook delivery/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /Sandbox · simulator/ })).toBeVisible();

  await page.goto(`${instance.url}/admin/merchants?q=${merchant.merchant_id}`);
  await page.getByText("Requests a minute").click();
  await fillIn(page, { "Live limit": "500" });
  await press(page, "Save limits");
  await expect(page.getByText("Requests a minute: 500 live")).toBeVisible();
  await press(page, "Suspend");
  await sayYes(page);
  await expect(page.getByText("Suspended", { exact: true })).toBeVisible();
  expect(await (await fetch(open.checkout_url)).text()).not.toContain("Pay with eSewa");
  await press(page, "Restore");
  await expect(page.getByText("Suspended", { exact: true })).toBeHidden();
  expect(await (await fetch(open.checkout_url)).text()).toContain("Pay with eSewa");

  await follow(page, "Audit log");
  await heading(page, "Audit log");
  await expect(page.getByRole("row", { name: new RegExp(`Merchant suspended.*${email}`) })).toBeVisible();
});
