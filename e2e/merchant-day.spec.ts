import { readFileSync } from "node:fs";
import sharp from "sharp";
import {
  confirm,
  expect,
  fillIn,
  follow,
  heading,
  openSection,
  PASSWORD,
  press,
  signUp,
  test,
} from "./support/fixtures";

test("a merchant with no developer sells by link, finds the payment, refunds a part, exports, and brings in a colleague", async ({
  page,
  instance,
  browser,
}) => {
  await page.goto(instance.url);
  await follow(page, "Create an account");
  await heading(page, "Create an account");
  const { email } = await signUp(page, instance);

  await openSection(page, "Business");
  await fillIn(page, { PAN: "123456789", "Contact phone": "01-4412345" });
  await press(page, "Save profile");
  await expect(page.getByText("Saved.")).toBeVisible();
  // Noise does not compress, so this is as large as a phone's photo.
  const create = {
    width: 1000,
    height: 1000,
    channels: 3,
    background: "red",
    noise: { type: "gaussian", mean: 128, sigma: 60 },
  };
  await page
    .getByLabel("Picture")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: await sharp({ create }).png().toBuffer() });
  await press(page, "Upload logo");
  await expect(page.getByAltText("Your logo")).toHaveJSProperty("naturalWidth", 256);

  await openSection(page, "Payment links");
  await follow(page, "Create link");
  await fillIn(page, { "Product name": "Ilam tea", Price: "Rs 1,000", "Most in one order": "3", "Stock left": "2" });
  await page.getByLabel("VAT", { exact: true }).selectOption("Add 13% to the price");
  await press(page, "Create link");
  await expect(page.getByRole("img", { name: "QR code of this link" })).toBeVisible();
  const url = await page.getByRole("link", { name: /\/pay\/link\// }).textContent();
  for (const app of ["WhatsApp", "Viber"])
    expect(await page.getByRole("link", { name: app }).getAttribute("href")).toContain(encodeURIComponent(url));

  const shopper = await browser.newPage();
  await shopper.goto(url);
  await fillIn(shopper, { "How many? (up to 2)": "2", "Your name": "Sita Gurung", "Mobile number": "9812345678" });
  await press(shopper, "Continue to payment");
  await press(shopper, "Pay with eSewa");
  await press(shopper, "Pay");
  await expect(shopper.getByText("Himal Tea · PAN 123456789 · 01-4412345")).toBeVisible();
  await shopper.goto(url);
  await expect(shopper.getByText("Sold out.")).toBeVisible();

  await page.getByLabel("Search everything").fill("+977 981 2345678");
  await page.keyboard.press("Enter");
  await heading(page, "Payments");
  const download = page.waitForEvent("download");
  await follow(page, "Export as CSV");
  expect(readFileSync(await (await download).path(), "utf8")).toContain('"2260.00"');

  await follow(page, "Rs 2,260.00");
  await page.getByText("Refund this payment").click();
  await fillIn(page, { "Refund amount": "1,130" });
  await confirm(page, "Refund");
  await expect(page.getByText("Requires action")).toBeVisible();
  await openSection(page, "Home");
  await expect(page.getByRole("row", { name: /eSewa Rs 2,260.00/ })).toBeVisible();
  await page.getByRole("link", { name: /Rs 1,130.00 is yours to pay back/ }).click();
  await fillIn(page, { "Transfer reference": "Wallet transfer 77" });
  await confirm(page, "Record as paid back");
  await expect(page.getByText("Partially refunded")).toBeVisible();

  await openSection(page, "Team");
  await press(page, "Create invitation");
  const colleague = shopper;
  await colleague.goto(await page.getByText(/\/invite\//).textContent());
  await follow(colleague, "Create an account");
  await heading(colleague, "Create an account");
  await fillIn(colleague, { Email: `colleague-${email}`, Password: PASSWORD });
  await press(colleague, "Sign up");
  await press(colleague, "Accept invitation");
  await openSection(colleague, "Payments");
  await follow(colleague, "Rs 2,260.00");
  await heading(colleague, "Rs 2,260.00");
  await expect(colleague.getByText("Refund this payment")).toHaveCount(0);
  await colleague.close();

  await openSection(page, "Audit log");
  await expect(page.getByRole("row", { name: new RegExp(`Refund completed.*${email}`) })).toBeVisible();
  await expect(page.getByRole("row", { name: /Member joined/ })).toBeVisible();
});

test("a connectIPS certificate is uploaded as a file, and its expiry and return addresses are shown", async ({
  page,
  instance,
}) => {
  const { dashboard, merchantId } = await signUp(page, instance);
  await page.goto(dashboard("live", "/providers"));
  await page.getByText("Set up connectIPS").click();
  const form = page.locator("form", { hasText: "Save connectIPS credentials" });
  await expect(form.getByText(`${instance.url}/callbacks/connectips/${merchantId}/failure`)).toBeVisible();
  const values = {
    merchant_id: "901",
    app_id: "MER-901-APP-1",
    app_name: "Himal",
    password: "api",
    pfx_password: "wrong",
    your_password: PASSWORD,
  };
  for (const [name, value] of Object.entries(values)) await form.locator(`[name=${name}]`).fill(value);
  await form.locator("[name=pfx]").setInputFiles("server/providers/connectips/fixtures/rc2.pfx");
  await press(page, "Save connectIPS credentials");
  await expect(form.locator("[name=pfx_password]")).toHaveAttribute("aria-invalid", "true");
  await form.locator("[name=pfx_password]").fill("123");
  await press(page, "Save connectIPS credentials");
  await expect(page.getByText(/The certificate expires/)).toBeVisible();
  await press(page, "Test connection");
  await expect(page.getByText(/connectIPS refused the saved credentials/)).toBeVisible();
});
