import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { Webhook } from "standardwebhooks";
import { openAccount } from "@/scripts/harness/accounts";
import { providerNamed } from "@/server/providers/registry";
import { listen, startProvider } from "@/testing/servers";
import { actAtProvider, visit } from "@/testing/shopper";
import { apiClient, expect, fillIn, heading, newMerchant, press, test } from "./support/fixtures";
import { freshSettings, runCli, startInstance } from "./support/instance";

let settings;
const running = [];

async function start(overrides = {}, flags = []) {
  running.push(await startInstance({ ...settings, ...overrides }, flags));
  return running.at(-1);
}

const pidFile = () => path.join(settings.BHUKTANI_DATA_DIR, "postgres/postmaster.pid");

async function payByApi(api) {
  const payment = await api("POST /payments", { amount: 500 });
  await visit(
    (await actAtProvider(await api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" }), "pay")).location,
  );
  return payment;
}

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

test("kill -9 of npm alone stops everything that it started", async () => {
  const npm = spawn("npm", ["run", "-s", "cli", "--", "worker"], { env: { PATH: process.env.PATH, ...settings } });
  await once(npm.stdout, "data");
  expect(existsSync(pidFile())).toBe(true);
  npm.kill("SIGKILL");
  // The pipe closes once the last process that shares it has gone.
  await once(npm.stdout.resume(), "close");
  expect(existsSync(pidFile())).toBe(false);
});

test("a server whose Postgres is killed starts it again and carries on", async ({ shop }) => {
  const server = await start();
  const api = apiClient(server, server.demo.test_key);
  await api("POST /webhook_endpoints", { url: shop.url });
  process.kill(Number.parseInt(readFileSync(pidFile(), "utf8"), 10), "SIGKILL");
  await server.waitFor(/embedded database stopped, and is running again/);

  await payByApi(api);
  expect((await shop.waitFor()).event.type).toBe("payment.succeeded");
  expect(await server.stop()).toBe(0);
  expect(existsSync(pidFile())).toBe(false);
});

test("SIGTERM finishes a request that is waiting on a provider, and a webhook that is being posted", async ({
  shop,
}) => {
  await using resources = new AsyncDisposableStack();
  const esewa = resources.adopt(await startProvider(providerNamed("esewa")), (stand) => stand.close());
  const first = await start(esewa.env);
  const { live: api, merchant_id } = await newMerchant(first);
  const credentials = JSON.stringify(await openAccount("esewa", esewa.store, {}));
  await first.cli(
    ["credentials", "set", "--merchant", merchant_id, "--mode", "live", "--provider", "esewa"],
    credentials,
  );
  await api("POST /webhook_endpoints", { url: shop.url, events: ["payment.canceled"] });

  const [posting, asked, providerMayAnswer] = [1, 2, 3].map(() => Promise.withResolvers());
  shop.respond = posting.resolve;
  await api(`POST /payments/${(await api("POST /payments", { amount: 500 })).id}/cancel`);
  const payment = await api("POST /payments", { amount: 500 });
  await actAtProvider(await api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" }), "pay_no_return");
  esewa.interfere = (_request, answer) => {
    asked.resolve();
    return providerMayAnswer.promise.then(answer);
  };
  const synced = api(`POST /payments/${payment.id}/sync`);
  const [webhook] = await Promise.all([posting.promise, asked.promise]);

  const exited = first.stop("SIGTERM");
  await first.waitFor(/stopping/);
  providerMayAnswer.resolve();
  expect((await synced).status).toBe("succeeded");
  webhook.end("ok");
  expect(await exited).toBe(0);

  await start(esewa.env, ["--no-worker"]);
  expect((await api("GET /webhook_deliveries")).data).toMatchObject([{ status: "succeeded" }]);
  expect(shop.posts).toHaveLength(1);
});

test("the master key rotates under a running server, and the next start drops the old one", async ({ shop }) => {
  const masterKeys = () => JSON.parse(readFileSync(path.join(settings.BHUKTANI_DATA_DIR, "secrets.json"))).master_keys;
  const first = await start();
  const [old] = masterKeys();
  const api = apiClient(first, first.demo.test_key);
  const { secret } = await api("POST /webhook_endpoints", { url: shop.url });
  const payAndVerify = async () => {
    const { id } = await payByApi(api);
    const { body, headers } = await shop.waitFor(({ event }) => event.data.id === id);
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: "payment.succeeded" });
  };

  // The endpoint's secret, and the push key.
  expect(JSON.parse((await first.cli(["master-key", "rotate"])).stdout)).toMatchObject({ resealed: 2, retired: [] });
  await payAndVerify();
  await first.stop();
  await start();
  expect([masterKeys().length, masterKeys().includes(old)]).toEqual([1, false]);
  await payAndVerify();
});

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
