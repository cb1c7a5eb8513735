import { describe, expect, test } from "vitest";
import * as actions from "@/app/(site)/dashboard/[merchant]/[mode]/keys/actions";
import { after, DAY, HOUR } from "@/lib/dates";
import { apiScope } from "@/lib/schemas/key";
import { ROUTES } from "@/server/runtime/api/routes";
import { fill } from "@/testing/cases";
import { callApi } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { createKey, listKeys } from "./manage";

const world = useWorld();
const call = (key, route = "GET /payments", body = undefined, headers = {}) =>
  callApi(world.url, key, route, body, headers);
const outcome = async (...args) => {
  const { status, body } = await call(...args);
  return body.error?.code ?? status;
};
const keyOf = async (shop, settings) => (await createKey(await shop.tenant(), { name: "Narrow", ...settings })).key;

describe("scopes", () => {
  test("every route refuses a key that has all scopes but its own, and names it", async () => {
    const shop = await world.shop();
    for (const { route, scope } of ROUTES) {
      const scopes = apiScope.options.filter((one) => one !== scope && one !== scope.replace(":read", ":write"));
      const { status, body } = await call(await keyOf(shop, { scopes }), fill(route, "any"));
      expect([route, status, body.error.code]).toEqual([route, 403, "insufficient_scope"]);
      expect(body.error.message).toContain(scope);
    }
  });

  test("writing includes reading", async () => {
    const key = await keyOf(await world.shop(), { scopes: ["payments:write"] });
    expect([await outcome(key, "POST /payments", { amount: 500 }), await outcome(key)]).toEqual([201, 200]);
  });

  test("a key that cannot create payments cannot make a signing key that could", async () => {
    const shop = await world.shop();
    const { body } = await call(await keyOf(shop, { scopes: ["signing_keys:write"] }), "POST /signing_keys", {});
    expect(body.error).toMatchObject({
      code: "insufficient_scope",
      message: expect.stringContaining("payments:write"),
    });
    const state = await (await shop.member()).act(actions.createKeyAction, { "scopes[]": "signing_keys:write" });
    expect(state.complaints.scopes).toContain("payments:write");
  });

  test("a key that expires gets no signing key that outlives it, not even by repeating another key's request", async () => {
    const shop = await world.shop();
    const repeat = { "idempotency-key": "set-up" };
    expect((await shop.api("POST /signing_keys", {}, repeat)).body.expires_at).toBeNull();
    const key = await keyOf(shop, { lifeMs: HOUR });
    expect(await outcome(key, "POST /signing_keys", {}, repeat)).toBe("idempotency_conflict");
    const { body } = await call(key, "POST /signing_keys", {});
    expect(body.expires_at).toBe(after(world.clock.now(), HOUR).toISOString());
  });
});

test("a key from the dashboard has the scopes and the life that were chosen, on the real clock", async () => {
  const shop = await world.shop();
  const { reveal } = await (await shop.member()).act(actions.createKeyAction, {
    days: "7",
    "scopes[]": "payments:read",
  });
  expect(await outcome(reveal.value, "POST /payments", { amount: 500 })).toBe("insufficient_scope");
  await world.app.db
    .updateTable("merchants")
    .set({ test_clock_offset_ms: 30 * DAY })
    .where("id", "=", shop.merchantId)
    .execute();
  await shop.passTime(7 * DAY - 1);
  expect(await outcome(reveal.value)).toBe(200);
  await shop.passTime(1);
  expect(await outcome(reveal.value)).toBe("key_expired");
});

describe("rolling", () => {
  test.each([0, 24])("leaves the old key %i hours, beside the new one", async (hours) => {
    const shop = await world.shop();
    const { reveal } = await (await shop.member()).act(actions.rollKeyAction, { id: shop.keyId, overlap_hours: hours });
    expect([await outcome(shop.key), await outcome(reveal.value)]).toEqual([hours ? 200 : "key_expired", 200]);
    await shop.passTime(hours * HOUR);
    expect([await outcome(shop.key), await outcome(reveal.value)]).toEqual(["key_expired", 200]);
  });

  test("copies the settings, never lengthens the old key's life, and happens once", async () => {
    const shop = await world.shop();
    const owner = await shop.member();
    const settings = { name: "Till", scopes: ["events:read"], lifeMs: DAY, requiresSignature: true };
    const { id } = await createKey(await shop.tenant(), settings);
    await shop.passTime(HOUR);
    const states = await Promise.all([1, 2].map(() => owner.act(actions.rollKeyAction, { id, overlap_hours: 168 })));
    expect(states.flatMap(({ error }) => error ?? [])).toEqual(["This key has already been rolled."]);
    const same = { name: "Till", scopes: ["events:read"], requires_signature: true };
    expect(await listKeys(await shop.tenant())).toMatchObject([
      { ...same, expires_at: after(world.clock.now(), DAY) },
      { ...same, id, expires_at: after(world.clock.now(), DAY - HOUR) },
      { id: shop.keyId },
    ]);
  });
});

test("each change to a key is audited once, with who made it and without the secret", async () => {
  const shop = await world.shop();
  const owner = await shop.member();
  const id = shop.keyId;
  const secrets = [
    await owner.act(actions.createKeyAction),
    await owner.act(actions.rollKeyAction, { id, overlap_hours: 1 }),
  ];
  for (const signature of ["required", "required", "optional"])
    await owner.act(actions.signatureRuleAction, { id, signature });
  for (const _ of [1, 2]) await owner.act(actions.revokeKeyAction, { id });
  secrets.push(await owner.act(actions.addSigningKeyAction));
  const [signingKey] = (await call(secrets[0].reveal.value, "GET /signing_keys")).body.data;
  await owner.act(actions.deleteSigningKeyAction, { id: signingKey.id });

  const entries = await world.app.db
    .selectFrom("audit_entries")
    .selectAll()
    .where("actor", "=", owner.email)
    .where("action", "like", "%key.%")
    .orderBy("seq")
    .execute();
  expect(entries.map(({ action }) => action)).toEqual([
    "key.created",
    "key.rolled",
    "key.signature_required",
    "key.signature_made_optional",
    "key.revoked",
    "signing_key.created",
    "signing_key.deleted",
  ]);
  for (const { reveal } of secrets) expect(JSON.stringify(entries)).not.toContain(reveal.value);
});
