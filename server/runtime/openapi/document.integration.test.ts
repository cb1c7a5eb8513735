import { beforeAll, describe, expect, test } from "vitest";
import { ROUTES } from "@/server/runtime/api/routes";
import { fill, ROUTE_CASES } from "@/testing/cases";
import { loadContract } from "@/testing/openapi";
import { callApi } from "@/testing/shop";
import { visit } from "@/testing/shopper";
import { paymentToken } from "@/testing/signing";
import { useWorld } from "@/testing/world";
import { operationsIn } from "./read";

const world = useWorld();
let contract;

beforeAll(async () => {
  contract = await loadContract(world.url);
});

test("the document is public, and names this installation and every route once", () => {
  const { openapi, servers, paths } = contract.document;
  const operations = operationsIn(paths);
  expect([openapi, servers]).toEqual(["3.1.0", [{ url: `${world.url}/api/v1` }]]);
  expect(operations.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(
    [...ROUTES.map(({ route }) => route), "POST /oauth/token", "GET /pay/request"].sort(),
  );
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

describe.each(ROUTES)("$route", ({ route, status = 200 }) => {
  test("takes and answers what the document says, and refuses as it says", async () => {
    const shop = await world.shop();
    const { id, body } = await ROUTE_CASES[route](shop);
    const address = fill(route, id);
    expect(contract.request(route, body)).toEqual([]);

    const answers = [
      [401, await callApi(world.url, null, address, body)],
      [400, await (route.startsWith("GET") ? shop.api(`${address}?colour=red`) : shop.api(address, "{"))],
      ...(id ? [[404, await shop.api(fill(route, "unknown"), body)]] : []),
      [status, await shop.api(address, body)],
    ];
    for (const [expected, answer] of answers) {
      expect([answer.status, contract.answer(route, answer)]).toEqual([expected, []]);
    }
  });
});

test("a replay, a conflict, a large body and a limit answer as documented", async () => {
  const shop = await world.shop();
  const create = (body) => shop.api("POST /payments", body, { "Idempotency-Key": "once" });
  await create({ amount: 500 });
  const answers = [await create({ amount: 500 }), await create({ amount: 600 }), await create("x".repeat(70_000))];
  await world.app.db.updateTable("merchants").set({ rate_limit_test: 1 }).where("id", "=", shop.merchantId).execute();
  answers.push(await create({ amount: 500 }));

  expect(answers.map(({ status }) => status)).toEqual([201, 409, 413, 429]);
  expect(answers.flatMap((answer) => contract.answer("POST /payments", answer))).toEqual([]);
});

test("an answer that departs from the document is caught", async () => {
  const answer = await (await world.shop()).api("POST /payments", { amount: 500 });
  const departures = [
    { body: { ...answer.body, amount: "500" } },
    { body: { ...answer.body, secret: "x" } },
    { body: { ...answer.body, created_at: "yesterday" } },
    { headers: new Headers() },
    { status: 202 },
  ];
  for (const change of departures) expect(contract.answer("POST /payments", { ...answer, ...change })).not.toEqual([]);
});

test("the token endpoint and a signed payment request answer as their own descriptions say", async () => {
  const shop = await world.shop();
  const grant = async (fields) => {
    const form = { grant_type: "client_credentials", client_id: shop.keyId, client_secret: shop.key, ...fields };
    const answer = await callApi(world.url, null, "POST /oauth/token", String(new URLSearchParams(form)));
    return [answer.status, contract.answer("POST /oauth/token", answer)];
  };
  expect(await grant({})).toEqual([200, []]);
  expect(await grant({ scope: "everything" })).toEqual([400, []]);
  expect(await grant({ client_secret: "sk_test_unknown" })).toEqual([401, []]);

  const key = await shop.ok("POST /signing_keys", {});
  const opened = await visit(
    `${world.url}/pay/request?token=${await paymentToken(key, key.secret, world.clock.now())}`,
  );
  expect(contract.answer("GET /pay/request", { ...opened, body: {} })).toEqual([]);
});
