import { randomBytes } from "node:crypto";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { getCACertificates, setDefaultCACertificates } from "node:tls";
import { getRequestListener } from "@hono/node-server";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { after, DAY, MINUTE } from "@/lib/dates";
import { holdKeys } from "@/server/platform/crypto/key-holders";
import { connectClient, withClient } from "@/server/platform/db/client";
import { newMasterKey } from "@/server/platform/embedded/secrets";
import { readSettings } from "@/server/runtime/settings";
import { startPooler } from "@/testing/pooler";
import { newCertificate, startProxy } from "@/testing/proxy";
import { serveRoutes } from "@/testing/routes";
import { listen, serveFetch } from "@/testing/servers";
import { copyDatabase, useWorld } from "@/testing/world";
import { CHECKS } from "./checks";
import { clock } from "./clock";
import { answerEcho } from "./echo";
import { examine } from "./examine";

const world = useWorld({ BHUKTANI_TRUSTED_PROXIES: "127.0.0.1" });
const scratch = mkdtempSync(path.join(tmpdir(), "bhuktani-doctor-"));
const inDays = (days) => after(new Date(), days * DAY);
const certificates = {
  good: newCertificate(inDays(-10), inDays(80)),
  shortLived: newCertificate(inDays(-2), inDays(4)),
  ending: newCertificate(inDays(-80), inDays(10)),
  ended: newCertificate(inDays(-91), inDays(-1)),
};
const authorities = getCACertificates();
let web;
let env;

function serveSite(app) {
  const routes = getRequestListener(serveRoutes, { overrideGlobalObjects: false });
  return listen((request, response) => answerEcho(app, request, response) || routes(request, response));
}

function kept(server) {
  onTestFinished(server.close ?? server.stop);
  return server;
}

const beat = (seenAt) =>
  sql`insert into private.worker_heartbeats (id, seen_at) values ('worker', ${seenAt})
      on conflict (id) do update set seen_at = ${seenAt}`.execute(world.app.db);

beforeAll(async () => {
  setDefaultCACertificates(Object.values(certificates).map(({ cert }) => cert));
  web = await serveSite(world.app);
  env = {
    PORT: new URL(web.url).port,
    DATABASE_URL: world.backend.databaseUrl,
    SUPABASE_URL: world.backend.auth.url,
    SUPABASE_PUBLISHABLE_KEY: world.backend.auth.publishableKey,
    BHUKTANI_MASTER_KEY: world.backend.masterKeys[0],
  };
  await beat(inDays(1));
});

afterAll(async () => {
  await web.close();
  setDefaultCACertificates(authorities);
  rmSync(scratch, { recursive: true });
});

/** What each check that failed said, by its name. Those that only wait on another are left out. */
async function faults(overrides = {}, now = undefined) {
  const results = await examine({ ...env, ...overrides }, now);
  const failed = results.filter(({ ok, detail }) => !ok && detail !== "Not checked.");
  return Object.fromEntries(failed.map(({ name, detail, fix }) => [name, `${detail} ${fix}`]));
}

const saying = (pattern) => expect.stringMatching(pattern);
const withUrl = (url, changes) => Object.assign(new URL(url), changes).href;

test("a sound installation passes every check, and no provider hears of it", async () => {
  await (await world.shop("live")).connect("connectips");
  const calls = () => Object.values(world.providers).flatMap(({ requests }) => requests);
  const before = calls();
  expect(await examine(env)).toEqual(CHECKS.map(({ name }) => ({ name, ok: true, detail: saying(/\.$/), fix: null })));
  expect(calls()).toEqual(before);
});

test("a check cannot write", async () => {
  const writing = { name: "writing", run: ({ read }) => read((client) => client.query("delete from merchants")) };
  expect(await examine(env, undefined, [writing])).toMatchObject([{ ok: false, detail: saying(/read-only/) }]);
});

