import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { verifyWebhook, WebhookError } from "./index.js";

const key = Buffer.alloc(32, 7);
const secret = `whsec_${key.toString("base64")}`;
const body = '{"id":"evt_1", "type":"payment.succeeded"}';

function signed(ageSeconds = 0) {
  const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
  const signature = createHmac("sha256", key).update(`evt_1.${timestamp}.${body}`).digest("base64");
  return { "Webhook-Id": "evt_1", "Webhook-Timestamp": String(timestamp), "Webhook-Signature": `v1,${signature}` };
}

test("the body may be text or bytes, and the headers in any case", () => {
  const bytes = new TextEncoder().encode(body);
  for (const raw of [body, bytes, bytes.buffer]) expect(verifyWebhook(raw, signed(), secret).id).toBe("evt_1");
});

test.each([
  ["a body that was parsed and written again", () => verifyWebhook(JSON.stringify(JSON.parse(body)), signed(), secret)],
  ["another secret", () => verifyWebhook(body, signed(), `whsec_${Buffer.alloc(32).toString("base64")}`)],
  ["an old timestamp", () => verifyWebhook(body, signed(600), secret)],
  ["no signature", () => verifyWebhook(body, {}, secret)],
])("%s is refused", (_, verify) => {
  expect(verify).toThrow(WebhookError);
});

test("a parsed body, or an API key for a secret, is named as the shop's own mistake", () => {
  expect(() => verifyWebhook(JSON.parse(body), signed(), secret)).toThrow(/raw body/);
  expect(() => verifyWebhook(body, signed(), "sk_test_a")).toThrow(/whsec_/);
});
