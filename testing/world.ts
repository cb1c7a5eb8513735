// A whole Bhuktani for one test file: real Postgres and Auth, the real route handlers on loopback, a stand-in for
// each provider and gateway, and a clock that moves only when a test moves it. No worker runs unless a test starts it.

import { randomBytes } from "node:crypto";
import { pino } from "pino";
import { afterAll, afterEach, beforeAll, inject } from "vitest";
import { startGateways } from "@/scripts/harness/gateways";
import { startMailServer } from "@/scripts/harness/mail-server";
import { provideApp } from "@/server/platform/app";
import { withClient } from "@/server/platform/db/client";
import { startAuth } from "@/server/platform/embedded/auth";
import { PROVIDERS } from "@/server/providers/registry";
import { openApp } from "@/server/runtime/open-app";
import { readSettings } from "@/server/runtime/settings";
import { startDevice } from "./push";
import { serveRoutes } from "./routes";
import { serveFetch, startProvider, startReceiver } from "./servers";
import { newShop, newUser } from "./shop";

export async function copyDatabase(template = "postgres") {
  const { superuserUrl, appUrl, secrets } = inject("postgres");
  const name = `test_${randomBytes(6).toString("hex")}`;
  await withClient(`${superuserUrl}template1`, (client) =>
    client.query(`create database ${name} template ${template} owner postgres`),
  );
  return { secrets, superuserUrl: superuserUrl + name, databaseUrl: appUrl + name };
}

/** Call once at the top of a test file. */
export function useWorld(
  env = {},
  { startsAt = new Date(), openDatabase = () => copyDatabase(), hasMail = false } = {},
) {
  const resources = new AsyncDisposableStack();
  let time = startsAt.getTime();
  const world = {
    clock: { now: () => new Date(time), set: (date) => (time = Math.max(time, date.getTime())) },
    /** By provider name. */
    providers: {},
    logs: [],
    /** A new merchant in one mode, with a key. */
    shop: (mode = "test", merchantId = undefined, options = {}) => newShop(world, mode, merchantId, options),
    /** Someone who has signed up, and belongs to no merchant. */
    user: () => newUser(world),
    async receiver() {
      const receiver = await startReceiver();
      resources.defer(receiver.close);
      return receiver;
    },
    async device() {
      const device = await startDevice();
      resources.defer(device.close);
      return device;
    },
    /** Another process on the same database, or the same one under other settings. */
    async anotherProcess(overrides = {}, backend = {}) {
      const log = pino({}, { write: (line) => world.logs.push(line) });
      const opened = await openApp(
        readSettings({ ...world.env, ...overrides }),
        { ...world.backend, ...backend },
        { clock: world.clock, log },
      );
      resources.defer(opened.close);
      return opened;
    },
  };

  beforeAll(async () => {
    const web = resources.adopt(await serveFetch(serveRoutes), (server) => server.close());
    for (const provider of PROVIDERS) {
      world.providers[provider.name] = resources.adopt(await startProvider(provider, world.clock.now), (stand) =>
        stand.close(),
      );
    }
    world.gateways = await startGateways(resources);
    if (hasMail) world.mail = await startMailServer(resources);
    const { secrets, superuserUrl, databaseUrl } = await openDatabase();
    const auth = resources.adopt(await startAuth(superuserUrl, web.url, secrets), (server) => server.stop());
    Object.assign(world, {
      url: web.url,
      superuserUrl,
      env: Object.assign(
        { BHUKTANI_URL: web.url },
        ...Object.values(world.providers).map((stand) => stand.env),
        world.gateways.env,
        world.mail?.env,
        env,
      ),
      backend: {
        databaseUrl,
        auth: { url: auth.url, publishableKey: secrets.publishable_key },
        masterKeys: secrets.master_keys,
      },
    });
    const { app, work } = await world.anotherProcess();
    app.timeouts = { ...app.timeouts, simulatedHang: 0 };
    provideApp(app);
    Object.assign(world, { app, startWorker: work, timeouts: { ...app.timeouts } });
  });
  afterEach(() => {
    const { sparrow, aakash, telegram } = world.gateways;
    for (const stand of [...Object.values(world.providers), sparrow, aakash, telegram, world.mail ?? {}])
      stand.interfere = null;
    Object.assign(world.app.timeouts, world.timeouts);
  });
  afterAll(() => resources.disposeAsync());
  return world;
}
