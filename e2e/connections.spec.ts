import { rmSync } from "node:fs";
import path from "node:path";
import { connectClient, withClient } from "@/server/platform/db/client";
import { SUPERUSER, startPostgres } from "@/server/platform/embedded/postgres";
import { readSecrets } from "@/server/platform/embedded/secrets";
import { startPooler } from "@/testing/pooler";
import { apiClient, expect, newMerchant, test } from "./support/fixtures";
import { freshSettings, runCli, spawnCli, startInstance } from "./support/instance";
import { startProject } from "./support/outside";

let resources;
let project;
let settings;

const keep = (started) => resources.adopt(started, () => started.stop());
const limitRole = (limit) =>
  withClient(project.postgres.url(SUPERUSER), (client) =>
    client.query(`alter role postgres connection limit ${limit}`),
  );

test.beforeEach(async () => {
  resources = new AsyncDisposableStack();
  const local = await freshSettings();
  resources.defer(() => rmSync(path.dirname(local.BHUKTANI_DATA_DIR), { recursive: true }));
  project = keep(await startProject(`http://127.0.0.1:${local.PORT}`));
  settings = { ...local, ...project.env };
});

test.afterEach(() => resources.disposeAsync());

/** Pays 60 payments at once, and waits for their webhooks. */
async function rush(api, shop) {
  await api("POST /webhook_endpoints", { url: shop.url });
  const pay = async () => api(`POST /sandbox/payments/${(await api("POST /payments", { amount: 500 })).id}/pay`);
  const paid = await Promise.all(Array.from({ length: 60 }, pay));
  expect(paid.map(({ status }) => status)).toEqual(Array(60).fill("succeeded"));
  await shop.waitFor(() => shop.posts.length === 60);
}

async function startWebAndWorker(env) {
  const worker = keep(spawnCli(env, ["worker"]));
  const [web] = await Promise.all([startInstance(env, ["--no-worker"]).then(keep), worker.waitFor(/ready/)]);
  return { web, worker };
}

test("by default a web process and a worker never meet a pooler's limit of 15", async ({ shop }) => {
  const pooler = keep(await startPooler(settings.DATABASE_URL, 15));
  const { web } = await startWebAndWorker({ ...settings, DATABASE_URL: pooler.url });
  await rush((await newMerchant(web)).test, shop);
  expect(pooler.refused).toBe(0);
});

test("processes that are set to want more than Postgres's 15 wait, and no request or job fails", async ({ shop }) => {
  await limitRole(15);
  const { web, worker } = await startWebAndWorker({ ...settings, BHUKTANI_DB_CONNECTIONS: "30" });
  await rush((await newMerchant(web)).test, shop);
  expect(web.output + worker.output).toContain("too many connections");
  expect(web.output + worker.output).not.toContain('"level":50');
});

test("a process keeps within BHUKTANI_DB_CONNECTIONS from its first migration on", async ({ shop }) => {
  const pooler = keep(await startPooler(settings.DATABASE_URL, 100));
  const web = keep(await startInstance({ ...settings, DATABASE_URL: pooler.url, BHUKTANI_DB_CONNECTIONS: "3" }));
  // The command goes round the pooler, so that only the server is counted.
  await rush((await newMerchant({ ...web, cli: (args) => runCli(settings, [...args, "--json"]) })).test, shop);
  expect(pooler.peak).toBe(3);
});

test("on the embedded default the sign-in server's connection counts too", async ({ shop }) => {
  const { PORT, BHUKTANI_DATA_DIR } = settings;
  const web = keep(await startInstance({ PORT, BHUKTANI_DATA_DIR, BHUKTANI_DB_CONNECTIONS: "6" }));
  await rush(apiClient(web, web.demo.test_key), shop);
  const postgres = await startPostgres(BHUKTANI_DATA_DIR, readSecrets(BHUKTANI_DATA_DIR).database_password);
  const { rowCount } = await withClient(postgres.url(SUPERUSER), (client) =>
    client.query("select from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()"),
  );
  expect(rowCount).toBeLessThanOrEqual(6);
});

test("with no connection free, a start waits and can be stopped, with no stack trace", async () => {
  await limitRole(3);
  const others = await Promise.all([1, 2, 3].map(() => connectClient(settings.DATABASE_URL)));
  const [stopped, patient] = [keep(spawnCli(settings, ["worker"])), keep(spawnCli(settings, ["start"]))];
  await Promise.all([stopped, patient].map((one) => one.waitFor(/Waiting for a free database connection/)));
  expect(await stopped.stop("SIGTERM")).toBe(1);
  expect(stopped.output).toContain("lower BHUKTANI_DB_CONNECTIONS");

  await limitRole(15);
  await patient.waitFor(/Bhuktani is ready/);
  expect(stopped.output + patient.output).not.toMatch(/\n\s+at /);
  await Promise.all(others.map((client) => client.end()));
});
