import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { serveSimulator } from "@/server/providers/simulator-host";
import { serveApi } from "@/server/runtime/api/serve";
import { snapshotOf } from "@/testing/snapshot";
import { useWorld } from "@/testing/world";
import { readChecklist } from "./checklist";

const world = useWorld();

const pay = async (shop, amount, body = {}) => {
  const payment = await shop.payment({ amount });
  await shop.api(`POST /sandbox/payments/${payment.id}/pay`, body);
  return payment;
};
const advance = (shop, seconds) => shop.ok("POST /sandbox/time/advance", { seconds });

test("advancing runs polls, expiries and retries in their order, and webhook timestamps stay real", async () => {
  const shop = await world.shop();
  const receiver = await shop.listen();
  receiver.respond = (response) => response.writeHead(receiver.posts.length < 3 ? 500 : 200).end();
  const [slow, idle] = [await pay(shop, 77_777), await shop.payment()];

  expect((await advance(shop, 86_400)).offset_seconds).toBe(86_400);
  expect(await shop.reload(slow)).toMatchObject({ status: "succeeded", paid_late: false });
  expect((await shop.reload(idle)).status).toBe("expired");
  expect(receiver.types()).toEqual([...Array(3).fill("payment.succeeded"), "payment.expired"]);
  for (const { body, headers } of receiver.posts)
    expect(new Webhook(receiver.endpoint.secret).verify(body, headers)).toBeTruthy();
  expect(new Date((await shop.payment()).created_at) - world.clock.now()).toBe(86_400_000);
});

test("two advances at once both count", async () => {
  const shop = await world.shop();
  await shop.attempt(await shop.payment());
  await Promise.all([advance(shop, 100), advance(shop, 200)]);
  expect((await advance(shop, 0)).offset_seconds).toBe(300);
});

test("neither the clock nor a reset touches the same merchant's live mode", async () => {
  const live = await world.shop("live");
  await live.listen();
  await live.paid();
  await live.attempt(await live.payment());
  const { merchant: _, ...before } = await snapshotOf(live);
  const shop = await world.shop("test", live.merchantId);

  await advance(shop, 86_400);
  expect((await live.tenant()).now()).toEqual(world.clock.now());
  await shop.ok("POST /sandbox/reset");
  expect(await snapshotOf(live)).toMatchObject(before);
});

test("a reset clears data, idempotency keys and the clock, and keeps keys, credentials, endpoints and counters", async () => {
  const shop = await world.shop();
  const receiver = await shop.listen();
  await shop.connect("esewa");
  const create = () => shop.api("POST /payments", { amount: 500 }, { "idempotency-key": "k" });
  const first = await create();
  await shop.ok("POST /refunds", { payment_id: (await pay(shop, 500)).id });
  await shop.ok("POST /payouts", { bank_code: "B", account_number: "1234567890", amount: 500 });
  await advance(shop, 60);

  await shop.ok("POST /sandbox/reset");
  for (const list of ["payments", "refunds", "payouts", "events", "sandbox/webhooks"])
    expect((await shop.ok(`GET /${list}`)).data).toEqual([]);
  const again = await create();
  expect(again.body.id).not.toBe(first.body.id);
  expect(again.body.created_at).toBe(world.clock.now().toISOString());
  expect(again.headers.get("x-ratelimit-remaining")).toBe("986");
  expect((await shop.ok("GET /webhook_endpoints")).data).toMatchObject([{ id: receiver.endpoint.id }]);
  expect((await shop.attempt(again.body)).next_action.url).toContain(world.providers.esewa.url);
});

test("a reset that is repeated under its idempotency key clears nothing the second time", async () => {
  const shop = await world.shop();
  const reset = () => shop.api("POST /sandbox/reset", {}, { "idempotency-key": "k" });
  await reset();
  const payment = await shop.payment();
  await reset();
  expect((await shop.reload(payment)).status).toBe("pending");
});

test("the hundred-and-first replay in an hour is refused, by either route", async () => {
  const shop = await world.shop();
  await shop.listen();
  await pay(shop, 500);
  const [{ id }] = (await shop.ok("GET /sandbox/webhooks")).data;
  for (let count = 0; count < 100; count++) await shop.ok(`POST /sandbox/webhooks/${id}/replay`);
  await advance(shop, 7200);
  for (const route of [`POST /sandbox/webhooks/${id}/replay`, `POST /webhook_deliveries/${id}/replay`]) {
    const answer = await shop.api(route);
    expect([answer.status, answer.headers.get("retry-after")]).toEqual([429, "3600"]);
  }
});

test("the checklist ticks itself step by step, and a reset does not untick it", async () => {
  const shop = await world.shop();
  const done = async () =>
    (await readChecklist(await shop.tenant())).filter(({ isDone }) => isDone).map(({ name }) => name);
  const steps = {
    key: async () => {},
    paid: () => pay(shop, 10_000),
    webhook: async () => shop.ok(`POST /webhook_endpoints/${(await shop.listen()).endpoint.id}/test`),
    failure: () => pay(shop, 99_999),
    timeout: () => pay(shop, 88_888),
    pending: () => pay(shop, 77_777),
    retry: async () => shop.ok(`POST /sandbox/payments/${(await pay(shop, 500, { card: "4000000000000002" })).id}/pay`),
    live_credentials: () => world.shop("live", shop.merchantId),
  };
  const names = Object.keys(steps);
  for (const [index, name] of names.entries()) {
    await steps[name]();
    await advance(shop, 60);
    expect(await done()).toEqual(names.slice(0, index + 1));
  }
  await shop.ok("POST /sandbox/reset");
  expect(await done()).toEqual(names);
});

test("an installation for one mode refuses the other's keys, and a live one has no simulators", async () => {
  const shop = await world.shop("test");
  const live = await world.shop("live", shop.merchantId);
  const [sandboxOnly, liveOnly] = [
    await world.anotherProcess({ BHUKTANI_MODES: "test" }),
    await world.anotherProcess({ BHUKTANI_MODES: "live" }),
  ];
  const status = async ({ app }, { key }) =>
    (await serveApi(app, new Request(`${world.url}/api/v1/payments`, { headers: { authorization: `Bearer ${key}` } })))
      .status;
  expect([
    await status(sandboxOnly, shop),
    await status(sandboxOnly, live),
    await status(liveOnly, shop),
    await status(liveOnly, live),
  ]).toEqual([200, 401, 401, 200]);

  const page = (await shop.attempt(await shop.payment(), "sandbox")).next_action.url;
  expect([
    (await serveSimulator(sandboxOnly.app, new Request(page))).status,
    (await serveSimulator(liveOnly.app, new Request(page))).status,
  ]).toEqual([200, 404]);
});

test("the sandbox provider cannot take a live payment", async () => {
  const live = await world.shop("live");
  const answer = await live.api(`POST /payments/${(await live.payment()).id}/attempts`, { provider: "sandbox" });
  expect([answer.status, answer.body.error.message]).toEqual([400, "Sandbox exists in test mode only."]);
});
