import sharp from "sharp";
import { LANGUAGES } from "@/lib/language/languages";
import { expect, fillIn, follow, heading, newMerchant, PASSWORD, press, test } from "./support/fixtures";

const PHONE = { viewport: { width: 360, height: 740 } };
const choose = (page, name) => page.getByRole("radio", { name }).check();

test.describe("on a phone, in Nepali", () => {
  const NEPALI_PHONE = { ...PHONE, locale: "ne-NP" };
  test.use(NEPALI_PHONE);
  const t = LANGUAGES.ne;

  test("a seller goes from sign-up to a shipped order with a variant, a photo and a delivery charge", async ({
    page,
    browser,
    instance,
  }) => {
    await page.goto(`${instance.url}/sign-up`);
    await page.locator("[name=email]").fill(`${crypto.randomUUID()}@example.com`);
    await page.locator("[name=password]").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await page.locator("[name=name]").fill("सीता बुटिक");
    await page.keyboard.press("Enter");
    await page.waitForURL(/\/dashboard\/mer_/);

    await follow(page, t("Links"));
    await follow(page, t("Create link"));
    await heading(page, t("Create link"));
    await press(page, t("Add a variant"));
    await fillIn(page, {
      [t("Product name")]: "ढाका कुर्ता",
      [t("Price")]: "१,५००",
      [t("Size or colour")]: "M",
      [t("Stock left")]: "२",
    });
    // Noise does not compress, so this is past the server's limit, as a good camera's photo is. It was taken sideways.
    const create = {
      width: 3000,
      height: 2000,
      channels: 3,
      background: "red",
      noise: { type: "gaussian", mean: 128, sigma: 60 },
    };
    const buffer = await sharp({ create }).withMetadata({ orientation: 6 }).jpeg({ quality: 98 }).toBuffer();
    expect(buffer.length).toBeGreaterThan(5 * 1024 * 1024);
    await page
      .getByLabel(t("Photo"), { exact: true })
      .setInputFiles({ name: "kurta.jpg", mimeType: "image/jpeg", buffer });
    await expect(page.locator("input[type=file]:valid")).toBeVisible();
    await press(page, t("Add a delivery option"));
    await fillIn(page, { [t("Area or method")]: "उपत्यकाबाहिर", [t("Delivery charge")]: "150" });
    await press(page, t("Create link"));
    const url = await page.getByRole("link", { name: /\/pay\/link\// }).textContent();

    const shopper = await browser.newPage({ ...NEPALI_PHONE, javaScriptEnabled: false });
    await shopper.goto(url);
    await expect(shopper.getByRole("img", { name: "ढाका कुर्ता" })).toHaveJSProperty("naturalHeight", 960);
    await choose(shopper, /^M/);
    await fillIn(shopper, {
      [t("Your name")]: "गीता राई",
      [t("Mobile number")]: "९८१२३४५६७८",
      [t("Delivery address")]: "धरान",
    });
    await press(shopper, t("Continue to payment"));
    await follow(shopper, t("Change order"));
    await expect(shopper.getByLabel(t("Mobile number"))).toHaveValue("9812345678");
    await fillIn(shopper, { [t("Delivery address")]: "लेकसाइड, पोखरा" });
    await press(shopper, t("Continue to payment"));
    await expect(shopper.getByText("लेकसाइड, पोखरा")).toBeVisible();
    await press(shopper, t("Pay with {provider}", { provider: "Khalti" }));
    await press(shopper, "Pay");
    await heading(shopper, t("Payment received"));
    await expect(shopper.getByText(t.money(165_000)).first()).toBeVisible();

    await follow(page, t("Orders"));
    const order = page.getByRole("listitem").filter({ hasText: "गीता राई" });
    await expect(order).toContainText(/ढाका कुर्ता M.*लेकसाइड, पोखरा/);
    await expect(order.getByRole("link", { name: "9812345678" })).toHaveAttribute("href", "tel:9812345678");
    await press(page, t("Mark as packed"));
    await press(page, t("Undo"));
    await expect(order).toBeVisible();
    await page.getByLabel(t("Select all")).check();
    await page
      .getByRole("button", { name: t("Mark as packed") })
      .first()
      .click();
    await follow(page, `${t("Packed")} ${t.count(1)}`);
    await fillIn(page, { [t("Courier and tracking number")]: "NCM 4471" });
    await press(page, t("Mark as shipped"));
    await expect(page.getByRole("link", { name: `${t("Shipped")} ${t.count(1)}` })).toBeVisible();

    await shopper.goto(url);
    await follow(shopper, t("You have paid: see the receipt"));
    await expect(shopper.locator("[aria-current=step]")).toHaveText(t("Shipped"));
    await expect(shopper.getByText("NCM 4471")).toBeVisible();
    // Whoever is shown the receipt learns nothing of the shopper, from it or from its id.
    for (const shown of [shopper.url(), `${url}?change=${shopper.url().split("/").at(-1)}&again=1`])
      expect(await (await fetch(shown)).text()).not.toMatch(/गीता|9812345678|लेकसाइड/);
    await shopper.close();
  });
});

const KURTA = { name: "Kurta", amount: 150_000, variants: [{ name: "M", stock: 1 }, { name: "L" }], collect: ["name"] };

for (const javaScriptEnabled of [true, false]) {
  test(`two browsers race for the last of a size and get one sale, with JavaScript ${javaScriptEnabled ? "on" : "off"}`, async ({
    browser,
    instance,
  }) => {
    const api = (await newMerchant(instance)).test;
    const link = await api("POST /payment_links", KURTA);
    const pages = [await browser.newPage({ javaScriptEnabled }), await browser.newPage({ javaScriptEnabled })];
    for (const page of pages) {
      await page.goto(link.url);
      await choose(page, /^M/);
      await fillIn(page, { "Your name": "Sita" });
    }
    await Promise.all(pages.map((page) => press(page, "Continue to payment")));
    for (const page of pages)
      await page.getByText(/Choose how to pay|Someone else has just taken the last M\./).waitFor();
    const [winner, loser] = pages[0].url() === link.url ? pages.toReversed() : pages;

    await expect(loser.getByRole("radio", { name: /^M/ })).toBeDisabled();
    await expect(loser.getByLabel("Your name")).toHaveValue("Sita");
    await press(winner, "Pay with Khalti");
    await press(winner, "Pay");
    await heading(winner, "Payment received");
    await loser.goto(link.url);
    await expect(loser.getByRole("radio", { name: "M Sold out" })).toBeDisabled();
    expect((await api("GET /payments")).data).toMatchObject([{ status: "succeeded", variant: "M" }]);
    for (const page of pages) await page.close();
  });
}

test("a shopper who left for a provider is sent to check that first, and finds that provider on top", async ({
  page,
  instance,
}) => {
  const link = await (await newMerchant(instance)).test("POST /payment_links", {
    name: "Tea",
    amount: 50_000,
    vat: true,
  });
  await page.goto(link.url);
  await press(page, "Continue to payment");
  await expect(page.getByText("VAT 13%")).toBeVisible();
  await press(page, "Pay with Fonepay");
  await heading(page, "Fonepay simulator");

  await page.goto(link.url);
  await expect(page.getByRole("button", { name: "Continue to payment" })).toHaveCount(0);
  await follow(page, "Check my payment");
  await expect(page.getByRole("button").first()).toHaveText("Fonepay");
  await expect(page.getByRole("button").first()).toHaveAccessibleDescription("Last used");
});

test("a receipt prints once when asked, and its headline follows a refund", async ({ page, instance }) => {
  const api = (await newMerchant(instance)).test;
  const { id, checkout_url } = await api("POST /payments", { amount: 50_000, tax_amount: 5000 });
  await api(`POST /sandbox/payments/${id}/pay`);
  await page.addInitScript(() => {
    window.print = () => sessionStorage.setItem("prints", String(Number(sessionStorage.getItem("prints")) + 1));
  });
  await page.goto(checkout_url);
  await expect(page.getByText("Tax", { exact: true })).toBeVisible();
  await follow(page, "Print");
  await page.waitForFunction(() => sessionStorage.getItem("prints"));

  for (const [amount, headline] of [
    [10_000, "This payment was partly refunded"],
    [45_000, "This payment was refunded"],
  ]) {
    const refund = await api("POST /refunds", { payment_id: id, amount, manual: true });
    await api(`POST /refunds/${refund.id}/complete`, { provider_reference: "Cash" });
    await page.reload();
    await heading(page, headline);
  }
  expect([page.url(), await page.evaluate(() => sessionStorage.getItem("prints"))]).toEqual([checkout_url, "1"]);
});
