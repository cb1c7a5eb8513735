import { generateKeyPairSync } from "node:crypto";
import { beforeEach, describe, expect, test } from "vitest";
import { after, DAY, MINUTE, SECOND } from "@/lib/dates";
import { setSignatureRule } from "@/server/accounts/keys/manage";
import { prune } from "@/server/platform/jobs/prune";
import { serveApi } from "@/server/runtime/api/serve";
import { digestOf, rsaPair, signRequest } from "@/testing/signing";
import { useWorld } from "@/testing/world";

const world = useWorld();
const [pair, otherPair] = [rsaPair(), rsaPair()];
const body = '{"amount":500}';
let shop, keyid, url;

beforeEach(async () => {
  shop = await world.shop();
  keyid = (await shop.ok("POST /signing_keys", { public_key: pair.pem })).id;
  url = `${world.url}/api/v1/payments`;
});

const sign = (changes = {}, to = url) =>
  signRequest(to, {
    bearer: shop.key,
    privateKey: pair.privateKey,
    keyid,
    body,
    created: world.clock.now(),
    ...changes,
  });
const outcome = async (response) => (await (await response).json()).error?.code ?? (await response).status;
const send = async (init, to = url) => outcome(fetch(to, await init));
const withHeaders = (init, headers) => ({ ...init, headers: { ...init.headers, ...headers } });
const fromNow = (ms) => after(world.clock.now(), ms);

describe("a public key", () => {
  test("is read however it was pasted", async () => {
    const pkcs1 = pair.publicKey.export({ type: "pkcs1", format: "pem" });
    for (const public_key of [
      pkcs1,
      JSON.stringify(pair.pem),
      pair.pem.replaceAll("\n", ""),
      pair.pem.replaceAll("\n", "\r\n "),
    ]) {
      const key = await shop.ok("POST /signing_keys", { public_key });
      expect([key.algorithm, key.public_key, key.secret]).toEqual(["RS256", pair.pem, undefined]);
    }
  });

  test.each([
    ["private key", pair.privateKey.export({ type: "pkcs8", format: "pem" })],
    ["not 1024", rsaPair(1024).pem],
    ["not ed25519", generateKeyPairSync("ed25519").publicKey.export({ type: "spki", format: "pem" })],
    ["BEGIN PUBLIC KEY", ""],
  ])("is refused with “%s”", async (message, public_key) => {
    const { error } = (await shop.api("POST /signing_keys", { public_key })).body;
    expect(error).toMatchObject({ param: "public_key", message: expect.stringContaining(message) });
  });
});

test("a key that requires a signature takes signed requests alone, with a body or without", async () => {
  await setSignatureRule(await shop.tenant(), shop.keyId, true);
  expect((await shop.api("GET /payments")).body.error.code).toBe("signature_required");
  expect([await send(sign()), await send(sign({ digest: digestOf(body, 512) }))]).toEqual([201, 201]);
  const list = `${url}?reference=a%20b+c&limit=5`;
  expect(await send(sign({ body: undefined }, list), list)).toBe(200);
  expect(await send(sign({ body: undefined, digest: digestOf("") }))).toBe(200);
  for (const ms of [SECOND - 5 * MINUTE, 5 * MINUTE]) expect(await send(sign({ created: fromNow(ms) }))).toBe(201);
});

const REFUSALS = {
  signature_expired: {
    "too old": () => sign({ created: fromNow(-5 * MINUTE - SECOND) }),
    "from the future": () => sign({ created: fromNow(5 * MINUTE + SECOND) }),
    "past its own expiry": () => sign({ expires: fromNow(-2 * SECOND) }),
  },
  signature_wrong_key: {
    "made by another private key": () => sign({ privateKey: otherPair.privateKey }),
    "of an unknown key": () => sign({ keyid: "sig_unknown" }),
    "of another merchant's key": async () =>
      sign({ keyid: (await (await world.shop()).ok("POST /signing_keys", { public_key: pair.pem })).id }),
    "of the other mode's key": async () => sign({ bearer: (await world.shop("live", shop.merchantId)).key }),
    "of a deleted key": () => shop.ok(`DELETE /signing_keys/${keyid}`).then(() => sign()),
  },
  signature_wrong_algorithm: {
    "in RSA-PSS": () => sign({ alg: "rsa-pss-sha512" }),
    "that uses the public key as an HMAC secret": () => sign({ alg: "hmac-sha256", privateKey: pair.pem }),
    "that names an HS256 key": async () => sign({ keyid: (await shop.ok("POST /signing_keys", {})).id }),
  },
  signature_body_changed: {
    "over another body": async () => ({ ...(await sign()), body: '{"amount":900}' }),
    "whose body was taken away": async () => ({ ...(await sign()), body: "" }),
  },
  signature_invalid: {
    "whose digest was swapped with the body": async () =>
      withHeaders({ ...(await sign()), body: "{}" }, { "content-digest": digestOf("{}") }),
    "for another address": () => sign({}, `${url}?x=1`),
    "for another method": async () => ({ ...(await sign({ method: "PUT" })), method: "POST" }),
    "that leaves out the body": () => sign({ fields: ["@method", "@target-uri"] }),
    "that leaves out the address": () => sign({ fields: ["@method", "content-digest"] }),
    "over a digest that we cannot check": () => sign({ digest: "md5=:AAAA:" }),
    "with no time": () => sign({ created: null }),
    "that does not parse": async () => withHeaders(await sign(), { "Signature-Input": "(((" }),
    "that is empty": async () => withHeaders(await sign(), { Signature: "", "Signature-Input": "" }),
    "that comes with a second one": async () => sign({ headers: (await sign()).headers }),
  },
};

describe.each(Object.entries(REFUSALS))("%s, even where no signature is required,", (code, cases) => {
  test.each(Object.entries(cases))("answers a signature %s", async (_, make) => {
    const response = await fetch(url, await make());
    expect([response.status, await outcome(response)]).toEqual([401, code]);
    expect((await shop.ok("GET /payments")).data).toEqual([]);
  });
});

test("of one request sent many times to two processes, one is taken, and the record is pruned later", async () => {
  const apps = [world.app, (await world.anotherProcess()).app];
  const init = await sign();
  const outcomes = await Promise.all(
    Array.from({ length: 10 }, (_, index) => outcome(serveApi(apps[index % 2], new Request(url, init)))),
  );
  expect(outcomes.sort()).toEqual([201, ...Array(9).fill("signature_replayed")]);

  await shop.passTime(4 * MINUTE);
  await prune(world.app);
  const relabelled = (name) => ({ [name]: init.headers[name].replace(/^sig=/, "other=") });
  expect(await send(withHeaders(init, { ...relabelled("Signature"), ...relabelled("Signature-Input") }))).toBe(
    "signature_replayed",
  );
  await shop.passTime(2 * DAY);
  await prune(world.app);
  expect(await world.app.db.selectFrom("private.spent_signatures").selectAll().execute()).toEqual([]);
  expect(await send(init)).toBe("signature_expired");
});

test("behind a proxy, the address that counts is the public one", async () => {
  const { app } = await world.anotherProcess({ BHUKTANI_URL: "https://pay.example.com" });
  const arrive = async (signedFor) => outcome(serveApi(app, new Request(url, await sign({}, signedFor))));
  expect([await arrive("https://pay.example.com/api/v1/payments"), await arrive(url)]).toEqual([
    201,
    "signature_invalid",
  ]);
});
