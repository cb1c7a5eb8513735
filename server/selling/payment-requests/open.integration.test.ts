import { beforeEach, expect, test } from "vitest";
import { HOUR } from "@/lib/dates";
import { createKey } from "@/server/accounts/keys/manage";
import { callApi } from "@/testing/shop";
import { paymentToken, rsaPair } from "@/testing/signing";
import { useWorld } from "@/testing/world";

const world = useWorld();
const pair = rsaPair();
let shop, rsa, hmac;

beforeEach(async () => {
  shop = await world.shop();
  rsa = await shop.ok("POST /signing_keys", { public_key: pair.pem });
  hmac = await shop.ok("POST /signing_keys", {});
});

const sign = (key, material, claims = {}) => paymentToken(key, material, world.clock.now(), claims);
const token = (claims = {}) => sign(hmac, hmac.secret, claims);
const inSeconds = (seconds) => Math.floor(world.clock.now().getTime() / 1000) + seconds;
const part = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const payments = async (of = shop) => (await of.ok("GET /payments")).data;

async function open(jwt, headers = {}) {
  const response = await fetch(`${world.url}/pay/request?token=${await jwt}`, { redirect: "manual", headers });
  return {
    status: response.status,
    headers: response.headers,
    location: response.headers.get("location"),
    page: await response.text(),
  };
}

test("RS256 and HS256 each make a payment and lead to its checkout", async () => {
  const claims = { payment: { amount: 5000, description: "चिया" }, exp: inSeconds(900), iss: "shop" };
  for (const jwt of [sign(rsa, pair.privateKey, claims), token(claims)]) {
    const { status, location } = await open(jwt);
    expect([status, (await payments())[0]]).toMatchObject([303, { ...claims.payment, checkout_url: location }]);
  }
  expect(await payments()).toHaveLength(2);
});

test("a secret is shown once, and stored sealed", async () => {
  const seen = [await shop.ok("GET /signing_keys"), await shop.ok(`GET /signing_keys/${hmac.id}`)];
  const stored = await world.app.db
    .selectFrom("private.signing_secrets")
    .selectAll()
    .where("id", "=", hmac.id)
    .executeTakeFirstOrThrow();
  expect(JSON.stringify([seen, stored])).not.toContain(hmac.secret);
});

test("one jti is one payment, however often and by whichever token it is opened", async () => {
  const jwt = await token({ jti: "order-7" });
  const answers = await Promise.all(Array.from({ length: 25 }, () => open(jwt)));
  await shop.passTime(HOUR);
  answers.push(await open(sign(rsa, pair.privateKey, { jti: "order-7" })));
  expect([...new Set(answers.map(({ location }) => location))]).toEqual(
    (await payments()).map((one) => one.checkout_url),
  );

  const other = await open(token({ jti: "order-7", payment: { amount: 100 } }));
  expect([other.status, other.page]).toEqual([401, expect.stringContaining("signature_replayed")]);
  expect(await payments()).toHaveLength(1);
});

test("a jti belongs to one merchant and mode", async () => {
  await open(token({ jti: "1" }));
  for (const other of [await world.shop(), await world.shop("live", shop.merchantId)]) {
    const key = await other.ok("POST /signing_keys", {});
    const { location } = await open(sign(key, key.secret, { jti: "1" }));
    expect(await payments(other)).toMatchObject([{ checkout_url: location }]);
  }
});

async function edited(jwt) {
  const [header, , signature] = (await jwt).split(".");
  return [header, part({ jti: "1", exp: inSeconds(60), payment: { amount: 100 } }), signature].join(".");
}

async function byExpiredKey() {
  const { key } = await createKey(await shop.tenant(), { name: "Brief", lifeMs: HOUR });
  const { body } = await callApi(world.url, key, "POST /signing_keys", {});
  await shop.passTime(HOUR);
  return sign(body, body.secret);
}

test.each([
  ["has expired", 401, "signature_expired", () => token({ exp: inSeconds(0) })],
  ["lasts too long", 401, "at most 15 minutes", () => token({ exp: inSeconds(16 * 60) })],
  ["has another secret", 401, "signature_wrong_key", () => sign(hmac, "x".repeat(40))],
  ["has another RSA key", 401, "signature_wrong_key", () => sign(rsa, rsaPair().privateKey)],
  ["names no key", 401, "signature_wrong_key", () => sign({ ...hmac, id: "\0" }, hmac.secret)],
  [
    "names a deleted key",
    401,
    "signature_wrong_key",
    () => shop.ok(`DELETE /signing_keys/${hmac.id}`).then(() => token()),
  ],
  ["names an expired key", 401, "signing key has expired", byExpiredKey],
  [
    "uses the public key as a secret",
    401,
    "signature_wrong_algorithm",
    () => sign({ ...rsa, algorithm: "HS256" }, pair.pem),
  ],
  ["is unsigned", 401, "signature_wrong_algorithm", () => `${part({ alg: "none", kid: rsa.id })}.${part({})}.`],
  ["was edited, in RS256", 401, "signature_body_changed", () => edited(sign(rsa, pair.privateKey))],
  ["was edited, in HS256", 401, "signature_wrong_key", () => edited(token())],
  ["is not valid yet", 401, "signature_invalid", () => token({ nbf: inSeconds(60) })],
  ["has no exp", 400, "exp is required", () => token({ exp: undefined })],
  ["has no jti", 400, "jti is required", () => token({ jti: undefined })],
  [
    "has a bad amount",
    400,
    "payment.amount must be a whole number of paisa",
    () => token({ payment: { amount: 1.5 } }),
  ],
  ["has markup for a field", 400, "&lt;script&gt;", () => token({ payment: { amount: 500, "<script>": 1 } })],
  ["is cut short", 400, "whole JWT", async () => (await token()).slice(0, 30)],
  ["is too long", 400, "at most 8192", () => "x".repeat(8193)],
  ["is missing", 400, "token is required", () => ""],
])("a token that %s gets a %i page that says “%s”", async (_, status, cause, make) => {
  const answer = await open(make());
  expect([answer.status, answer.headers.get("content-type")]).toEqual([status, "text/html; charset=utf-8"]);
  expect(answer.page).toContain(cause);
  expect(answer.page).toContain("Go back to the shop");
  expect(await payments()).toEqual([]);
});

test("a token that lasts too long is not said to have expired", async () => {
  const { page } = await open(token({ exp: inSeconds(24 * 60 * 60) }));
  expect(page).toContain("was set to last too long");
  expect(page).not.toContain("has expired");
});

test("a refusal speaks the shopper's language", async () => {
  expect((await open(token({ exp: 1 }), { "accept-language": "ne" })).page).toContain("म्याद सकियो");
});

test("shoppers use none of the merchant's API limit", async () => {
  const remaining = async () => Number((await shop.api("GET /payments")).headers.get("x-ratelimit-remaining"));
  const before = await remaining();
  for (const jwt of [token(), token(), token({ exp: 1 })]) await open(jwt);
  expect(await remaining()).toBe(before - 1);
});
