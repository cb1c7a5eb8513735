import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { after, DAY, HOUR, MINUTE } from "@/lib/dates";
import { listKeys, revokeKey } from "@/server/accounts/keys/manage";
import { withClient } from "@/server/platform/db/client";
import { callApi } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { serveApi } from "./serve";

const world = useWorld();
const refusal = ({ status, body }) => [status, body.error.code, body.error.param];

test("a new payment has the documented shape", async () => {
  const shop = await world.shop();
  const input = { amount: 10_000, tax_amount: 1300, description: "चिया", reference: "7", metadata: { cart: "9" } };
  const { status, body } = await shop.api("POST /payments", { ...input, customer: { phone: "+977 ९८१-2345678" } });
  expect(status).toBe(201);
  expect(body).toMatchObject({
    ...input,
    id: expect.stringMatching(/^SBX-pay_[A-Za-z0-9]{24}$/),
    status: "pending",
    is_test: true,
    currency: "NPR",
    total_amount: 11_300,
    refunded_amount: 0,
    customer: { name: null, email: null, phone: "+9779812345678" },
    checkout_url: `${world.url}/pay/${body.id}`,
    attempts: [],
    expires_at: after(world.clock.now(), HOUR).toISOString(),
    paid_at: null,
  });
  expect((await (await world.shop("live")).payment({ amount: 10_000_000_000 })).id).toMatch(/^pay_/);
});

test.each([
  [{}, "amount", "is required"],
  [{ amount: 100.5 }, "amount", "paisa"],
  [{ amount: "100" }, "amount", "paisa"],
  [{ amount: 99 }, "amount", "from Rs 1 to Rs 10 crore"],
  [{ amount: 10_000_000_000, tax_amount: 1 }, "amount", "from Rs 1 to Rs 10 crore"],
  [{ amount: 500, tax_amount: -1 }, "tax_amount", "negative"],
  [{ ammount: 500 }, "ammount", "not a known field"],
  [{ amount: 500, customer: { mobile: "1" } }, "customer.mobile", "not a known field"],
  [{ amount: 500, customer: { phone: "12345" } }, "customer.phone", "ten digits"],
  [{ amount: 500, return_url: "javascript:alert(1)" }, "return_url", "https://"],
  [{ amount: 500, description: "a\0b" }, "description", "NUL"],
  [{ amount: 500, reference: "\ud800" }, "reference", "broken Unicode"],
  [{ amount: 500, metadata: { a: "\0" } }, "metadata.a", "NUL"],
  [{ amount: 500, provider: "paypal" }, "provider", "esewa"],
  [[1], null, "must be an object"],
])("%j is refused, naming %s", async (input, param, message) => {
  const answer = await (await world.shop()).api("POST /payments", input);
  expect(refusal(answer)).toEqual([400, "invalid_request", param]);
  expect(answer.body.error.message).toContain(message);
  expect(answer.body.error.request_id).toBe(answer.headers.get("x-request-id"));
});

test("a request that is wrong as a whole is told how", async () => {
  const shop = await world.shop();
  expect(refusal(await shop.api("POST /payments", "{amount"))).toEqual([400, "invalid_json", null]);
  expect(refusal(await shop.api("POST /payments", { description: "x".repeat(65_536) }))).toEqual([
    413,
    "body_too_large",
    null,
  ]);
  expect(refusal(await shop.api("GET /nothing"))).toEqual([404, "not_found", null]);
  expect(refusal(await shop.api("GET /payments/%00"))).toEqual([404, "not_found", null]);
  expect(refusal(await shop.api("DELETE /payments"))).toEqual([405, "method_not_allowed", null]);
  for (const [name, value] of [
    ["limit", 101],
    ["limit", "x"],
    ["status", "paid"],
    ["created_from", "yesterday"],
    ["reference", "%00"],
    ["sort", "x"],
  ]) {
    expect(refusal(await shop.api(`GET /payments?${name}=${value}`))).toEqual([400, "invalid_request", name]);
  }
});

