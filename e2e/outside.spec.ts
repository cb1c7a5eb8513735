import { existsSync, rmSync } from "node:fs";
import { request as forward } from "node:http";
import path from "node:path";
import { Webhook } from "standardwebhooks";
import { withClient } from "@/server/platform/db/client";
import { newMasterKey } from "@/server/platform/embedded/secrets";
import { listen } from "@/testing/servers";
import { actAtProvider, visit } from "@/testing/shopper";
import { apiClient, expect, fillIn, heading, newMerchant, press, signUp, test } from "./support/fixtures";
import { freshSettings, runCli, spawnCli, startInstance } from "./support/instance";
import { startProject } from "./support/outside";

let resources;
let local;
let project;
let settings;

const keep = (started) => resources.adopt(started, () => started.stop());
const refusal = (message) => ({ code: 1, stderr: expect.stringContaining(message) });

/** A reverse proxy that gives each request to the next web process in turn. */
async function startBalancer(ports) {
  let turn = 0;
  const server = await listen((request, response) => {
    const { method, url, headers } = request;
    const onward = forward({ host: "127.0.0.1", port: ports[turn++ % ports.length], method, path: url, headers });
    onward.on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    request.pipe(onward.on("error", () => response.destroy()));
  });
  return keep({ url: server.url, stop: server.close });
}

async function newLocal() {
  const fresh = await freshSettings();
  resources.defer(() => rmSync(path.dirname(fresh.BHUKTANI_DATA_DIR), { recursive: true }));
  return fresh;
}

test.beforeEach(async () => {
  resources = new AsyncDisposableStack();
  local = await newLocal();
  project = keep(await startProject(`http://127.0.0.1:${local.PORT}`));
  settings = { ...local, ...project.env };
});

test.afterEach(() => resources.disposeAsync());

test("two web processes and a worker serve one site from an outside project, with nothing embedded and no demo", async ({
  page,
  shop,
}) => {
  const ports = [local.PORT, (await newLocal()).PORT];
  const { url } = await startBalancer(ports);
  const shared = { ...settings, BHUKTANI_URL: url, BHUKTANI_TRUSTED_PROXIES: "127.0.0.1" };
  const [web, other] = await Promise.all(
    ports.map((PORT) => startInstance({ ...shared, PORT }, ["--no-worker"]).then(keep)),
  );
  expect([web.embedded, web.demo, (await visit(`${url}/api/health`)).status]).toEqual([false, null, 503]);

  await keep(spawnCli(shared, ["worker"])).waitFor(/ready/);
  expect((await visit(`${url}/api/health`)).status).toBe(200);

  const { email } = await signUp(page, web);
  const merchant = await newMerchant(web, ["--owner", email]);
  await merchant.test("POST /webhook_endpoints", { url: shop.url });
  await page.goto((await merchant.test("POST /payments", { amount: 500 })).checkout_url);
  await press(page, "Pay with eSewa");
  await press(page, "Pay");
  await heading(page, "Payment received");
  expect((await shop.waitFor()).event.type).toBe("payment.succeeded");

  ports.pop();
  expect(await other.stop("SIGTERM")).toBe(0);
  await page.goto(`${url}/dashboard/${merchant.merchant_id}/test/payments`);
  await expect(page.getByRole("row", { name: /Rs 5.00 Succeeded/ })).toBeVisible();
  expect([shop.posts.length, existsSync(local.BHUKTANI_DATA_DIR)]).toEqual([1, false]);
  await page.close();
});

test("a move keeps the sign-in, the key and the webhook secret, and finishes a payment that was in flight", async ({
  page,
  shop,
}) => {
  const before = keep(await startInstance(local, ["--no-worker"]));
  const { demo } = before;
  const api = apiClient(before, demo.test_key);
  const { secret } = await api("POST /webhook_endpoints", { url: shop.url });
  const payment = await api("POST /payments", { amount: 500 });
  await actAtProvider(await api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" }), "pay_no_return");
  await api(`POST /payments/${(await api("POST /payments", { amount: 700 })).id}/cancel`);
  expect(await runCli(settings, ["move"])).toMatchObject(refusal("already running"));
  await before.stop();

  expect(await runCli(settings, ["move"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("public.payments: 3"),
  });
  expect(await runCli(local, ["start"])).toMatchObject(refusal("has moved to a Supabase project"));
  // The first poll falls due now, and not in 15 seconds.
  await withClient(settings.DATABASE_URL, (client) =>
    client.query("update attempts set next_poll_at = created_at where next_poll_at is not null"),
  );
  const after = keep(await startInstance(settings));
  for (const type of ["payment.canceled", "payment.succeeded"]) {
    const { body, headers } = await shop.waitFor(({ event }) => event.type === type);
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type });
  }
  expect((await api(`GET /payments/${payment.id}`)).status).toBe("succeeded");

  await page.goto(`${after.url}/sign-in`);
  await fillIn(page, { Email: demo.email, Password: demo.password });
  await press(page, "Sign in");
  await expect(page.getByText("Demo Tea House").first()).toBeVisible();
  await page.close();
});

test("the master key rotates only once every process has it, and a key that opens nothing is refused", async ({
  shop,
}) => {
  const [old, fresh] = [project.env.BHUKTANI_MASTER_KEY, newMasterKey()];
  const withKeys = (...keys) => ({ ...settings, BHUKTANI_MASTER_KEY: keys.join(",") });
  const rotate = (...keys) => runCli(withKeys(...keys), ["master-key", "rotate"]);
  const first = keep(await startInstance(settings));
  await (await newMerchant(first)).test("POST /webhook_endpoints", { url: shop.url });

  expect(await rotate(old)).toMatchObject(refusal("BHUKTANI_MASTER_KEY=NEW,OLD"));
  expect(await rotate(fresh, old)).toMatchObject(refusal("Restart them with this BHUKTANI_MASTER_KEY"));
  await first.stop();
  expect(await runCli(withKeys(fresh), ["start"])).toMatchObject(refusal("does not open the stored secrets"));

  await keep(spawnCli(withKeys(fresh, old), ["worker"])).waitFor(/ready/);
  expect(await rotate(fresh, old)).toMatchObject({ code: 0, stdout: expect.stringContaining("is retired") });
  expect(await runCli(withKeys(old), ["worker"])).toMatchObject(refusal("does not open the stored secrets"));
  await keep(spawnCli(withKeys(fresh), ["worker"])).waitFor(/ready/);
});

test("a database that is newer than the code is refused", async () => {
  expect((await runCli(settings, ["migrate"])).code).toBe(0);
  await withClient(settings.DATABASE_URL, (client) =>
    client.query("insert into supabase_migrations.schema_migrations (version) values ('29990101000000')"),
  );
  expect(await runCli(settings, ["start"])).toMatchObject(refusal("newer than this Bhuktani"));
});
