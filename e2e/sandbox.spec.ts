import {
  expect,
  fillIn,
  follow,
  heading,
  newMerchant,
  openSection,
  press,
  sayYes,
  signUp,
  test,
} from "./support/fixtures";

test("a developer rehearses 3-D Secure, a hold, the clock and a reset in the browser", async ({ page, instance }) => {
  const { email } = await signUp(page, instance);
  const merchant = await newMerchant(instance, ["--owner", email]);
  const dashboard = `${instance.url}/dashboard/${merchant.merchant_id}/test`;
  const payment = await merchant.test("POST /payments", { amount: 66_666 });

  await page.goto(payment.checkout_url);
  await page.getByText("Test amounts, mobiles and cards").click();
  await expect(page.getByText("4000000000003220")).toBeVisible();
  await press(page, "Pay with Sandbox");
  await fillIn(page, { "Card number": "4000000000003220" });
  await press(page, "Pay by card");
  await page.goto(payment.checkout_url);
  await follow(page, "Finish at Sandbox");
  await press(page, "Pass the check");
  await heading(page, "Your payment is being checked");

  await page.goto(`${dashboard}/payments/${payment.id}`);
  await press(page, "Simulate its release");
  await page.getByText("Technical details").click();
  await expect(page.getByText("payment.succeeded")).toBeVisible();

  await openSection(page, "Payouts");
  await fillIn(page, { Amount: "250" });
  await press(page, "Pay out");
  await expect(page.getByRole("row", { name: /Rs 250.00 Succeeded/ })).toBeVisible();

  const idle = await merchant.test("POST /payments", { amount: 500 });
  await openSection(page, "Sandbox");
  await expect(page.getByRole("listitem").filter({ hasText: "Take a test payment" }).getByLabel("Done")).toBeVisible();
  await page.getByLabel("Advance by").selectOption("1 hour");
  await press(page, "Advance the clock");
  await expect(page.getByText("all that fell due has run")).toBeVisible();
  expect((await merchant.test(`GET /payments/${idle.id}`)).status).toBe("expired");

  await press(page, "Reset test data");
  await sayYes(page);
  await expect(page.getByText("Test mode is empty again.")).toBeVisible();
  expect((await merchant.test("GET /payments")).data).toEqual([]);
});
