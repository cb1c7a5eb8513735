import { rm } from "node:fs/promises";
import path from "node:path";
import { startMailServer } from "@/scripts/harness/mail-server";
import { startDevice } from "@/testing/push";
import { expect, fillIn, heading, newMerchant, PASSWORD, press, signUp, test } from "./support/fixtures";
import { freshSettings, startInstance } from "./support/instance";

/** Chromium's own would call Google. This one hands the page a subscription at the test's push service. */
function standInForPushService({ endpoint, p256dh, auth_secret }) {
  const subscription = { endpoint, toJSON: () => ({ keys: { p256dh, auth: auth_secret } }) };
  Notification.requestPermission = async () => "granted";
  PushManager.prototype.getSubscription = async () => (sessionStorage.subscribed ? subscription : null);
  PushManager.prototype.subscribe = async () => {
    sessionStorage.subscribed = "yes";
    return subscription;
  };
}

test("a seller with no server turns alerts on, sees a payment arrive, and a shopper stops their messages", async ({
  page,
}) => {
  test.setTimeout(120_000);
  await using resources = new AsyncDisposableStack();
  const [mail, settings] = [await startMailServer(resources), await freshSettings()];
  resources.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const device = resources.adopt(await startDevice(), (own) => own.close());
  const instance = resources.adopt(await startInstance({ ...settings, ...mail.env }), (own) => own.stop());
  await page.addInitScript(standInForPushService, device.fields);

  const { email } = await signUp(page, instance, "First Shop");
  await press(page, "Email me");
  await expect(page.getByText(`We sent a link to ${email}.`)).toBeVisible();
  await page.goto(/http\S+\/confirm\/\w+/.exec((await mail.waitFor(() => true)).text)[0]);
  await press(page, "Confirm");
  await heading(page, "Confirmed");

  const merchant = await newMerchant(instance, ["--owner", email]);
  await mail.waitFor(({ subject }) => subject.startsWith("Security: A live key"));
  const dashboard = (rest) => `${instance.url}/dashboard/${merchant.merchant_id}${rest}`;
  const saved = await instance.cli(
    ["channel", "set", "--merchant", merchant.merchant_id, "--channel", "email"],
    '{"to": ["shop@example.com"]}',
  );
  expect(JSON.parse(saved.stdout)).toMatchObject({ channel: "email", to: ["shop@example.com"] });

  await page.goto(dashboard("/live/alerts"));
  await press(page, "Notify this device");
  await page.getByRole("listitem").filter({ hasText: "Chrome" }).getByRole("button", { name: "Send a test" }).click();
  await expect(page.getByText("The test was accepted")).toBeVisible();
  expect(device.pushes).toMatchObject([{ notification: { title: "This is a test. Messages reach you here." } }]);

  const summary = page.getByRole("group", { name: /What reaches Chrome/ });
  await summary.getByLabel("Daily summary").check();
  await expect(summary.getByText("Saved.")).toBeVisible();
  await page.reload();
  await expect(summary.getByLabel("Daily summary")).toBeChecked();

  await page.getByText("Connect Sparrow SMS").click();
  await fillIn(page, { Token: "good-token", "Sender name": "HimalTea", "Your Bhuktani password": PASSWORD });
  await page.locator("details[open]").getByRole("button", { name: "Save" }).click();
  await press(page, "Check the account");
  await expect(page.getByText("Credit left: 420.")).toBeVisible();
  expect(await page.content()).not.toContain("good-token");

  // Home also refreshes on a timer, which must not be what shows the payment.
  await page.addInitScript(() => {
    window.setInterval = () => 0;
  });
  const stream = page.waitForResponse(/\/test\/arrivals$/);
  await page.goto(dashboard("/test"));
  expect((await stream).headers()).not.toHaveProperty("content-encoding");
  const customer = { name: "Sita Rai", phone: "9812345678" };
  const { id } = await merchant.test("POST /payments", { amount: 113_000, send_receipt: true, customer });
  await merchant.test(`POST /sandbox/payments/${id}/pay`, {});
  await expect(page.getByText("Rs 1,130.00 just came in")).toBeVisible();
  await expect(page.locator("section").getByText("Sita Rai")).toBeVisible();

  await page.goto(dashboard("/test/messages?channel=sms"));
  await page.getByRole("link", { name: "+9779812345678" }).click();
  await expect(page.getByText("charged as 1 part.")).toBeVisible();
  await page.goto(/http\S+/.exec(await page.locator("figure p").textContent())[0]);
  await page.getByRole("link", { name: "Stop these messages" }).click();
  await press(page, "Stop them");
  await heading(page, "Messages are stopped");
});
