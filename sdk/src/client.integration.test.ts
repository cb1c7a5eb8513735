import { expect, test } from "vitest";
import { MINUTE } from "@/lib/dates";
import { ROUTES } from "@/server/runtime/api/routes";
import { operationId } from "@/server/runtime/openapi/names";
import { ROUTE_CASES } from "@/testing/cases";
import { useWorld } from "@/testing/world";
import * as sdk from "./index.js";

const world = useWorld();

/** A client whose waits move the server's clock, and take no time. */
function clientOf(shop, options = {}) {
  const waits = [];
  const wait = async (ms) => {
    waits.push(ms);
    world.clock.set(new Date(world.clock.now().getTime() + ms));
  };
  return Object.assign(sdk.createClient({ url: world.url, apiKey: shop.key, wait, ...options }), { waits });
}

const failure = (call) => call.then(expect.unreachable, (error) => error);

test.each(ROUTES)("$route has a method that calls it", async ({ route, output }) => {
  const shop = await world.shop();
  const { id, body } = await ROUTE_CASES[route](shop);
  const sent = [];
  const watched = (url, init) => {
    sent.push(`${init.method} ${url}`);
    return fetch(url, init);
  };
  const method = operationId(route)
    .split(".")
    .reduce((branch, name) => branch[name], clientOf(shop, { fetch: watched }));
  const answer = await method(...[id, body].filter(Boolean));
  expect(sent).toEqual([route.replace(" ", ` ${world.url}/api/v1`).replace("{id}", id)]);
  expect(output.safeParse(answer).error).toBeUndefined();
});

test("a payment whose answer is lost twice is made once", async () => {
  const shop = await world.shop();
  let losses = 2;
  const lossy = async (url, init) => {
    const response = await fetch(url, init);
    if (losses-- > 0) throw new TypeError("fetch failed");
    return response;
  };
  const client = clientOf(shop, { fetch: lossy });
  const payment = await client.payments.create({ amount: 500 });
  expect((await shop.ok("GET /payments")).data).toEqual([payment]);
  expect((await client.payments.create({ amount: 500 })).id).not.toBe(payment.id);
});

test("a caller's own idempotency key holds across calls", async () => {
  const { payments } = clientOf(await world.shop());
  const create = (amount) => payments.create({ amount }, { idempotencyKey: "order-1" });
  expect(await create(500)).toEqual(await create(500));
  expect(await failure(create(600))).toBeInstanceOf(sdk.ConflictError);
});

test("at the rate limit it waits as long as Retry-After says", async () => {
  const shop = await world.shop();
  await world.app.db.updateTable("merchants").set({ rate_limit_test: 1 }).where("id", "=", shop.merchantId).execute();
  world.clock.set(new Date(Math.ceil(world.clock.now() / MINUTE) * MINUTE));
  const client = clientOf(shop);
  const payment = await client.payments.create({ amount: 500 });
  expect([await client.payments.get(payment.id), client.waits]).toEqual([payment, [MINUTE]]);
});

test("a refusal is a typed error with its code, field and request id, and is not tried again", async () => {
  const client = clientOf(await world.shop());
  const error = await failure(client.payments.create({ amount: 10.5 }));
  expect(error).toBeInstanceOf(sdk.InvalidRequestError);
  expect(error).toMatchObject({ status: 400, code: "invalid_request", param: "amount" });
  expect([error.message, error.requestId]).toEqual([expect.stringContaining("paisa"), expect.stringMatching(/^req_/)]);
  expect(await failure(client.payments.get("../events"))).toBeInstanceOf(sdk.NotFoundError);
  expect(await failure(clientOf({ key: "sk_test_x" }).payments.list())).toBeInstanceOf(sdk.AuthenticationError);
  expect(client.waits).toEqual([]);
});

test("a list is one page when awaited, and keeps its filter over every page when iterated", async () => {
  const { payments } = clientOf(await world.shop());
  const ids = [];
  for (let made = 0; made < 5; made++) {
    ids.unshift((await payments.create({ amount: 500, reference: "चिया & a+b" })).id);
    await payments.create({ amount: 500 });
  }
  const list = payments.list({ reference: "चिया & a+b", limit: 2, status: undefined });
  expect(await list).toMatchObject({ data: [{ id: ids[0] }, { id: ids[1] }], has_more: true });
  expect(await Array.fromAsync(list, ({ id }) => id)).toEqual(ids);
});

test("a real webhook verifies, under the old secret too while it is being replaced", async () => {
  const shop = await world.shop();
  const receiver = await shop.listen();
  const { secret } = await clientOf(shop).webhookEndpoints.rotateSecret(receiver.endpoint.id);
  await shop.paid({ description: "इलाम चिया" });
  await shop.passTime();
  const { body, headers, event } = await receiver.waitFor();
  expect(sdk.verifyWebhook(body, headers, secret)).toEqual(event);
  expect(sdk.verifyWebhook(Buffer.from(body), new Headers(headers), receiver.endpoint.secret)).toEqual(event);
});
