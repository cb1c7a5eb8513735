import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { visit } from "@/testing/shopper";
import { expect, heading, newMerchant, press, signUp, test } from "./support/fixtures";
import { freshSettings, spawnCli, startInstance } from "./support/instance";
import { startProject } from "./support/outside";

test("on an outside project it starts nothing embedded, makes no demo, and works with a separate worker", async ({
  page,
  shop,
}) => {
  await using resources = new AsyncDisposableStack();
  const local = await freshSettings();
  resources.defer(() => rmSync(path.dirname(local.BHUKTANI_DATA_DIR), { recursive: true }));
  const project = resources.adopt(await startProject(`http://127.0.0.1:${local.PORT}`), (started) => started.stop());
  const settings = { ...local, ...project.env };
  const web = resources.adopt(await startInstance(settings, ["--no-worker"]), (started) => started.stop());
  expect([web.embedded, web.demo, (await visit(`${web.url}/api/health`)).status]).toEqual([false, null, 503]);

  const worker = resources.adopt(spawnCli(settings, ["worker"]), (started) => started.stop());
  await worker.waitFor(/ready/);
  expect((await visit(`${web.url}/api/health`)).status).toBe(200);

  const { email } = await signUp(page, web);
  const merchant = await newMerchant(web, ["--owner", email]);
  await merchant.test("POST /webhook_endpoints", { url: shop.url });
  await page.goto((await merchant.test("POST /payments", { amount: 500 })).checkout_url);
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await heading(page, "Payment received");
  expect((await shop.waitFor()).event.type).toBe("payment.succeeded");
  await page.goto(`${web.url}/dashboard/${merchant.merchant_id}/test/payments`);
  await expect(page.getByRole("row", { name: /Rs 5.00 Succeeded/ })).toBeVisible();
  expect(existsSync(local.BHUKTANI_DATA_DIR)).toBe(false);
  await page.close();
});
