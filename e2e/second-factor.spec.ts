import { readFile } from "node:fs/promises";
import { TOTP } from "otpauth";
import { findViolations } from "./support/axe";
import { expect, fillIn, follow, heading, PASSWORD, press, sayYes, signUp, test } from "./support/fixtures";

const CODE = "Authentication code";
const YOUR_PASSWORD = "Your Bhuktani password";

/** Fits a phone and a desk, and has no fault that axe finds. The screenshots are for a person to look at. */
async function check(page, name) {
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
    await page.screenshot({ path: test.info().outputPath(`${name}-${width}.png`), fullPage: true, caret: "initial" });
  }
  expect(await findViolations(page), name).toEqual([]);
}

/** Answers the recovery codes, and the app's code for the step after the one that set it up. */
async function setUp(page, look = async (_name) => {}) {
  await fillIn(page, { [YOUR_PASSWORD]: PASSWORD });
  await press(page, "Set up two-step sign-in");
  await heading(page, "Scan this code");
  await look("scan");
  const app = new TOTP({ secret: (await page.locator("code").textContent()).replaceAll(" ", "") });
  await fillIn(page, { [CODE]: app.generate() });
  await press(page, "Turn on");
  await heading(page, "Save your recovery codes");
  await page.reload();
  await look("recovery-codes");
  const codes = await page.getByRole("listitem").allTextContents();
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Download")]);
  expect(await readFile(await download.path(), "utf8")).toContain(codes.join("\n"));
  await press(page, "I have saved them");
  await expect(page.getByText("10 left")).toBeVisible();
  return { codes, nextCode: () => app.generate({ timestamp: Date.now() + 30_000 }) };
}

async function signIn(page, email) {
  await heading(page, "Sign in");
  await fillIn(page, { Email: email, Password: PASSWORD });
  await press(page, "Sign in");
}

test("an owner sets it up, is asked for it at sign-in, a reset and live credentials, and an operator resets it", async ({
  page,
  instance,
}) => {
  const { email, dashboard } = await signUp(page, instance);
  await press(page, "Himal Tea");
  await page.getByRole("menuitem", { name: "Two-step sign-in" }).click();
  await heading(page, "Two-step sign-in");
  await check(page, "off");
  const { codes, nextCode } = await setUp(page, (name) => check(page, name));
  await page.getByText("Move to a new phone").click();
  await check(page, "on");
  expect((await instance.cli(["master-key", "rotate"])).code).toBe(0);

  await press(page, "Sign out");
  await signIn(page, email);
  await heading(page, "Enter your code");
  await page.goto(dashboard("live", "/providers"));
  await fillIn(page, { [CODE]: "12345" });
  await press(page, "Verify");
  await expect(page.getByText("must be the 6 digits in your app")).toBeVisible();
  await check(page, "code");
  const code = nextCode();
  await fillIn(page, { [CODE]: code });
  await press(page, "Verify");
  await heading(page, "Providers");

  const form = page.locator("form", { has: page.locator("[name=product_code]") });
  await form.evaluate((one) => one.closest("details")?.setAttribute("open", ""));
  for (const [name, value] of Object.entries({
    product_code: "NP-ES-TEA",
    secret_key: "s3cret",
    your_password: PASSWORD,
    one_time_password: code,
  }))
    await form.locator(`[name=${name}]`).fill(value);
  await press(page, "Save eSewa credentials");
  await expect(page.getByText("was already used")).toBeVisible();
  await form.getByLabel(CODE).fill(codes[0]);
  await press(page, "Save eSewa credentials");
  await expect(page.getByText("NP-ES-TEA").first()).toBeVisible();

  await press(page, "Sign out");
  await follow(page, "Forgot your password?");
  await heading(page, "Reset your password");
  await fillIn(page, { Email: email });
  await press(page, "Send the link");
  await page.goto((await instance.waitFor(new RegExp(`Email to ${email}.*\\n\\s+(\\S+)\\n`)))[1]);
  await press(page, "Continue");
  await heading(page, "Enter your code");
  await fillIn(page, { [CODE]: codes[1] });
  await press(page, "Verify");
  await heading(page, "Choose a new password");

  const reset = () => instance.cli(["second-factor", "reset", email]);
  expect(JSON.parse((await reset()).stdout)).toEqual({ email, second_factor: false });
  expect(await reset()).toMatchObject({ code: 1, stderr: expect.stringContaining("has no second factor") });
  await page.goto(dashboard("test"));
  await signIn(page, email);
  await page.waitForURL(/\/dashboard\/mer_/);
});

test("an owner requires it, a member sets it up without JavaScript, and is removed with their key", async ({
  page,
  browser,
  instance,
}) => {
  const { dashboard } = await signUp(page, instance);
  await page.goto(dashboard("test", "/team"));
  await page.getByLabel("Role", { exact: true }).selectOption("developer");
  await press(page, "Create invitation");
  const invitation = await page.getByText(/\/invite\//).textContent();

  await using context = await browser.newContext({ javaScriptEnabled: false });
  const member = await context.newPage();
  await signUp(member, instance, "Their Own Shop");
  await member.goto(invitation);
  await press(member, "Accept invitation");
  await member.goto(dashboard("test", "/keys"));
  await fillIn(member, { Name: "Website" });
  await expect(member.getByLabel("refunds:write")).toHaveCount(0);
  await member.getByLabel("payments:read").check();
  await press(member, "Create key");
  const key = await member.getByText(/^sk_test_\w{40}$/).textContent();
  const keyStatus = async () =>
    (await fetch(`${instance.url}/api/v1/payments`, { headers: { authorization: `Bearer ${key}` } })).status;

  await follow(page, "To require it, first set it up for yourself");
  await heading(page, "Two-step sign-in");
  const { nextCode } = await setUp(page);
  await page.goto(dashboard("test", "/team"));
  await page.getByText("Require it of the team").click();
  const form = page.locator("form", { has: page.locator("[name=rule]") });
  await form.getByLabel(YOUR_PASSWORD).fill(PASSWORD);
  await form.getByLabel(CODE).fill(nextCode());
  await press(page, "Require two-step sign-in");
  await expect(page.getByText("Must set up two-step")).toBeVisible();
  await check(page, "team");

  await member.goto(dashboard("test", "/payments"));
  await expect(member.getByText("Himal Tea requires two-step sign-in. Set it up to continue.")).toBeVisible();
  await setUp(member);
  await member.goto(dashboard("test", "/payments"));
  await heading(member, "Payments");

  expect(await keyStatus()).toBe(200);
  await press(page, "Remove");
  await page.getByLabel("Revoke their keys too").check();
  await check(page, "remove");
  await sayYes(page);
  await expect(page.getByRole("button", { name: "Remove", exact: true })).toHaveCount(0);
  expect(await keyStatus()).toBe(401);
});
