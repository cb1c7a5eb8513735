import { rmSync } from "node:fs";
import path from "node:path";
import { withClient } from "@/server/platform/db/client";
import { SUPERUSER } from "@/server/platform/embedded/postgres";
import { startHostedAuth } from "@/testing/hosted-auth";
import { listen } from "@/testing/servers";
import { expect, fillIn, follow, heading, newMerchant, PASSWORD, press, test } from "./support/fixtures";
import { freshSettings, startInstance } from "./support/instance";
import { startProject } from "./support/outside";

test("on a project, a newcomer confirms by email, and an outage of Auth stops no payment and signs nobody out", async ({
  page,
}) => {
  // It starts a project once, and Bhuktani three times.
  test.slow();
  await using resources = new AsyncDisposableStack();
  const keep = (started) => resources.adopt(started, () => started.stop());
  const local = await freshSettings();
  resources.defer(() => rmSync(path.dirname(local.BHUKTANI_DATA_DIR), { recursive: true }));
  const url = `http://127.0.0.1:${local.PORT}`;
  const project = keep(await startProject(url));
  const superuserUrl = project.postgres.url(SUPERUSER);
  const lite = { url: project.env.SUPABASE_URL, publishableKey: project.env.SUPABASE_PUBLISHABLE_KEY };
  const auth = await startHostedAuth({ lite, superuserUrl, siteUrl: url });
  resources.defer(auth.close);
  const settings = { ...local, ...project.env, SUPABASE_URL: auth.url };
  const login = { Email: "sita@example.com", Password: PASSWORD };

  const first = keep(await startInstance(settings));
  await page.goto(`${url}/sign-up`);
  await fillIn(page, login);
  await press(page, "Sign up");
  await expect(page.getByText("We sent a link")).toBeVisible();
  await page.goto(auth.mails[0].link);
  await fillIn(page, { Password: PASSWORD });
  await page.screenshot({ path: test.info().outputPath("confirm.png"), caret: "initial" });
  await press(page, "Confirm and continue");
  await heading(page, "Name your business");
  await page.goto("about:blank");
  await first.stop();

  // The token runs out, the user is as version 1's `move` left them, and the next start finds no Auth.
  const [cookie] = (await page.context().cookies()).filter(({ name }) => name === `bhuktani-auth${local.PORT}`);
  const session = { ...JSON.parse(Buffer.from(cookie.value.slice("base64-".length), "base64url")), expires_at: 1 };
  await page
    .context()
    .addCookies([{ ...cookie, value: `base64-${Buffer.from(JSON.stringify(session)).toString("base64url")}` }]);
  await withClient(superuserUrl, (client) =>
    client.query("update auth.users set raw_app_meta_data = to_jsonb(raw_app_meta_data::text)"),
  );
  const hangsUp = await listen((request) => request.socket.destroy());
  resources.defer(hangsUp.close);
  const down = keep(await startInstance({ ...settings, SUPABASE_URL: hangsUp.url }));
  await down.waitFor(/nobody can sign in[\s\S]*repaired users/);

  const merchant = await newMerchant(down, ["--owner", login.Email]);
  await page.goto((await merchant.test("POST /payments", { amount: 500 })).checkout_url);
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await heading(page, "Payment received");
  await page.goto(`${url}/sign-in`);
  await fillIn(page, login);
  await press(page, "Sign in");
  await expect(page.getByText("Sign-in is unavailable right now.")).toBeVisible();
  await page.goto(`${url}/dashboard/${merchant.merchant_id}/test/payments`);
  await heading(page, "Sign-in is unavailable");
  await page.screenshot({ path: test.info().outputPath("unavailable.png") });
  await down.stop();

  keep(await startInstance({ ...settings, BHUKTANI_SIGN_UP: "invited" }));
  await follow(page, "Try again");
  await expect(page.getByRole("row", { name: /Rs 5.00 Succeeded/ })).toBeVisible();
  await press(page, "Sign out");
  await heading(page, "Sign in");
  await expect(page.getByRole("link", { name: "Create an account" })).toHaveCount(0);
  await page.goto(`${url}/sign-up`);
  await heading(page, "Sign-up is by invitation");
  await follow(page, "Sign in");
  await heading(page, "Sign in");
  await fillIn(page, login);
  await press(page, "Sign in");
  await page.waitForURL(/\/dashboard\/mer_/);
  await page.close();
});
