import { generateKeyPairSync } from "node:crypto";
import { rm } from "node:fs/promises";
import path from "node:path";
import { buildSync } from "esbuild";
import getPort from "get-port";
import { createClient, verifyWebhook } from "@/sdk/src/index";
import { ROUTES } from "@/server/runtime/api/routes";
import { findViolations } from "./support/axe";
import { expect, heading, newMerchant, test } from "./support/fixtures";
import { freshSettings, runCli, spawnCli, startInstance } from "./support/instance";

test("the reference shows every route to anyone, loads nothing from elsewhere, and fits a phone", async ({
  page,
  instance,
}) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${instance.url}/docs`);
  await heading(page, "API reference");
  expect(await page.getByRole("heading", { level: 3 }).allTextContents()).toEqual(
    expect.arrayContaining(ROUTES.map(({ summary }) => summary)),
  );
  expect([...origins]).toEqual([instance.url]);
  await expect(page.locator("#getting-started pre").filter({ hasText: /^curl/ })).toHaveCount(3);

  await page.setViewportSize({ width: 360, height: 740 });
  const { width, deadLinks } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    deadLinks: [...document.querySelectorAll('a[href^="#"]')]
      .map((link) => link.hash.slice(1))
      .filter((id) => !document.getElementById(id)),
  }));
  expect([width, deadLinks]).toEqual([360, []]);
  expect(await findViolations(page)).toEqual([]);
});

test("listen forwards what trigger causes, and loses nothing while the server restarts", async ({ shop }) => {
  await using resources = new AsyncDisposableStack();
  const settings = await freshSettings();
  resources.defer(() => rm(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true }));
  const first = resources.adopt(await startInstance(settings), (started) => started.stop());
  const { test_key, live_key } = await newMerchant(first);
  const developer = { BHUKTANI_URL: first.url, BHUKTANI_API_KEY: test_key };
  const trigger = async (type, ...flags) =>
    JSON.parse((await runCli(developer, ["trigger", type, "--json", ...flags])).stdout);
  const flags = ["--forward-to", shop.url, "--events", "payment.failed,refund.*"];
  const listener = resources.adopt(spawnCli(developer, ["listen", ...flags]), (started) => started.stop());
  const [secret] = await listener.waitFor(/whsec_\S+/);
  const before = await trigger("refund.succeeded");
  await shop.waitFor();

  // The event is made through another port, where the listener cannot have seen it.
  await first.stop();
  await listener.waitFor(/Trying again/);
  const elsewhere = resources.adopt(await startInstance({ ...settings, PORT: String(await getPort()) }), (started) =>
    started.stop(),
  );
  const meanwhile = await trigger("payment.failed", "--url", elsewhere.url);
  await elsewhere.stop();
  resources.adopt(await startInstance(settings), (started) => started.stop());

  await listener.waitFor(/payment\.failed .*→ 200/);
  expect(shop.posts.map(({ body, headers }) => verifyWebhook(body, headers, secret))).toEqual([before, meanwhile]);
  expect(await listener.stop()).toBe(0);
  for (const command of [["listen"], ["trigger", "payment.failed"]]) {
    const refused = await runCli(developer, [...command, "--api-key", live_key]);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("live key") });
  }
});

test("the SDK's signature over a query holds through the real web server", async ({ instance }) => {
  const merchant = await newMerchant(instance);
  const pem = {
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  };
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048, ...pem });
  const { id } = await merchant.test("POST /signing_keys", { public_key: publicKey });
  const { payments } = createClient({ url: instance.url, apiKey: merchant.test_key, signingKey: { id, privateKey } });
  const payment = await payments.create({ amount: 500, reference: "चिया's a+b ~*" });
  expect((await payments.list({ reference: payment.reference, created_from: payment.created_at })).data).toEqual([
    payment,
  ]);
});

test("bundled for a browser, the SDK refuses a secret key", async ({ page }) => {
  const [bundle] = buildSync({
    entryPoints: ["sdk/src/index.ts"],
    bundle: true,
    globalName: "sdk",
    write: false,
  }).outputFiles;
  await page.addScriptTag({ content: bundle.text });
  await expect(page.evaluate(() => sdk.createClient({ url: "http://127.0.0.1", apiKey: "sk_test_a" }))).rejects.toThrow(
    /Call Bhuktani from your server/,
  );
});
