import { sql } from "kysely";
import { expect, test } from "vitest";
import { DAY, MINUTE } from "@/lib/dates";
import { revokeKey } from "@/server/accounts/keys/manage";
import { prune } from "@/server/platform/jobs/prune";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import { serveApi } from "@/server/runtime/api/serve";
import { openApp } from "@/server/runtime/open-app";
import { callApi } from "@/testing/shop";
import { paymentToken } from "@/testing/signing";
import { useWorld } from "@/testing/world";
import { getRequest } from "./queries";

const world = useWorld();
const idOf = ({ headers }) => headers.get("x-request-id");

async function rowsOf({ merchantId }) {
  await world.app.requestLog.flush();
  return world.app.db
    .selectFrom("request_logs")
    .selectAll()
    .where("merchant_id", "=", merchantId)
    .orderBy("seq")
    .execute();
}

test("a request is kept with what was sent and what was answered", async () => {
  const shop = await world.shop();
  const answer = await shop.api(
    "POST /payments",
    { amount: 500 },
    { "idempotency-key": Buffer.from("अर्डर-7").toString("latin1"), "user-agent": "Till/2" },
  );
  await world.app.requestLog.flush();
  expect(await getRequest(await shop.tenant(), idOf(answer))).toMatchObject({
    method: "POST",
    path: "/api/v1/payments",
    status: 201,
    key_id: shop.keyId,
    idempotency_key: "अर्डर-7",
    user_agent: "Till/2",
    request_body: '{"amount":500}',
    response_body: JSON.stringify(answer.body),
  });
});

test("the list is searched by id or path, and filtered by status", async () => {
  const shop = await world.shop();
  const made = idOf(await shop.api("POST /payments", { amount: 500 }));
  const bad = idOf(await shop.api("POST /payments", {}));
  const lost = idOf(await shop.api("GET /events/evt_none"));
  await world.app.requestLog.flush();
  const tenant = await shop.tenant();
  const read = (params) => FEEDS.requests({ tenant, read: (work) => work(tenant) }, params);
  for (const [params, ids] of [
    [{}, [lost, bad, made]],
    [{ q: ` "request_id": "${bad}",` }, [bad]],
    [{ q: "/events" }, [lost]],
    [{ q: "%" }, []],
    [{ status: "succeeded" }, [made]],
    [{ status: "failed", q: "POST" }, [bad]],
    [{ status: "4xx" }, [lost, bad]],
    [{ status: "404" }, [lost]],
  ]) {
    expect([params, (await read(params)).list.data.map(({ id }) => id)]).toEqual([params, ids]);
  }
  expect((await read({ status: "odd" })).error).toContain("status must be");
});

test("no secret reaches the table or the server's log, by any way in or out", async () => {
  const shop = await world.shop();
  const card = "4111111111111111";
  const endpoint = await shop.ok("POST /webhook_endpoints", { url: (await world.receiver()).url });
  const signingKey = await shop.ok("POST /signing_keys", {});
  const jwt = await paymentToken(signingKey, signingKey.secret, world.clock.now());
  await fetch(`${world.url}/pay/request?token=${jwt}`, { redirect: "manual" });
  const form = new URLSearchParams({
    grant_type: "client_credentials",
    client_id: shop.keyId,
    client_secret: shop.key,
  });
  const { access_token } = await (await fetch(`${world.url}/oauth/token`, { method: "POST", body: form })).json();
  const careless = [
    ["POST /payments", { amount: 500, description: `${card} ${endpoint.secret}` }],
    ["POST /payments", { amount: 500, card: { number: card }, otp: "x654321" }],
    ["POST /payments", { [card]: 1 }],
    ["POST /payments", `{"number": ${card}, "otp": "x654321"\0`],
    ["POST /payments", `${" ".repeat(8185)}${card}x`],
    ["POST /payments", { amount: 500 }, { "idempotency-key": card, "user-agent": shop.key }],
    [`GET /payments?${card}=1&key=${shop.key}&otp=x654321&reference=${access_token}%00`],
    [`GET /payments/${shop.key}`],
    [`GET /nothing/${card}`],
  ];
  for (const call of careless) await shop.api(...call);

  const rows = await rowsOf(shop);
  expect(rows).toHaveLength(4 + careless.length);
  const everything = JSON.stringify([rows, world.logs]);
  for (const secret of [
    card.slice(0, 7),
    "x654321",
    shop.key,
    endpoint.secret,
    signingKey.secret,
    access_token,
    jwt.slice(-40),
  ]) {
    expect(everything).not.toContain(secret);
  }
});

test("a dead key's requests are shown to its merchant, up to 60 a minute", async () => {
  const shop = await world.shop();
  await revokeKey(await shop.tenant(), shop.keyId);
  await shop.passTime(MINUTE);
  for (let count = 0; count < 65; count++) await shop.api("GET /payments");
  await callApi(world.url, "sk_test_unknown", "GET /payments");
  expect((await rowsOf(shop)).map(({ error_code }) => error_code)).toEqual(Array(60).fill("unauthorized"));
  await shop.passTime(MINUTE);
  await shop.api("GET /payments");
  expect(await rowsOf(shop)).toHaveLength(61);
});

test("requests are answered while the table is locked, and a write that fails loses only itself", async () => {
  const shop = await world.shop();
  const { db, requestLog } = world.app;
  await db.transaction().execute(async (tx) => {
    await sql`lock table request_logs`.execute(tx);
    await shop.payment();
    await sql`alter table request_logs add constraint broken check (false) not valid`.execute(tx);
  });
  await requestLog.flush();
  await sql`alter table request_logs drop constraint broken`.execute(db);
  expect(world.logs.join()).toContain("could not write the request log");
  await shop.ok("GET /payments");
  expect(await rowsOf(shop)).toMatchObject([{ method: "GET", response_body: null }]);
});

test("a process writes what it holds before it stops", async () => {
  const shop = await world.shop();
  const { app, close } = await openApp(world.app.settings, world.backend, { clock: world.clock, log: world.app.log });
  const answer = await serveApi(
    app,
    new Request(`${world.url}/api/v1/payments`, { headers: { authorization: `Bearer ${shop.key}` } }),
  );
  await close();
  expect(await rowsOf(shop)).toMatchObject([{ id: idOf(answer) }]);
});

test("entries are kept for 14 days", async () => {
  const shop = await world.shop();
  await shop.ok("GET /payments");
  await world.app.requestLog.flush();
  for (const [ms, count] of [
    [14 * DAY, 1],
    [1, 0],
  ]) {
    await shop.passTime(ms);
    await prune(world.app);
    expect(await rowsOf(shop)).toHaveLength(count);
  }
});
