import { Webhook } from "standardwebhooks";
import { expect, fillIn, follow, heading, openSection, press, signUp, test } from "./support/fixtures";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a new merchant takes a payment and is told of it", async ({ page, instance, shop }) => {
      const { dashboard } = await signUp(page, instance);

      await openSection(page, "Webhooks");
      await fillIn(page, { "Endpoint URL": `${shop.url}/webhooks` });
      await press(page, "Add endpoint");
      const secret = await page.getByText(/^whsec_/).textContent();

      await openSection(page, "Payments");
      await follow(page, "Create payment");
      await page.getByText("Customer, tax, expiry and more").click();
      await fillIn(page, {
        Amount: "1,5",
        Tax: "Rs. 130",
        Description: "चिया <b>500 g</b>",
        "Return address": `${shop.url}/thanks?order=7`,
      });
      await press(page, "Create payment");
      await expect(page.getByText("Amount has a comma or a space in an unclear place")).toBeVisible();
      await fillIn(page, { Amount: "रु १,०००" });
      await press(page, "Create payment");
      await heading(page, "Rs 1,130.00");

      await page.getByRole("link", { name: /\/pay\// }).click();
      await heading(page, "Pay Himal Tea");
      await expect(page.getByText("चिया <b>500 g</b>")).toBeVisible();
      await expect(page.getByText("Rs 130.00", { exact: true })).toBeVisible();
      await press(page, "Pay with eSewa");
      if (!javaScriptEnabled) await press(page, "Continue to eSewa");
      await heading(page, "eSewa simulator");
      await press(page, "Pay");
      await heading(page, "The shop");

      const { body, headers } = await shop.waitFor();
      const event = new Webhook(secret).verify(body, headers);
      expect(event).toMatchObject({ type: "payment.succeeded", is_test: true, data: { total_amount: 113_000 } });
      expect(page.url()).toBe(`${shop.url}/thanks?order=7&payment_id=${event.data.id}&status=succeeded`);

      await page.goto(dashboard("test", "/payments"));
      await expect(page.getByRole("row", { name: /Rs 1,130.00 Succeeded/ })).toBeVisible();
      await follow(page, "Rs 1,130.00");
      await expect(page.getByText("Rs 1,130.00 came in through eSewa.")).toBeVisible();
      await press(page, "Re-check");
      await expect(page.getByText("The provider says: COMPLETE.")).toBeVisible();

      await page.getByText("Technical details").click();
      await follow(page, `${shop.url}/webhooks`);
      await press(page, "Replay");
      await shop.waitFor(() => shop.posts.length === 2);
      expect(shop.posts[1].headers["webhook-id"]).toBe(event.id);
    });
  });
}
