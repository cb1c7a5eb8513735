import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { listen } from "@/testing/servers";
import { actAtProvider, visit } from "@/testing/shopper";
import { apiClient, expect, fillIn, heading, press, test } from "./support/fixtures";
import { freshSettings, runCli, startInstance } from "./support/instance";

let settings;
const running = [];

async function start(overrides = {}, flags = []) {
  running.push(await startInstance({ ...settings, ...overrides }, flags));
  return running.at(-1);
}

const pidFile = () => path.join(settings.BHUKTANI_DATA_DIR, "postgres/postmaster.pid");

test.beforeEach(async () => {
  settings = await freshSettings();
});

test.afterEach(async () => {
  for (const instance of running.splice(0).reverse()) await instance.stop();
  rmSync(path.dirname(settings.BHUKTANI_DATA_DIR), { recursive: true });
});

test("the first start makes a demo that works, Ctrl-C stops everything, and the second start makes none", async ({
  page,
}) => {
  const first = await start();
  expect((await visit(`${first.url}/api/health`)).status).toBe(200);
  expect(statSync(path.join(settings.BHUKTANI_DATA_DIR, "secrets.json")).mode & 0o777).toBe(0o600);
  expect(statSync(path.dirname(settings.BHUKTANI_DATA_DIR)).mode & 0o777).toBe(0o700);

  await page.goto(first.demo.checkout_url);
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await heading(page, "Payment received");
  await page.goto(`${first.url}/dashboard`);
  await fillIn(page, { Email: first.demo.email, Password: first.demo.password });
  await press(page, "Sign in");
  await expect(page.getByText("Rs 1,230.00").first()).toBeVisible();
  await page.goto("about:blank");

  expect(await first.stop("SIGINT")).toBe(0);
  expect(existsSync(pidFile())).toBe(false);
  const second = await start();
  expect(second.demo).toBeNull();
  expect((await apiClient(second, first.demo.test_key)("GET /payments")).data).toMatchObject([{ status: "succeeded" }]);
});

for (const killsPostgres of [false, true]) {
  test(`after kill -9 ${killsPostgres ? "of Postgres too" : "of the server"}, the next start has the data and finds the money`, async ({
    shop,
  }) => {
    const first = await start();
    const api = apiClient(first, first.demo.test_key);
    await api("POST /webhook_endpoints", { url: shop.url });
    const payment = await api("POST /payments", { amount: 500 });
    await actAtProvider(await api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" }), "pay_no_return");
    await first.stop("SIGKILL");
    if (killsPostgres) process.kill(Number.parseInt(readFileSync(pidFile(), "utf8"), 10), "SIGKILL");

    const second = await start();
    await api(`POST /payments/${payment.id}/sync`);
    expect((await shop.waitFor()).event).toMatchObject({ type: "payment.succeeded", data: { id: payment.id } });
    await second.stop();
    expect(existsSync(pidFile())).toBe(false);
  });
}

test("a taken port and a data folder in use each get a clear message", async () => {
  const squatter = await listen(() => {});
  const PORT = new URL(squatter.url).port;
  expect(await runCli({ ...settings, PORT }, ["start"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${PORT} is already in use`),
  });
  await squatter.close();

  const first = await start();
  expect(await runCli({ ...settings, PORT }, ["start"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already running"),
  });
  expect((await visit(`${first.url}/api/health`)).status).toBe(200);
});

test("commands work with no server running, and leave nothing behind", async () => {
  const cli = (args, input = "") => runCli(settings, [...args, "--json"], input);
  expect(JSON.parse((await cli(["migrate"])).stdout).applied).not.toEqual([]);
  const { merchant_id } = JSON.parse((await cli(["merchant", "create", "--name", "Shop"])).stdout);
  const save = (input) =>
    cli(["credentials", "set", "--merchant", merchant_id, "--mode", "live", "--provider", "esewa"], input);
  expect(await save(Buffer.from('\uFEFF{"product_code":"NP-ES-SHOP","secret_key":"k"}', "utf16le"))).toMatchObject({
    code: 0,
  });
  const broken = await save('{"secret_key": planted}');
  expect([broken.code, (broken.stdout + broken.stderr).includes("planted")]).toEqual([1, false]);
  expect(existsSync(pidFile())).toBe(false);
});

test("verify-esewa says why, by its exit code too, and needs no database", async ({ instance }) => {
  const api = apiClient(instance, instance.demo.test_key);
  const attempt = await api(`POST /payments/${(await api("POST /payments", { amount: 500 })).id}/attempts`, {
    provider: "esewa",
  });
  const { location } = await actAtProvider(attempt, "pay");
  expect(await runCli(settings, ["verify-esewa", location])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Authentic/),
  });
  expect(await runCli({ ...settings, ESEWA_SECRET_KEY: "other" }, ["verify-esewa", location])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("signature does not match"),
  });
  expect(existsSync(settings.BHUKTANI_DATA_DIR)).toBe(false);
});
