import * as fc from "fast-check";
import { expect, test } from "vitest";
import { redactBody, redactText, redactUrl } from "./redact";

test.each([
  ["my key is sk_live_abcDEF123, ok", "my key is [removed], ok"],
  ["at_test_abc whsec_a+b/c= sigsec_abc", "[removed] [removed] [removed]"],
  ["eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.c2ln", "[removed]"],
  ["a -----BEGIN RSA PRIVATE KEY-----\nMIIE", "a [removed]"],
  ["४२४२ ४२४२ ४२४२ ४२४२", "[removed]"],
])("%j is kept as %j", (text, kept) => {
  expect(redactText(text)).toBe(kept);
});

test("ids, times, amounts and mobile numbers stay", () => {
  const body = JSON.stringify({
    id: "SBX-pay_4hG7kLm2Np9QrS1tUv3WxY5z",
    created_at: "2026-12-20T10:00:00.000Z",
    amount: 10_000_000_000,
    customer: { phone: "+9779812345678" },
    metadata: { shipping: "yes", footprint: "small", hotpot: 2 },
    token_type: "Bearer",
  });
  expect(redactBody(body)).toBe(body);
});

test("a secret field goes whole, at any depth", () => {
  const body = {
    card: { cvc: "123" },
    list: [{ OTP: 123_456, otpCode: "1", userPin: "1", client_secret: "x" }],
    amount: 5,
  };
  expect(JSON.parse(redactBody(JSON.stringify(body)))).toEqual({
    card: "[removed]",
    list: [{ OTP: "[removed]", otpCode: "[removed]", userPin: "[removed]", client_secret: "[removed]" }],
    amount: 5,
  });
});

test.each([
  '{"otp": "654321"',
  "{otp 654321}",
  "a=1&%6Ftp=654321",
  JSON.stringify('{"otp":"654321"}'),
  JSON.stringify({ payload: '{"otp":"654321"}' }),
  JSON.stringify({ return_url: "https://shop.example/?token=654321" }),
  `${"[".repeat(30_000)}{"otp":654321}${"]".repeat(30_000)}`,
])("a secret is removed from where it was not expected (%#)", (body) => {
  expect(redactBody(body)).not.toContain("654321");
});

test.each([
  ['{"n":"4242\\n4242\\t4242\\n4242"}', '{"n":"[removed]"}'],
  ['{"n":"\\u0073k_live_abc"}', '{"n":"[removed]"}'],
  ['{"\\u006ftp":"1"}', '{"otp":"[removed]"}'],
  ['{"n":4.2e15}', '{"n":"[removed]"}'],
  ['{"n":9779812345678}', '{"n":"[removed]"}'],
  ['{"n":4.2e25}', '{"n":"[removed]"}'],
])("an escape or a number hides nothing in %s", (body, kept) => {
  expect(redactBody(body)).toBe(kept);
});

test("no card number survives, however it is grouped and wherever it stands", async () => {
  const cards = fc.tuple(fc.stringMatching(/^[3-6]\d{12,18}$/), fc.constantFrom("", " ", "-", ".", " - ", "\u00a0"));
  await fc.assert(
    fc.property(cards, ([digits, gap]) => {
      const card = digits.replace(/.{4}(?=.)/g, `$&${gap}`);
      const encoded = encodeURIComponent(card);
      const kept = [
        ...[`{"n":"x${card}y"}`, `{"${card}":true}`, `{"n":[${digits}]}`, `{"n":"${card}`, `n=${encoded}`].map(
          redactBody,
        ),
        ...[`/${encoded}`, `/?n=${encoded}`, `/?${encoded}`].map((path) => redactUrl(new URL(path, "http://x"))),
      ];
      expect(kept.filter((text) => /\d/.test(text))).toEqual([]);
    }),
  );
});