describe("settings", () => {
  test("a bad one is named, and every other check waits for it", async () => {
    const [first, ...rest] = await examine({ ...env, PORT: "web" });
    expect(first).toMatchObject({ name: "settings", ok: false, fix: saying(/PORT must be a number/) });
    expect(rest).toMatchObject(CHECKS.slice(1).map(() => ({ ok: false, fix: 'Mend "settings" first.' })));
  });

  test("the transaction pooler is refused without a connection", async () => {
    expect(await faults({ DATABASE_URL: `${env.DATABASE_URL}?pgbouncer=true` })).toEqual({
      settings: saying(/session pooler/),
    });
  });

  test("an embedded database is not made, and its secrets must be private", async () => {
    const embedded = { PORT: env.PORT, BHUKTANI_DATA_DIR: path.join(scratch, "data") };
    expect((await examine(embedded))[1]).toMatchObject({ ok: false, detail: saying(/holds no embedded database/) });
    expect(readdirSync(scratch)).not.toContain("data");
    mkdirSync(embedded.BHUKTANI_DATA_DIR);
    writeFileSync(path.join(embedded.BHUKTANI_DATA_DIR, "secrets.json"), "{}");
    chmodSync(path.join(embedded.BHUKTANI_DATA_DIR, "secrets.json"), 0o644);
    expect((await examine(embedded))[0]).toMatchObject({ ok: false, fix: saying(/chmod 600/) });
  });
});

describe("the database", () => {
  test("a wrong password is named, and not printed", async () => {
    const found = await faults({ DATABASE_URL: withUrl(env.DATABASE_URL, { password: "mistyped" }) });
    expect(found).toEqual({ database: saying(/Check the user and the password/) });
    expect(found.database).not.toContain("mistyped");
  });

  test("one that lacks migrations is left as it is", async () => {
    const { databaseUrl } = await copyDatabase("unmigrated");
    expect(await faults({ DATABASE_URL: databaseUrl })).toEqual({ schema: saying(/bhuktani migrate/) });
    await expect(withClient(databaseUrl, (client) => client.query("table merchants"))).rejects.toThrow("not exist");
  });

  test("another master key fits neither the secrets nor the running server", async () => {
    await world.shop("live");
    expect(await faults({ BHUKTANI_MASTER_KEY: newMasterKey() })).toEqual({
      master_key: saying(/Add the key that sealed them/),
      proxy: saying(/another master key/),
    });
  });

  test("a limit of 15 holds two processes by default, and not three", async () => {
    const { databaseUrl, superuserUrl } = await copyDatabase();
    const username = `limited_${randomBytes(6).toString("hex")}`;
    await withClient(superuserUrl, (client) =>
      client.query(`create role ${username} login password 'limited' connection limit 15 in role postgres`),
    );
    const DATABASE_URL = withUrl(databaseUrl, { username, password: "limited" });
    const addProcess = async () => onTestFinished(await holdKeys({ ...world.backend, databaseUrl: DATABASE_URL }));
    await addProcess();
    await addProcess();
    expect(await faults({ DATABASE_URL })).not.toHaveProperty("connections");
    await addProcess();
    expect((await faults({ DATABASE_URL })).connections).toMatch(/may open 21.*only 15.*BHUKTANI_DB_CONNECTIONS=5/);
  });

  test("a pooler's limit is found by trying, within the process's own allowance", async () => {
    const pooler = kept(await startPooler((await copyDatabase()).databaseUrl, 15));
    expect(await faults({ DATABASE_URL: pooler.url })).not.toHaveProperty("connections");
    expect(pooler.peak).toBe(7);
    const found = await faults({ DATABASE_URL: pooler.url, BHUKTANI_DB_CONNECTIONS: "20" });
    expect(found.connections).toMatch(/only 15.*BHUKTANI_DB_CONNECTIONS=15/);
  });

  test("a full one is a finding, not a long wait", async () => {
    const pooler = kept(await startPooler(env.DATABASE_URL, 1));
    const other = await connectClient(pooler.url);
    expect(await faults({ DATABASE_URL: pooler.url })).toEqual({
      database: saying(/EMAXCONNSESSION.*raise its limit/),
    });
    await other.end();
  });
});

