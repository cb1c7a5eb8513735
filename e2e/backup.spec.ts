import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { Webhook } from "standardwebhooks";
import { actAtProvider } from "@/testing/shopper";
import { apiClient, expect, fillIn, press, test } from "./support/fixtures";
import { freshSettings, runCli, startInstance } from "./support/instance";

let resources;
let settings;
let folder;

const start = async (...args) => resources.adopt(await startInstance(...args), (instance) => instance.stop());
const refusal = (message) => ({ code: 1, stderr: expect.stringContaining(message) });

test.beforeEach(async () => {
  resources = new AsyncDisposableStack();
  settings = await freshSettings();
  folder = path.dirname(settings.BHUKTANI_DATA_DIR);
  resources.defer(() => rmSync(folder, { recursive: true }));
});

test.afterEach(() => resources.disposeAsync());

test("a backup of a running server outlives its data folder, with sign-ins, keys, secrets and work in flight", async ({
  page,
  shop,
}) => {
  const before = await start(settings, ["--no-worker"]);
  const { demo } = before;
  const api = apiClient(before, demo.test_key);
  const { secret } = await api("POST /webhook_endpoints", { url: shop.url });
  const paid = await api(`POST /sandbox/payments/${(await api("POST /payments", { amount: 700 })).id}/pay`);
  const open = await api("POST /payments", { amount: 500 });
  await actAtProvider(await api(`POST /payments/${open.id}/attempts`, { provider: "esewa" }), "pay_no_return");

  const { file } = JSON.parse((await before.cli(["backup", folder])).stdout);
  expect(path.basename(file)).toMatch(/^bhuktani-backup-\d{4}-\d\d-\d\dT\d{6}Z\.tar\.gz$/);
  expect(await runCli(settings, ["backup", file])).toMatchObject(refusal("already exists"));
  expect(await runCli(settings, ["restore", file, "--replace"])).toMatchObject(refusal("is running on"));
  await api("POST /payments", { amount: 900 });
  await before.stop();
  rmSync(settings.BHUKTANI_DATA_DIR, { recursive: true });

  expect(await runCli(settings, ["restore", file])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Merchants: 1. Payments: 3."),
  });
  const after = await start(settings);
  expect([after.demo, await api(`GET /payments/${paid.id}`)]).toEqual([null, paid]);
  await api(`POST /payments/${open.id}/sync`);
  for (const { id } of [paid, open]) {
    const { body, headers } = await shop.waitFor(({ event }) => event.data.id === id);
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: "payment.succeeded" });
  }
  await page.goto(`${after.url}/sign-in`);
  await fillIn(page, { Email: demo.email, Password: demo.password });
  await press(page, "Sign in");
  await expect(page.getByText("Demo Tea House").first()).toBeVisible();
  await page.close();
});

test("backup and restore name what is missing, and a backup needs no server", async () => {
  const file = path.join(folder, "backup.tar.gz");
  expect(await runCli(settings, ["backup", file])).toMatchObject(refusal("holds no embedded database"));
  expect(await runCli(settings, ["restore", file])).toMatchObject(refusal("There is no file"));
  expect(existsSync(settings.BHUKTANI_DATA_DIR)).toBe(false);

  await runCli(settings, ["migrate"]);
  expect(await runCli(settings, ["backup", `${folder}/none/`])).toMatchObject(refusal("There is no folder"));
  expect(await runCli(settings, ["backup", file])).toMatchObject({ code: 0 });
  expect(existsSync(path.join(settings.BHUKTANI_DATA_DIR, "postgres/postmaster.pid"))).toBe(false);
  expect(await runCli(settings, ["restore", file])).toMatchObject(refusal("Add --replace"));
  expect(await runCli(settings, ["restore", "-", "--replace"], readFileSync(file))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("The data that was there is kept in"),
  });
});
