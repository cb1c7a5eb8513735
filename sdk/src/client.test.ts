import { expect, test } from "vitest";
import { ROUTES } from "./generated.js";
import {
  ApiError,
  BhuktaniError,
  ConnectionError,
  createClient,
  ProviderError,
  RateLimitError,
  signPaymentRequest,
} from "./index.js";

const refusal = (status, code, headers = {}) =>
  Response.json({ error: { code, message: code, param: null, request_id: "req_1" } }, { status, headers });

/** A client that gets these answers in turn. An error stands for a broken connection. */
function answering(answers, options = {}) {
  const [sent, waits] = [[], []];
  const fetch = async (url, init) => {
    init.signal.throwIfAborted();
    sent.push({ url, key: init.headers.get("idempotency-key") });
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  };
  const wait = async (ms) => void waits.push(ms);
  const client = createClient({ url: "https://pay.example/api/v1/", apiKey: "sk_test_a\n", fetch, wait, ...options });
  return { client, payments: client.payments, sent, waits };
}

test.each([
  ["a broken connection", () => new TypeError("fetch failed")],
  ["a body that arrived too slowly", () => refusal(408, "request_timeout")],
  ["a 500", () => refusal(500, "internal_error")],
  ["a provider's error", () => refusal(502, "provider_error")],
  ["a first request that is still running", () => refusal(409, "idempotency_in_progress")],
  ["a proxy's error page", () => new Response("<h1>Bad gateway</h1>", { status: 502 })],
])("%s is tried again under one idempotency key, after a growing wait", async (_, fault) => {
  const { payments, sent, waits } = answering([fault(), fault(), Response.json({ id: "pay_1" })]);
  expect(await payments.create({ amount: 500 })).toEqual({ id: "pay_1" });
  expect(sent).toEqual(Array(3).fill({ url: "https://pay.example/api/v1/payments", key: sent[0].key }));
  expect(sent[0].key).toHaveLength(36);
  expect([waits[0] >= 250, waits[0] <= 500, waits[1] >= 500, waits[1] <= 1000]).not.toContain(false);
});

test.each([
  ["a provider's timeout", refusal(504, "provider_timeout"), ProviderError],
  ["a limit that lasts for hours", refusal(429, "rate_limited", { "retry-after": "7200" }), RateLimitError],
  ["a conflict", refusal(409, "payment_not_payable"), ApiError],
  ["another site's page", new Response("<h1>Welcome</h1>"), ConnectionError],
])("%s is thrown at once", async (_, answer, type) => {
  const { payments, waits } = answering([answer]);
  await expect(payments.create({ amount: 500 })).rejects.toBeInstanceOf(type);
  expect(waits).toEqual([]);
});

test("Retry-After is also read as a date", async () => {
  const headers = { "retry-after": new Date(0).toUTCString() };
  const { payments, waits } = answering([new Response("", { status: 503, headers }), Response.json({})]);
  await payments.get("pay_1");
  expect(waits).toEqual([0]);
});

test("once its retries are spent, the error holds the key with which to try later", async () => {
  const { payments, sent } = answering([new Error("reset"), new Error("reset")], { maxRetries: 1 });
  const error = await payments.create({ amount: 500 }).catch((thrown) => thrown);
  expect([error.constructor, error.idempotencyKey, sent.length]).toEqual([ConnectionError, sent[0].key, 2]);
});

test("an abort ends a wait, with the caller's reason", async () => {
  const stop = new AbortController();
  const { payments, sent } = answering([refusal(429, "rate_limited", { "retry-after": "60" })], { wait: undefined });
  const call = payments.get("pay_1", { signal: stop.signal });
  setImmediate(() => stop.abort(new Error("The shopper left.")));
  await expect(call).rejects.toThrow("The shopper left.");
  expect(sent).toHaveLength(1);
});

test.each([undefined, "", ".."])("the id %j is refused, since it would reach another route", async (id) => {
  await expect(answering([]).payments.get(id)).rejects.toThrow(/needs an id/);
});

test("a missing or mangled setting is named", () => {
  expect(() => createClient({ url: "https://pay.example", apiKey: "" })).toThrow(/BHUKTANI_API_KEY/);
  expect(() => createClient({ url: "https://pay.example", apiKey: "sk_test_…" })).toThrow(BhuktaniError);
  expect(() => createClient({ url: "pay.example", apiKey: "sk_test_a" })).toThrow(/BHUKTANI_URL/);
});

test.each([
  [{ amount: Number("1,200") * 100 }, "amount is NaN"],
  [{ amount: 500, metadata: { ratio: 1 / 0 } }, "metadata.ratio is Infinity"],
  [{ amount: 500, metadata: new Map([["cart", 7]]) }, "metadata is a Map"],
  [{ created_from: new Date("30 Poush") }, "created_from is an invalid Date"],
])("no method sends what would arrive as no value: %j", async (input, message) => {
  const { client, sent } = answering([]);
  for (const [name, { path, takesInput }] of Object.entries(ROUTES)) {
    const method = name.split(".").reduce((branch, key) => branch[key], client);
    if (takesInput)
      await expect(method(...(path.includes("{id}") ? ["id"] : []), input), name).rejects.toThrow(message);
  }
  const link = signPaymentRequest({ url: "https://pay.example", signingKey: { id: "k", secret: "s" }, payment: input });
  await expect(link).rejects.toThrow(`payment.${message}`);
  expect(sent).toEqual([]);
});

test.each(["maxRetries", "timeoutMs"])("a %s that is no number is refused", (name) => {
  expect(() => answering([], { [name]: Number.NaN })).toThrow(`${name} must be a number`);
});