describe("Auth", () => {
  const standIn = async (respond) => ({ SUPABASE_URL: kept(await serveFetch(respond)).url });

  test.each([
    ["refuses the key", () => new Response(null, { status: 401 }), /SUPABASE_PUBLISHABLE_KEY/],
    ["fails", () => new Response(null, { status: 540 }), /HTTP 540.*not paused/],
    ["has email switched off", () => Response.json({ external: { email: false } }), /Turn on the Email provider/],
  ])("that %s", async (_, respond, pattern) => {
    expect(await faults(await standIn(respond))).toEqual({ auth: saying(pattern) });
  });

  test("that is down", async () => {
    const gone = await serveFetch(() => new Response());
    await gone.close();
    expect(await faults({ SUPABASE_URL: gone.url })).toEqual({ auth: saying(/ECONNREFUSED.*Check SUPABASE_URL/) });
  });

  test("must confirm emails for a public site", async () => {
    const project = { ...env, ...(await standIn(() => Response.json({ mailer_autoconfirm: true }))) };
    const alone = CHECKS.filter(({ name }) => name === "auth");
    expect(await examine(project, undefined, alone)).toMatchObject([{ ok: true }]);
    expect(await examine({ ...project, BHUKTANI_URL: "https://pay.example.com" }, undefined, alone)).toMatchObject([
      { ok: false, fix: saying(/Turn on email confirmation/) },
    ]);
  });
});

describe("the clock", () => {
  test.each([
    [MINUTE, /ahead of the database.*ahead of Auth.*NTP/],
    [-MINUTE, /behind the database/],
  ])("that is %i ms out", async (offset, pattern) => {
    expect(await faults({}, () => after(new Date(), offset))).toEqual({ clock: saying(pattern) });
  });

  test.each([
    ["yes", undefined],
    ["no", saying(/timedatectl set-ntp/)],
  ])("of a public embedded server, when systemd says %s to NTP", async (answer, fix) => {
    writeFileSync(path.join(scratch, "timedatectl"), `#!/bin/sh\necho ${answer}\n`, { mode: 0o700 });
    vi.stubEnv("PATH", scratch);
    onTestFinished(vi.unstubAllEnvs);
    const settings = readSettings({ BHUKTANI_URL: "https://pay.example.com" });
    expect((await clock.run({ settings })).fix).toEqual(fix);
  });
});

describe("workers", () => {
  test("one that has fallen silent is not counted", async () => {
    await beat(after(new Date(), -MINUTE));
    onTestFinished(() => beat(inDays(1)));
    expect(await faults()).toEqual({ workers: saying(/Run `bhuktani worker`/) });
  });

  test("late work fails although one is running", async () => {
    const shop = await world.shop();
    const { id } = await shop.attempt(await shop.payment());
    const pollAt = (at) => sql`update attempts set next_poll_at = ${at} where id = ${id}`.execute(world.app.db);
    await pollAt(after(new Date(), -6 * MINUTE));
    onTestFinished(() => pollAt(null));
    expect(await faults()).toEqual({ workers: saying(/1 poll and 0 webhooks are over 5 minutes late/) });
  });
});

