import { expect, test } from "vitest";
import { visit } from "@/testing/shopper";
import { rsaPair } from "@/testing/signing";
import { useWorld } from "@/testing/world";
import { createClient, signPaymentRequest, signRequest } from "./index.js";

const world = useWorld();
const pair = rsaPair();
const pemOf = (type, { privateKey } = pair) => privateKey.export({ type, format: "pem" });

/** A shop whose API key works only with a signature. */
async function strictShop() {
  const shop = await world.shop();
  const { id } = await shop.ok("POST /signing_keys", { public_key: pair.pem });
  await world.app.db.updateTable("api_keys").set({ requires_signature: true }).where("id", "=", shop.keyId).execute();
  const client = (privateKey, options = {}) =>
    createClient({ url: world.url, apiKey: shop.key, signingKey: privateKey && { id, privateKey }, ...options });
  return { shop, id, client };
}

test.each([
  ["PKCS #8", pemOf("pkcs8")],
  ["PKCS #1", pemOf("pkcs1")],
  ["one line of a .env file", JSON.stringify(pemOf("pkcs8"))],
])("requests are signed with a key in %s", async (_, privateKey) => {
  const { payments } = (await strictShop()).client(privateKey);
  const payment = await payments.create({ amount: 500, reference: "चिया" });
  const lists = await Promise.all([payments.list({ reference: "चिया" }), payments.list({ reference: "चिया" })]);
  expect(lists.map(({ data }) => data)).toEqual([[payment], [payment]]);
});

test("no key, another key and a public key are each refused with the cause", async () => {
  const { client } = await strictShop();
  await expect(client(undefined).payments.list()).rejects.toMatchObject({ code: "signature_required" });
  await expect(client(pemOf("pkcs8", rsaPair())).payments.list()).rejects.toMatchObject({
    code: "signature_wrong_key",
  });
  await expect(client(pair.pem).payments.list()).rejects.toThrow(/RSA private key/);
});

test("a retry is signed afresh, so it is no replay", async () => {
  let losses = 1;
  const lossy = async (url, init) => {
    const response = await fetch(url, init);
    return losses-- > 0 ? new Response(null, { status: 502 }) : response;
  };
  const { payments } = (await strictShop()).client(pemOf("pkcs8"), { fetch: lossy, wait: async () => {} });
  const payment = await payments.create({ amount: 500 });
  expect((await payments.list()).data).toEqual([payment]);
});

test("signRequest serves another HTTP client, and covers the body", async () => {
  const { shop, id } = await strictShop();
  const request = { method: "post", url: `${world.url}/api/v1/payments`, body: '{"amount":500}' };
  const headers = await signRequest(request, { id, privateKey: pemOf("pkcs8") });
  expect((await shop.api("POST /payments", '{"amount":501}', headers)).body.error.code).toBe("signature_body_changed");
  expect((await shop.api("POST /payments", request.body, headers)).status).toBe(201);
});

test.each([
  ["RS256", { public_key: pair.pem }, ({ id }) => ({ id, privateKey: pemOf("pkcs8") })],
  ["HS256", {}, ({ id, secret }) => ({ id, secret })],
])("an %s payment request leads to one checkout for one jti", async (_, input, keyOf) => {
  const shop = await world.shop();
  const signingKey = keyOf(await shop.ok("POST /signing_keys", input));
  const request = { url: world.url, signingKey, payment: { amount: 500 }, jti: "order-1" };
  const opened = [await visit(await signPaymentRequest(request)), await visit(await signPaymentRequest(request))];
  const { data } = await shop.ok("GET /payments");
  expect(data).toMatchObject([{ amount: 500 }]);
  expect(opened.map(({ location }) => new URL(location, world.url).href)).toEqual(Array(2).fill(data[0].checkout_url));
  await expect(signPaymentRequest({ ...request, expiresInSeconds: 901 })).rejects.toThrow(/900/);
});
