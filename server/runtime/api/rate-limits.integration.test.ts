import { randomUUID } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { DAY, MINUTE, SECOND } from "@/lib/dates";
import { createKey } from "@/server/accounts/keys/manage";
import { serveToken } from "@/server/accounts/oauth/token";
import { CLIENT_IP_HEADER } from "@/server/platform/http/client-ip";
import { findCheckout } from "@/server/selling/checkout/find";
import { handOff } from "@/server/selling/checkout/hand-off";
import { visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { serveApi } from "./serve";

const world = useWorld({
  BHUKTANI_RATE_LIMIT_LIVE: "5",
  BHUKTANI_RATE_LIMIT_TEST: "20",
  BHUKTANI_TEST_DAILY_LIMIT: "3",
});
let apps;

beforeAll(async () => {
  apps = [world.app, (await world.anotherProcess()).app];
});

/** Sends `count` requests at once, half to each process. */
const spread = (count, send) => Promise.all(Array.from({ length: count }, (_, index) => send(apps[index % 2])));
const tally = (answers) =>
  Object.fromEntries([...Map.groupBy(answers, ({ status }) => status)].map(([status, all]) => [status, all.length]));
const remaining = ({ headers }) => Number(headers.get("x-ratelimit-remaining"));

function call(app, key, { from = "a shop", body = undefined } = {}) {
  const headers = { authorization: `Bearer ${key}`, [CLIENT_IP_HEADER]: from };
  return serveApi(app, new Request(`${world.url}/api/v1/payments`, { method: body ? "POST" : "GET", headers, body }));
}

function askToken(app, { keyId, key }, from = "a shop") {
  const body = new URLSearchParams({ grant_type: "client_credentials", client_id: keyId, client_secret: key });
  return serveToken(
    app,
    new Request(`${world.url}/oauth/token`, { method: "POST", headers: { [CLIENT_IP_HEADER]: from }, body }),
  );
}

test("two processes share one limit, which belongs to a merchant and mode and not to a key", async () => {
  const shop = await world.shop("live");
  const answers = await spread(30, (app) => call(app, shop.key));
  expect(tally(answers)).toEqual({ 200: 5, 429: 25 });
  expect(
    answers
      .filter(({ ok }) => ok)
      .map(remaining)
      .sort(),
  ).toEqual([0, 1, 2, 3, 4]);
  const others = [
    await world.shop("live", shop.merchantId),
    await world.shop("test", shop.merchantId),
    await world.shop("live"),
  ];
  expect(await Promise.all(others.map(async (other) => (await other.api("GET /payments")).status))).toEqual([
    429, 200, 200,
  ]);
});

test("a refused request says when to come back, does nothing, and neither lengthens the wait nor spends its idempotency key", async () => {
  const shop = await world.shop("live");
  const resetsAt = Math.ceil((world.clock.now().getTime() + MINUTE) / SECOND);
  await spread(5, (app) => call(app, shop.key));
  await shop.passTime(45 * SECOND);
  const create = () => shop.api("POST /payments", { amount: 500 }, { "idempotency-key": "order-7" });
  const refused = await create();
  expect([refused.body.error.code, Object.fromEntries(refused.headers)]).toMatchObject([
    "rate_limited",
    { "retry-after": "15", "x-ratelimit-limit": "5", "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${resetsAt}` },
  ]);
  await shop.passTime(15 * SECOND);
  expect((await shop.ok("GET /payments")).data).toEqual([]);
  expect((await create()).status).toBe(201);
});

test("the daily test limit holds across processes, ends after a day, and leaves live mode alone", async () => {
  const [shop, live] = [await world.shop(), await world.shop("live")];
  const create = ({ key }, count) => spread(count, (app) => call(app, key, { body: '{"amount":500}' }));
  expect([tally(await create(shop, 8)), tally(await create(live, 5))]).toEqual([{ 201: 3, 429: 5 }, { 201: 5 }]);
  await shop.passTime(DAY - SECOND);
  expect((await shop.api("POST /payments", { amount: 500 })).body.error.message).toContain("3 a day");
  await shop.passTime(SECOND);
  expect(tally(await create(shop, 1))).toEqual({ 201: 1 });
});

test("a repeat spends none of the daily test limit, and is still answered once that is used up", async () => {
  const shop = await world.shop();
  const answers = [];
  for (const key of ["a", "a", "a", "a", "b", "c", "d", "a"])
    answers.push(await shop.api("POST /payments", { amount: 500 }, { "idempotency-key": key }));
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 201, 201, 201, 429, 201]);
  expect(answers.at(-1).body).toEqual(await shop.reload(answers[0].body));
});

test("tokens are limited apart from the API, and what they do counts against the API", async () => {
  const shop = await world.shop("live");
  const answers = await spread(8, (app) => askToken(app, shop));
  expect(tally(answers)).toEqual({ 200: 5, 429: 3 });
  const refused = answers.find(({ ok }) => !ok);
  expect([(await refused.json()).error, refused.headers.get("retry-after")]).toEqual(["rate_limited", "60"]);
  const { access_token } = await answers.find(({ ok }) => ok).json();
  expect([remaining(await call(world.app, access_token)), remaining(await call(world.app, shop.key))]).toEqual([4, 3]);
});

test("failures to authenticate are charged to their address, and shut out no working key", async () => {
  const shop = await world.shop("live");
  const from = randomUUID();
  const { key } = await createKey(await shop.tenant(), { name: "Stolen", requiresSignature: true });
  const answers = [
    ...(await spread(150, (app) => call(app, key, { from }))),
    ...(await spread(152, (app) => askToken(app, { ...shop, key: "sk_live_guess" }, from))),
  ];
  expect(tally(answers)).toEqual({ 401: 300, 429: 2 });
  expect((await call(world.app, key, { from: randomUUID() })).status).toBe(401);
  expect(remaining(await call(world.app, shop.key, { from }))).toBe(4);
});

test("a shopper's attempts and returns use none of the merchant's limit", async () => {
  const shop = await world.shop("live");
  const { id } = await shop.payment();
  for (const app of apps) {
    const attemptId = (await handOff(await findCheckout(app, id), "esewa", { network: "a shopper" })).split("/").at(-1);
    await visit(`${world.url}/callbacks/esewa/${attemptId}/failure`);
  }
  const answer = await shop.api(`GET /payments/${id}`);
  expect([answer.body.attempts.length, remaining(answer)]).toEqual([2, 3]);
});