describe("behind a proxy", () => {
  const through = async (options, certificate = certificates.good, target = web.url) => ({
    BHUKTANI_URL: kept(await startProxy(target, certificate, options)).url,
  });

  test.each(["good", "shortLived"])("a sound one passes, with a certificate that is %s", async (name) => {
    expect(await faults(await through({}, certificates[name]))).toEqual({});
  });

  test.each([
    [{ headers: { "x-forwarded-for": undefined } }, /proxy_add_x_forwarded_for/],
    [{ headers: { "x-forwarded-for": "192.0.2.1" } }, /proxy_add_x_forwarded_for/],
    [{ headers: { "x-forwarded-proto": undefined } }, /X-Forwarded-Proto \$scheme/],
    [{ maxBody: 1 << 20 }, /^An upload.*client_max_body_size 11m\)\.$/],
    [{ maxHeaders: 4096 }, /^An answer.*proxy_buffers 8 16k\)\.$/],
  ])("%j is named", async (options, pattern) => {
    expect(await faults(await through(options))).toEqual({ proxy: saying(pattern) });
  });

  test("one that rewrites Host passes, since forms work through it", async () => {
    expect(await faults(await through({ headers: { host: "127.0.0.1:3000" } }))).toEqual({});
  });

  test("one that the running server does not trust is named by its address", async () => {
    const { url } = kept(await serveSite({ ...world.app, settings: { ...world.app.settings, trustedProxies: [] } }));
    expect(await faults(await through({}, certificates.good, url))).toEqual({
      proxy: saying(/Add 127.0.0.1 to BHUKTANI_TRUSTED_PROXIES/),
    });
  });

  test("one that leads to something else fails the site", async () => {
    const { url } = kept(await serveFetch(() => new Response("Welcome")));
    expect(await faults(await through({}, certificates.good, url))).toEqual({ site: saying(/not Bhuktani's/) });
  });

  test.each([
    ["near its end", () => certificates.ending, /runs out on.*Renew it/],
    ["past its end", () => certificates.ended, /ran out on.*Renew it/],
    ["that nobody vouches for", () => newCertificate(inDays(-1), inDays(89)), /not trusted.*whole chain/],
  ])("a certificate %s is named", async (_, certificate, pattern) => {
    expect((await faults(await through({}, certificate()))).site_certificate).toMatch(pattern);
  });

  test("nobody gets an echo without the master key", async () => {
    const answer = await fetch(`${web.url}/api/health`, { headers: { "x-bhuktani-doctor": "00000000.AAAA" } });
    expect(await answer.json()).toMatchObject({ database: true });
  });
});

describe("other certificates", () => {
  test.each([
    ["a CA near its end", ["ending"], saying(/runs out on.*current CA certificate/)],
    ["that CA beside its successor", ["ending", "good"], undefined],
    ["no certificate", [], saying(/holds no PEM certificate/)],
  ])("sslrootcert with %s", async (_, names, finding) => {
    const file = path.join(scratch, "ca.crt");
    writeFileSync(file, `# The database's CA\n${names.map((name) => certificates[name].cert).join("")}`);
    const found = await faults({ DATABASE_URL: `${env.DATABASE_URL}?sslmode=verify-full&sslrootcert=${file}` });
    expect(found.database_certificate).toEqual(finding);
  });

  test("a merchant's counts while it is live and switched on", async () => {
    const [live, sandbox] = [await world.shop("live"), await world.shop("test")];
    for (const shop of [live, sandbox]) {
      await shop.connect("connectips");
      await sql`update provider_credentials set expires_at = ${inDays(20)}
                where merchant_id = ${shop.merchantId} and provider = 'connectips'`.execute(world.app.db);
    }
    const found = await faults();
    expect(found).toEqual({ merchant_certificates: saying(`${live.merchantId}\\): connectIPS runs out on`) });
    expect(found.merchant_certificates).not.toContain(sandbox.merchantId);
    await sql`insert into providers_switched_off (merchant_id, mode, provider)
              values (${live.merchantId}, 'live', 'connectips')`.execute(world.app.db);
    expect(await faults()).toEqual({});
  });
});

test("a misspelt setting is named, and holds up no other check", async () => {
  const results = await examine({ ...env, BHUKTANI_SIGNUP: "invited", BHUKTANI_KHALTI_URL: "https://khalti.com" });
  expect(results.filter(({ ok }) => !ok)).toMatchObject([
    { name: "settings", detail: "BHUKTANI_SIGNUP is no setting." },
  ]);
});
