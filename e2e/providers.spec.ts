import { openAccount } from "@/scripts/harness/accounts";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { expect, heading, newMerchant, press, test } from "./support/fixtures";

/** Those that a shopper goes to. e2e/counter.spec.ts has the ones that are scanned. */
const WITH_PAGES = REAL_PROVIDERS.filter(({ method }) => method !== "qr");

async function connectAll(instance, { merchant_id }) {
  for (const { name } of WITH_PAGES) {
    const returnUrl = `${instance.url}/callbacks/${name}/${merchant_id}`;
    const account = await openAccount(name, instance.providers[name].store, { returnUrl });
    const saved = await instance.cli(
      ["credentials", "set", "--merchant", merchant_id, "--mode", "live", "--provider", name],
      JSON.stringify(account),
    );
    expect(saved.code, saved.stderr).toBe(0);
  }
}

let merchant;
test.beforeAll(async ({ instance }) => {
  merchant = await newMerchant(instance);
  await connectAll(instance, merchant);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 640 } });

    async function goTo(page, { label, method }) {
      await press(page, method === "card" ? "Pay by card" : `Pay with ${label}`);
      if (!javaScriptEnabled) {
        // A provider that takes a form needs one more press. One that takes a redirect does not.
        const onward = page.getByRole("button", { name: `Continue to ${label}` });
        await expect(onward.or(page.getByRole("heading", { name: `${label} simulator` }))).toBeVisible();
        if (await onward.isVisible()) await onward.click();
      }
      await heading(page, `${label} simulator`);
    }

    for (const mode of ["test", "live"]) {
      for (const [index, provider] of WITH_PAGES.entries()) {
        const first = WITH_PAGES.at(index - 1);
        test(`a ${mode} shopper cancels at ${first.label} and pays with ${provider.label}`, async ({
          page,
          instance,
        }) => {
          const payment = await merchant[mode]("POST /payments", { amount: 113_050, description: "इलाम चिया, size=२" });
          await page.goto(payment.checkout_url);
          await goTo(page, first);
          await press(page, "Cancel");
          await expect(page.getByText("The payment was canceled or not finished.")).toBeVisible();

          await goTo(page, provider);
          expect(new URL(page.url()).origin).toBe(
            mode === "live" ? instance.providers[provider.name].url : instance.url,
          );
          await expect(page.getByText("Rs 1,130.50")).toBeVisible();
          await press(page, "Pay");
          await heading(page, "Payment received");
          expect(await merchant[mode](`GET /payments/${payment.id}`)).toMatchObject({
            status: "succeeded",
            provider: provider.name,
            attempts: [{ status: "failed" }, { status: "succeeded" }],
          });
        });
      }
    }
  });
}