test("a key must be sent, known and not revoked, and its use is noted", async () => {
  const shop = await world.shop();
  for (const key of [null, "sk_test_unknown"]) {
    const answer = await callApi(world.url, key, "GET /payments");
    expect([answer.status, answer.headers.has("x-ratelimit-limit")]).toEqual([401, true]);
  }
  await shop.ok("GET /payments");
  expect(await listKeys(await shop.tenant())).toMatchObject([{ last_used_at: world.clock.now() }]);
  await revokeKey(await shop.tenant(), shop.keyId);
  expect((await shop.api("GET /payments")).body.error.message).toContain("revoked");
});

test("pages run newest first with no gap or repeat, even within one millisecond, and filters narrow them", async () => {
  const shop = await world.shop();
  const ids = [];
  for (let index = 0; index < 5; index++) ids.unshift((await shop.payment({ reference: `r${index % 2}` })).id);
  const page = async (query) => {
    const { data, has_more } = await shop.ok(`GET /payments?${query}`);
    return [data.map(({ id }) => id), has_more];
  };
  expect(await page("limit=3")).toEqual([ids.slice(0, 3), true]);
  expect(await page(`limit=2&starting_after=${ids[2]}`)).toEqual([ids.slice(3), false]);
  expect(await page("reference=r1&status=")).toEqual([[ids[1], ids[3]], false]);

  await shop.passTime(MINUTE);
  const paid = await shop.paid();
  for (const query of ["status=succeeded", "provider=esewa", `created_from=${paid.created_at}`])
    expect(await page(query)).toEqual([[paid.id], false]);
  expect(await page(`created_to=${after(world.clock.now(), -1).toISOString()}`)).toEqual([ids, false]);
});

