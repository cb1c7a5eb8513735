import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { openAccount } from "@/scripts/harness/accounts";
import { apiClient, expect, fillIn, heading, PASSWORD, press, signUp, test } from "./support/fixtures";

function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

test("planted secrets appear in no bundle, page, RSC payload or log", async ({ page, instance, shop }) => {
  const { dashboard } = await signUp(page, instance);
  // Each answer passes through here, because the browser forgets a body once it has moved on.
  const seen = [];
  const record = () =>
    page.route("**/*", async (route) => {
      if (route.request().isNavigationRequest()) return route.continue();
      const response = await route.fetch({ maxRedirects: 0 });
      seen.push(await response.text());
      await route.fulfill({ response });
    });

  await page.goto(dashboard("live", "/keys"));
  await press(page, "Create key");
  const key = await page.getByText(/^sk_live_\w{40}$/).textContent();
  const api = apiClient(instance, key);
  const endpoint = await api("POST /webhook_endpoints", { url: shop.url });
  const account = await openAccount("esewa", instance.providers.esewa.store);

  await page.goto(dashboard("live", "/providers"));
  await record();
  await page.getByText("Set up eSewa").click();
  await fillIn(page, {
    "Product code": "EPAYTEST",
    "Secret key": account.secret_key,
    "Your Bhuktani password": PASSWORD,
  });
  await press(page, "Save eSewa credentials");
  await expect(page.getByText("is eSewa's public test value")).toBeVisible();
  await fillIn(page, { "Product code": account.product_code });
  await press(page, "Save eSewa credentials");
  await expect(page.getByText("Saved. New payments use these credentials.")).toBeVisible();

  const payment = await api("POST /payments", { amount: 50_000 });
  await page.goto(payment.checkout_url);
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await heading(page, "Payment received");
  seen.push(await page.content());
  await shop.waitFor();
  await page.unrouteAll({ behavior: "ignoreErrors" });

  // Every dashboard page that a link leads to, as HTML and as an RSC payload.
  const pages = new Set([payment.checkout_url, dashboard("live", "/payments")]);
  for (const url of pages) {
    const html = await (await page.request.get(url)).text();
    seen.push(html, await (await page.request.get(url, { headers: { RSC: "1" } })).text());
    for (const [, href] of html.matchAll(/href="(\/dashboard\/[^"?]+\/live\/[^"?]+)"/g)) pages.add(instance.url + href);
  }
  expect([...pages]).toEqual(
    expect.arrayContaining([
      dashboard("live", `/webhooks/${endpoint.id}`),
      dashboard("live", `/payments/${payment.id}`),
    ]),
  );

  const dataDir = instance.settings.BHUKTANI_DATA_DIR;
  const generated = Object.values(JSON.parse(readFileSync(path.join(dataDir, "secrets.json"), "utf8"))).flat();
  const built = [...filesUnder(".next/static"), path.join(dataDir, "postgres.log")].map((file) =>
    readFileSync(file, "utf8"),
  );
  const everything = [...seen, ...built, instance.output].join("\n");
  expect(everything).toContain(account.product_code);
  for (const secret of [account.secret_key, key, endpoint.secret.slice(6), PASSWORD, ...generated])
    expect(everything.includes(secret), secret).toBe(false);
});
