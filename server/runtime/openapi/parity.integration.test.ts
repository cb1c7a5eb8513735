// What a merchant rehearses in test mode is what happens in live mode.
import { Webhook } from "standardwebhooks";
import { beforeAll, describe, expect, test } from "vitest";
import { ERROR_STATUS } from "@/lib/errors";
import { ROUTES } from "@/server/runtime/api/routes";
import { fill, ROUTE_CASES } from "@/testing/cases";
import { loadContract } from "@/testing/openapi";
import { callApi } from "@/testing/shop";
import { useWorld } from "@/testing/world";

const world = useWorld();
let contract;

beforeAll(async () => {
  contract = await loadContract(world.url);
});

/** A value with each leaf replaced by its type. */
function shapeOf(value) {
  if (Array.isArray(value)) return value.map(shapeOf);
  if (value === null || typeof value !== "object") return value === null ? null : typeof value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, shapeOf(inner)]));
}

function outline({ status, headers, body }) {
  const seen = body.error ? { ...body.error, request_id: typeof body.error.request_id } : shapeOf(body);
  return { status, headers: [...headers.keys()], body: seen };
}

/** Runs `act` for a new shop in each mode, expects the same of both, and answers it. */
async function sameInBoth(act) {
  const inTest = await act(await world.shop("test"));
  expect(await act(await world.shop("live"))).toEqual(inTest);
  return inTest;
}

describe.each(ROUTES.filter(({ inLive }) => !inLive))("$route", ({ route, status = 200 }) => {
  test("answers and refuses alike in both modes", async () => {
    const outlines = await sameInBoth(async (shop) => {
      const { id, body } = await ROUTE_CASES[route](shop);
      const address = fill(route, id);
      const answers = [
        await callApi(world.url, `sk_${shop.mode}_unknown`, address, body),
        await (route.startsWith("GET") ? shop.api(`${address}?colour=red`) : shop.api(address, { colour: "red" })),
        ...(id ? [await shop.api(fill(route, "unknown"), body)] : []),
        await shop.api(address, body),
      ];
      expect(answers.flatMap((answer) => contract.answer(route, answer))).toEqual([]);
      return answers.map(outline);
    });
    expect(outlines.map((one) => one.status)).toEqual([401, 400, ...(route.includes("{id}") ? [404] : []), status]);
  });
});

test.each(ROUTES.filter(({ inLive }) => inLive))("$route refuses a live key as documented", async (apiRoute) => {
  const { route, inLive } = apiRoute;
  const answer = await (await world.shop("live")).api(fill(route, "any"));
  expect([answer.status, answer.body.error.code]).toEqual([ERROR_STATUS[inLive().code], inLive().code]);
  expect(contract.answer(route, answer)).toEqual([]);
});

test.each([
  ["a fraction of a paisa", 400, (shop) => shop.api("POST /payments", { amount: 10.5 })],
  ["broken JSON", 400, (shop) => shop.api("POST /payments", "{")],
  ["a large body", 413, (shop) => shop.api("POST /payments", "x".repeat(70_000))],
  ["the wrong method", 405, (shop) => shop.api("DELETE /payments")],
  ["canceling what is paid", 409, async (shop) => shop.api(`POST /payments/${(await shop.paid()).id}/cancel`)],
  [
    "a reused Idempotency-Key",
    409,
    async (shop) => {
      await shop.api("POST /payments", { amount: 500 }, { "Idempotency-Key": "once" });
      return shop.api("POST /payments", { amount: 600 }, { "Idempotency-Key": "once" });
    },
  ],
  [
    "a revoked key",
    401,
    async (shop) => {
      const revoked = { revoked_at: world.clock.now() };
      await world.app.db.updateTable("api_keys").set(revoked).where("id", "=", shop.keyId).execute();
      return shop.api("GET /payments");
    },
  ],
  ["a signature that is not one", 401, (shop) => shop.api("GET /payments", undefined, { Signature: "sig=:AA==:" })],
  [
    "a token's missing scope",
    403,
    async ({ keyId, key }) => {
      const form = `grant_type=client_credentials&scope=events:read&client_id=${keyId}&client_secret=${key}`;
      const { body } = await callApi(world.url, null, "POST /oauth/token", form);
      return callApi(world.url, body.access_token, "GET /payments");
    },
  ],
])("%s is refused alike in both modes", async (_, status, act) => {
  expect((await sameInBoth(async (shop) => outline(await act(shop)))).status).toBe(status);
});

test("webhooks have the same bodies, headers and signatures in both modes", async () => {
  const posts = await sameInBoth(async (shop) => {
    const receiver = await shop.listen();
    await shop.paid();
    await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
    await shop.payment({ expires_in: 1 });
    await shop.passTime(1000);
    return receiver.posts
      .map((post) => {
        const event = new Webhook(receiver.endpoint.secret).verify(post.body, post.headers);
        expect([event.is_test, contract.webhook(post)]).toEqual([shop.mode === "test", []]);
        return { type: event.type, headers: Object.keys(post.headers), body: shapeOf(event) };
      })
      .sort((a, b) => a.type.localeCompare(b.type));
  });
  expect(posts.map(({ type }) => type)).toEqual(["payment.canceled", "payment.expired", "payment.succeeded"]);
});
