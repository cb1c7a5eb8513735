import { LANGUAGES } from "@/lib/language/languages";
import { expect, fillIn, heading, PASSWORD, press, signUp, test } from "./support/fixtures";

const t = LANGUAGES.ne;

for (const javaScriptEnabled of [true, false]) {
  test.describe(`in a Nepali browser, with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ locale: "ne-NP", javaScriptEnabled });

    test("sign-in and its errors are in Nepali, until the switch is pressed", async ({ page, instance }) => {
      await page.goto(`${instance.url}/sign-in?next=/admin`);
      await fillIn(page, { [t("Email")]: "nobody@example.com", [t("Password")]: PASSWORD });
      await press(page, t("Sign in"));
      await expect(page.getByText("इमेल वा पासवर्ड मिलेन।")).toBeVisible();
      await press(page, "English");
      await heading(page, "Sign in");
      await expect(page).toHaveURL(/next=\/admin$/);
      await expect(page.locator("html")).toHaveAttribute("lang", "en");
    });

    test("an unknown page says so with a 404, and has the switch too", async ({ page, instance }) => {
      expect((await page.goto(`${instance.url}/nowhere`)).status()).toBe(404);
      await heading(page, t("Page not found"));
      await press(page, "English");
      await heading(page, "Page not found");
    });
  });
}

test("a person's language and business follow them to another browser, and a shopper's switch changes neither", async ({
  page,
  instance,
}) => {
  const { email } = await signUp(page, instance, "First Shop");
  await page.goto(`${instance.url}/new-business`);
  await fillIn(page, { "Business name": "Second Shop" });
  await press(page, "Continue");
  await page.waitForURL(/mer_/);
  const second = page.url();
  await press(page, "नेपाली");
  await expect(page.getByRole("link", { name: t("Orders"), exact: true })).toBeVisible();

  await page.context().clearCookies();
  await page.goto(`${instance.url}/pay/unknown?lang=en`);
  await page.goto(`${instance.url}/sign-in`);
  await fillIn(page, { Email: email, Password: PASSWORD });
  await press(page, "Sign in");
  await page.waitForURL(second);
  await expect(page.locator("html")).toHaveAttribute("lang", "ne");
  await expect(page.getByRole("link", { name: t("Orders"), exact: true })).toBeVisible();
});
