// What a shopper and a shop's manager do in a browser.
import { press } from "@/e2e/support/fixtures";
import { expect, php, site } from "./fixtures";
import { STOCK } from "./orders";

const BILLING = {
  first_name: "Sita",
  last_name: "Rai",
  address_1: "Jhamsikhel",
  city: "Lalitpur",
  phone: "9841234567",
};

export const CHECKOUTS = {
  classic: { field: "#billing_", email: "#billing_email", place: "#place_order" },
  block: { field: "#billing-", email: "#email", place: ".wc-block-components-checkout-place-order-button" },
};

export async function openCheckout(page, kind, price = "450") {
  const url = await php("useCheckout", kind);
  await page.goto(`${url}&add-to-cart=${await php("addProduct", price, STOCK)}`);
  await expect(page.locator(CHECKOUTS[kind].email)).toBeVisible();
}

export async function fillBilling(page, kind) {
  // The block saves the address by itself, and drops a click on its button while it does.
  const saved = kind === "block" && page.waitForResponse((one) => one.request().postData()?.includes(BILLING.phone));
  await page.locator(CHECKOUTS[kind].email).fill("sita@example.com");
  for (const [name, value] of Object.entries(BILLING)) await page.locator(CHECKOUTS[kind].field + name).fill(value);
  await page.locator(`${CHECKOUTS[kind].field}phone`).blur();
  await saved;
}

export const placeOrder = (page, kind) => page.locator(CHECKOUTS[kind].place).click();

export async function payAtEsewa(page) {
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await page.waitForURL(/order-received/);
}

export async function openAdmin(page, url) {
  await page.context().addCookies((await php("signIn")).map((cookie) => ({ ...cookie, url: site.url })));
  await page.goto(new URL(url, `${site.url}/wp-admin/`).href);
}

export const SETTINGS = "admin.php?page=wc-settings&tab=checkout&section=bhuktani";

async function submit(page, button) {
  await Promise.all([page.waitForEvent("load"), button.click()]);
}

export async function saveSettings(page, fields) {
  for (const [name, value] of Object.entries(fields)) await page.locator(`#woocommerce_bhuktani_${name}`).fill(value);
  await submit(page, page.getByRole("button", { name: "Save changes" }));
}

export async function checkPaymentNow(page) {
  await page.locator("[name=wc_order_action]").selectOption({ label: "Check payment now" });
  await submit(page, page.locator("button.wc-reload"));
}