test("cancel stops new attempts, can be repeated, and is refused once paid", async () => {
  const shop = await world.shop();
  const payment = await shop.payment();
  for (const _ of [1, 2]) expect((await shop.ok(`POST /payments/${payment.id}/cancel`)).status).toBe("canceled");
  expect(await shop.events(payment)).toEqual(["payment.canceled"]);
  expect((await shop.api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" })).status).toBe(409);
  expect(refusal(await shop.api(`POST /payments/${(await shop.paid()).id}/cancel`))).toEqual([
    409,
    "payment_not_cancelable",
    null,
  ]);
});

describe("an idempotency key", () => {
  const key = { "idempotency-key": "order-7" };
  const count = async (shop) => (await shop.ok("GET /payments")).data.length;

  test("gives a repeat the first answer for 24 hours, whatever the order of its fields", async () => {
    const shop = await world.shop();
    const first = await shop.api("POST /payments", { amount: 500, metadata: { a: "1", b: "2" } }, key);
    await shop.passTime(DAY - 1);
    const repeat = await shop.api("POST /payments", { metadata: { b: "2", a: "1" }, amount: 500 }, key);
    expect([repeat.status, repeat.body, repeat.headers.get("idempotent-replayed")]).toEqual([201, first.body, "true"]);
    await shop.passTime(1);
    expect((await shop.api("POST /payments", { amount: 900 }, key)).status).toBe(201);
  });

  test("refuses another body, and belongs to one merchant and mode", async () => {
    const shop = await world.shop();
    await shop.api("POST /payments", { amount: 500 }, key);
    expect(refusal(await shop.api("POST /payments", { amount: 501 }, key))).toEqual([
      409,
      "idempotency_conflict",
      null,
    ]);
    for (const other of [await world.shop(), await world.shop("live", shop.merchantId)]) {
      expect((await other.api("POST /payments", { amount: 501 }, key)).status).toBe(201);
    }
  });

  test("makes one object of concurrent repeats", async () => {
    const shop = await world.shop();
    const race = async (route, body, headers) => {
      const answers = await Promise.all(Array.from({ length: 25 }, () => shop.api(route, body, headers)));
      expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
        new Set([`201 ${answers[0].body.id}`]),
      );
      return answers[0].body;
    };
    const payment = await race("POST /payments", { amount: 500 }, key);
    await race(`POST /payments/${payment.id}/attempts`, { provider: "esewa" }, { "idempotency-key": "attempt" });
    expect([await count(shop), (await shop.reload(payment)).attempts.length]).toEqual([1, 1]);
  });

  test("is not used up by a refusal", async () => {
    const shop = await world.shop();
    const statuses = [];
    for (const amount of [45, 4500]) statuses.push((await shop.api("POST /payments", { amount }, key)).status);
    const { id } = await shop.payment();
    for (const provider of ["nobody", "esewa"])
      statuses.push((await shop.api(`POST /payments/${id}/attempts`, { provider }, { "idempotency-key": "k" })).status);
    expect(statuses).toEqual([400, 201, 400, 201]);
  });

  test("makes a repeat wait for a bounded time with one read a look, and not at all once its caller has gone", async () => {
    const shop = await world.shop("live");
    await shop.connect("khalti");
    const route = `/payments/${(await shop.payment()).id}/attempts`;
    const [started, released] = [Promise.withResolvers(), Promise.withResolvers()];
    world.providers.khalti.interfere = (_, answer) => {
      started.resolve();
      return released.promise.then(answer);
    };
    const first = shop.api(`POST ${route}`, { provider: "khalti" }, key);
    await started.promise;

    async function repeat(signal, onLook = () => {}) {
      const kinds = [];
      const db = world.app.db.withPlugin({
        transformQuery({ node }) {
          if (JSON.stringify(node).includes("idempotency_keys")) kinds.push(node.kind);
          if (kinds.length === 3) onLook();
          return node;
        },
        transformResult: async ({ result }) => result,
      });
      const headers = { ...key, authorization: `Bearer ${shop.key}` };
      const request = new Request(`${world.url}/api/v1${route}`, {
        method: "POST",
        headers,
        signal,
        body: '{"provider":"khalti"}',
      });
      return [(await (await serveApi({ ...world.app, db }, request)).json()).error.code, kinds];
    }
    const caller = new AbortController();
    world.app.timeouts.idempotencyWait = DAY;
    expect(await repeat(caller.signal, () => caller.abort())).toEqual([
      "idempotency_in_progress",
      ["InsertQueryNode", "SelectQueryNode", "SelectQueryNode"],
    ]);
    world.app.timeouts.idempotencyWait = 1;
    expect((await repeat())[0]).toBe("idempotency_in_progress");
    released.resolve();
    expect((await first).status).toBe(201);
  });

  test("is free again after a request that the database left, which is answered 503", async () => {
    const shop = await world.shop();
    const route = `POST /payments/${(await shop.payment()).id}/attempts`;
    await withClient(world.superuserUrl, (client) =>
      client.query(`
        create function private.leave() returns trigger language plpgsql security definer as
          $$ begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(5); return new; end $$;
        create trigger leave before insert on attempts for each row execute function private.leave()`),
    );
    const { status, headers, body } = await shop.api(route, { provider: "esewa" }, key);
    await withClient(world.superuserUrl, (client) => client.query("drop function private.leave cascade"));
    expect([status, body.error.code, headers.get("retry-after")]).toEqual([503, "service_unavailable", "2"]);
    expect((await shop.api(route, { provider: "esewa" }, key)).status).toBe(201);
  });

  test("does not keep a 5xx, nor what the request had done before it", async () => {
    const shop = await world.shop();
    await sql`alter table private.idempotency_keys add constraint broken check (sealed is null) not valid`.execute(
      world.app.db,
    );
    const failed = await shop.api("POST /payments", { amount: 500 }, key);
    await sql`alter table private.idempotency_keys drop constraint broken`.execute(world.app.db);
    expect([...refusal(failed), await count(shop)]).toEqual([500, "internal_error", null, 0]);
    expect(failed.body.error.message).not.toContain("broken");
    expect((await shop.api("POST /payments", { amount: 500 }, key)).status).toBe(201);
  });
});
