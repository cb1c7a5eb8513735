import { actAtProvider, visit } from "@/testing/shopper";
import {
  apiClient,
  expect,
  fillIn,
  follow,
  heading,
  openSection,
  PASSWORD,
  press,
  sayYes,
  signUp,
  test,
} from "./support/fixtures";

test("a merchant signs out, resets a forgotten password and signs in with the new one", async ({ page, instance }) => {
  const { email, dashboard } = await signUp(page, instance);
  await press(page, "Sign out");
  await heading(page, "Sign in");
  await page.goto(dashboard("test", "/keys"));
  await follow(page, "Forgot your password?");
  await heading(page, "Reset your password");
  await fillIn(page, { Email: email });
  await press(page, "Send the link");
  const [, link] = await instance.waitFor(new RegExp(`Email to ${email}.*\\n\\s+(\\S+)\\n`));

  // A mail scanner gets there first.
  for (const method of ["HEAD", "GET"]) expect((await fetch(link, { method })).status).toBe(200);
  await page.goto(link);
  await press(page, "Continue");
  await fillIn(page, { "New password": "a new password" });
  await press(page, "Save password");
  await press(page, "Sign out");
  await heading(page, "Sign in");
  await page.goto(link);
  await press(page, "Continue");
  await expect(page.getByText("That link has expired or was already used.")).toBeVisible();

  await fillIn(page, { Email: email, Password: PASSWORD });
  await press(page, "Sign in");
  await expect(page.getByText("The email or the password is wrong.")).toBeVisible();
  await fillIn(page, { Password: "a new password" });
  await press(page, "Sign in");
  await page.waitForURL(/\/dashboard\/mer_/);
});

test("a key is shown once, fills a list that refreshes, filters and pages, and can be revoked", async ({
  page,
  instance,
}) => {
  await signUp(page, instance);
  await openSection(page, "API keys");
  await press(page, "Create key");
  const key = await page.getByText(/^sk_test_\w{40}$/).textContent();
  const api = apiClient(instance, key);

  await openSection(page, "Payments");
  await expect(page.getByText("No payments yet")).toBeVisible();
  const first = await api("POST /payments", { amount: 12_345, description: "The oldest" });
  await expect(page.getByRole("row", { name: /Rs 123.45 Pending/ })).toBeVisible();
  await visit(
    (await actAtProvider(await api(`POST /payments/${first.id}/attempts`, { provider: "esewa" }), "pay")).location,
  );
  await expect(page.getByRole("row", { name: /Rs 123.45 Succeeded/ })).toBeVisible();

  for (let count = 0; count < 20; count++) await api("POST /payments", { amount: 500 });
  await follow(page, "Older");
  await expect(page.getByRole("row")).toHaveCount(2);
  await follow(page, "Newest");
  await expect(page.getByRole("row")).toHaveCount(21);
  await page.getByLabel("Status").selectOption("Succeeded");
  await expect(page).toHaveURL(/status=succeeded/);
  await expect(page.getByRole("row")).toHaveCount(2);

  await follow(page, "Live");
  await expect(page.getByText("No payments yet")).toBeVisible();
  await follow(page, "Test");
  await expect(page.getByRole("row")).toHaveCount(21);

  await openSection(page, "API keys");
  await expect(page.getByText(/Last used/)).toBeVisible();
  expect(await page.content()).not.toContain(key);
  await press(page, "Revoke");
  await sayYes(page);
  await expect(page.getByText("Revoked", { exact: true })).toBeVisible();
  expect((await fetch(`${instance.url}/api/v1/payments`, { headers: { authorization: `Bearer ${key}` } })).status).toBe(
    401,
  );
});
