import * as client from "openid-client";
import { expect, test } from "vitest";
import { DAY, MINUTE } from "@/lib/dates";
import { createKey, revokeKey } from "@/server/accounts/keys/manage";
import { prune } from "@/server/platform/jobs/prune";
import { callApi } from "@/testing/shop";
import { useWorld } from "@/testing/world";

const world = useWorld();

function discover({ id, key }, method = client.ClientSecretPost) {
  const options = { algorithm: "oauth2", execute: [client.allowInsecureRequests] };
  return client.discovery(new URL(world.url), id, undefined, method(key), options);
}
const grant = async (key, parameters = {}) => client.clientCredentialsGrant(await discover(key), parameters);
const newKey = async (shop, settings = {}) => createKey(await shop.tenant(), { name: "Client", ...settings });
async function outcome(token, route = "GET /payments", body = undefined) {
  const answer = await callApi(world.url, token, route, body);
  return answer.body.error?.code ?? answer.status;
}

test.each([
  ["Basic", "live", client.ClientSecretBasic],
  ["a form", "test", client.ClientSecretPost],
])("openid-client discovers the server and, with %s, gets a token for the key's %s mode", async (_, mode, method) => {
  const config = await discover(await newKey(await world.shop(mode)), method);
  const token = await client.clientCredentialsGrant(config);
  expect(token).toMatchObject({ token_type: "bearer", expires_in: 900 });
  const url = new URL(`${world.url}/api/v1/payments`);
  const response = await client.fetchProtectedResource(config, token.access_token, url, "POST", '{"amount":500}');
  expect([response.status, (await response.json()).is_test]).toEqual([201, mode === "test"]);
});

test("a token lasts 15 minutes, and is forgotten a day later", async () => {
  const shop = await world.shop();
  const { access_token } = await grant(await newKey(shop));
  for (const [ms, expected] of [
    [15 * MINUTE - 1, 200],
    [1, "token_expired"],
    [DAY, "token_expired"],
    [1, "unauthorized"],
  ]) {
    await shop.passTime(ms);
    await prune(world.app);
    expect(await outcome(access_token)).toBe(expected);
  }
});

test("a token dies with its key, and a dead key gets no other", async () => {
  const shop = await world.shop();
  const [revoked, brief] = [await newKey(shop), await newKey(shop, { lifeMs: MINUTE })];
  const [first, second] = [await grant(revoked), await grant(brief)];
  expect(second.expires_in).toBe(60);
  await revokeKey(await shop.tenant(), revoked.id);
  await shop.passTime(MINUTE);
  expect([await outcome(first.access_token), await outcome(second.access_token)]).toEqual([
    "unauthorized",
    "key_expired",
  ]);
  for (const key of [revoked, brief]) await expect(grant(key)).rejects.toMatchObject({ error: "invalid_client" });
});

test("a token has its key's scopes or fewer, its signature rule, and cannot buy another token", async () => {
  const shop = await world.shop();
  const key = await newKey(shop, { scopes: ["payments:write"] });
  const [whole, narrow] = [await grant(key), await grant(key, { scope: "payments:read" })];
  expect([whole.scope, await outcome(whole.access_token, "GET /events")]).toEqual([
    "payments:write",
    "insufficient_scope",
  ]);
  expect(await outcome(narrow.access_token)).toBe(200);
  expect(await outcome(narrow.access_token, "POST /payments", { amount: 500 })).toBe("insufficient_scope");
  for (const scope of ["payments:read events:read", "openid"]) {
    await expect(grant(key, { scope })).rejects.toMatchObject({ error: "invalid_scope", status: 400 });
  }
  await expect(grant({ id: key.id, key: narrow.access_token })).rejects.toMatchObject({ error: "invalid_client" });
  const strict = await grant(await newKey(shop, { requiresSignature: true }));
  expect(await outcome(strict.access_token)).toBe("signature_required");
});

test.each(["/oauth/token", "/api/v1/oauth/token"])("%s answers in OAuth's words", async (path) => {
  const [shop, other] = [await world.shop(), await world.shop()];
  const good = { grant_type: "client_credentials", client_id: shop.keyId, client_secret: shop.key };
  const form = (changes) => new URLSearchParams({ ...good, ...changes }).toString();
  const basic = (secret) => ({ authorization: `Basic ${btoa(`${shop.keyId}:${secret}`)}` });
  for (const [init, status, error, challenge = null] of [
    [{ body: form({ audience: "ignored" }) }, 200, undefined],
    [{ body: JSON.stringify(good) }, 200, undefined],
    [{ body: form({ client_secret: "" }), headers: basic(shop.key) }, 200, undefined],
    [
      { body: form({ client_secret: "" }), headers: basic("%zz\0") },
      401,
      "invalid_client",
      expect.stringMatching(/^Basic/),
    ],
    [{ body: form({}), headers: basic(shop.key) }, 400, "invalid_request"],
    [{ body: form({ client_id: other.keyId }) }, 401, "invalid_client"],
    [{ body: form({ client_secret: "" }) }, 401, "invalid_client"],
    [{ body: form({ grant_type: "password" }) }, 400, "unsupported_grant_type"],
    [{ body: form({ grant_type: "" }) }, 400, "invalid_request"],
    [{ body: `${form({})}&grant_type=client_credentials` }, 400, "invalid_request"],
    [{ body: form({ scope: "x".repeat(70_000) }) }, 413, "invalid_request"],
    [{ method: "GET" }, 405, "invalid_request"],
  ]) {
    const response = await fetch(world.url + path, { method: "POST", ...init });
    const { headers } = response;
    expect([response.status, (await response.json()).error, headers.get("www-authenticate")]).toEqual([
      status,
      error,
      challenge,
    ]);
    expect([headers.get("cache-control"), headers.has("x-request-id")]).toEqual(["no-store", true]);
  }
});
