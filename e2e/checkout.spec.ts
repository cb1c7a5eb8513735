import { openAccount } from "@/scripts/harness/accounts";
import { expect, follow, heading, newMerchant, press, test } from "./support/fixtures";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`on a phone with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 640 } });

    async function goToEsewa(page) {
      await press(page, "Pay with eSewa");
      if (!javaScriptEnabled) await press(page, "Continue to eSewa");
      await heading(page, "eSewa simulator");
    }

    test("a live payment survives Back, reload and a cancel, at a provider on another origin", async ({
      page,
      instance,
    }) => {
      const merchant = await newMerchant(instance);
      const account = await openAccount("esewa", instance.providers.esewa.store);
      await instance.cli(
        ["credentials", "set", "--merchant", merchant.merchant_id, "--mode", "live", "--provider", "esewa"],
        JSON.stringify(account),
      );
      const payment = await merchant.live("POST /payments", { amount: 50_000 });

      const response = await page.goto(payment.checkout_url);
      expect(response.status()).toBe(200);
      expect(response.headers()["content-security-policy"]).toContain("frame-ancestors 'none'");
      await goToEsewa(page);
      expect(page.url()).toContain(instance.providers.esewa.url);
      await page.goBack();
      await heading(page, "Pay Himal Tea");
      await page.reload();

      await goToEsewa(page);
      await press(page, "Cancel");
      await expect(page.getByText("The payment was canceled or not finished.")).toBeVisible();

      await goToEsewa(page);
      await page.reload();
      await press(page, "Pay");
      await heading(page, "Payment received");
      await page.goto(payment.checkout_url);
      await heading(page, "Payment received");
      expect((await merchant.live(`GET /payments/${payment.id}`)).attempts.map(({ status }) => status)).toEqual([
        "pending",
        "failed",
        "succeeded",
      ]);
    });

    test("an expired, a canceled and an unknown payment each say what to do", async ({ page, instance, shop }) => {
      const merchant = await newMerchant(instance);
      await merchant.test("POST /webhook_endpoints", { url: shop.url });
      const expiring = await merchant.test("POST /payments", { amount: 500, expires_in: 1, cancel_url: shop.url });
      await shop.waitFor();
      await page.goto(expiring.checkout_url);
      await heading(page, "This payment has expired");
      await follow(page, "Return to Himal Tea");
      await expect(page).toHaveURL(/status=expired/);

      const canceled = await merchant.test(
        `POST /payments/${(await merchant.test("POST /payments", { amount: 500 })).id}/cancel`,
      );
      await page.goto(canceled.checkout_url);
      await expect(page.getByText("Ask Himal Tea for a new link.")).toBeVisible();

      expect((await page.goto(`${instance.url}/pay/pay_unknown`)).status()).toBe(404);
      await heading(page, "Payment not found");
    });
  });
}

test("a provider that the merchant chose skips the choice, and Back does not bounce", async ({ page, instance }) => {
  const payment = await (await newMerchant(instance)).test("POST /payments", { amount: 500, provider: "esewa" });
  await page.goto(payment.checkout_url, { waitUntil: "commit" });
  await heading(page, "eSewa simulator");
  await page.goto(payment.checkout_url);
  await expect(page.getByText("Already paid? Do not pay again.")).toBeVisible();
});
