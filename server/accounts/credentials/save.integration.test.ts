import { sql } from "kysely";
import { expect, test } from "vitest";
import { saveCredentialsAction } from "@/app/(site)/dashboard/[merchant]/[mode]/providers/actions";
import { esewa } from "@/server/providers/esewa/adapter";
import { useWorld } from "@/testing/world";
import { currentAccess } from "./open";
import { deleteCredentials, retireCredentials, saveCredentials } from "./save";

const world = useWorld();

test.each([
  [{ product_code: " epaytest ", secret_key: "own" }, "product_code"],
  [{ product_code: "NP-ES-SHOP", secret_key: '"8gBm/:&EnhH.1/q"\r\n' }, "secret_key"],
  [{ product_code: "NP-ES-SHOP", secret_key: "8gBm/:&EnhH.1/q(" }, "secret_key"],
])("%j is refused in live mode and accepted in test mode", async (credentials, param) => {
  const save = async (mode) => saveCredentials(await (await world.shop(mode)).tenant(), esewa, credentials);
  await expect(save("live")).rejects.toMatchObject({
    details: { param },
    message: expect.stringContaining("public test value"),
  });
  await expect(save("test")).resolves.toBe(credentials.product_code.trim());
});

test.each([
  ["fonepay_qr", { merchant_code: "?", username: "shop" }, ["merchant_code", "password", "secret_key"]],
  [
    "fonepay_qr_v2",
    { terminal_id: "1", username: "a:b", private_key: "no key" },
    ["password", "private_key", "username"],
  ],
  ["connectips", { merchant_id: "1", app_id: "MER-1-APP-1" }, ["app_name", "password", "pfx"]],
  [
    "hbl",
    { office_id: "1", signing_key: "no key", decryption_key: "no key", paco_signing_key: "no key" },
    ["api_key", "decryption_key", "paco_encryption_key", "paco_signing_key", "signing_key"],
  ],
])("the form for %s marks every wrong field at once", async (provider, fields, wrong) => {
  const owner = await (await world.shop()).member();
  const { complaints } = await owner.act(saveCredentialsAction, { provider, ...fields });
  expect(Object.keys(complaints).sort()).toEqual(wrong);
});

test("pasted values are unwrapped, and saves at the same moment leave one in use", async () => {
  const tenant = await (await world.shop("live")).tenant();
  await Promise.all(
    [1, 2, 3].map(() => saveCredentials(tenant, esewa, { product_code: "“NP-ES-SHOP”", secret_key: " key\n" })),
  );
  expect((await currentAccess(tenant, esewa)).credentials).toEqual({ product_code: "NP-ES-SHOP", secret_key: "key" });
});

test("test mode uses the simulator unless credentials choose the test server", async () => {
  const shop = await world.shop("test");
  const formUrl = async () => (await shop.attempt(await shop.payment())).next_action.url;
  expect(await formUrl()).toContain(`${world.url}/simulator/esewa/`);
  await shop.connect("esewa");
  expect(await formUrl()).toContain(world.providers.esewa.url);
  await retireCredentials(await shop.tenant(), esewa);
  expect(await formUrl()).toContain(`${world.url}/simulator/esewa/`);
});

test("live mode never falls back on the simulator", async () => {
  const shop = await world.shop("live");
  await deleteCredentials(await shop.tenant(), esewa);
  const answer = await shop.api(`POST /payments/${(await shop.payment()).id}/attempts`, { provider: "esewa" });
  expect([answer.status, answer.body.error.code]).toEqual([400, "provider_not_available"]);
});

test("no table holds a secret in the clear", async () => {
  const shop = await world.shop("live");
  const receiver = await world.receiver();
  const { body } = await shop.api("POST /webhook_endpoints", { url: receiver.url }, { "idempotency-key": "k" });
  await shop.paid();
  await shop.passTime();

  const { rows } = await sql`
    select query_to_xml(format('select * from %I.%I', schemaname, tablename), true, false, '')::text as dump
    from pg_tables where schemaname in ('public', 'private', 'pgboss')`.execute(world.app.db);
  const everything = rows.map(({ dump }) => dump).join() + world.logs.join();
  expect(everything).toContain(shop.credentials.product_code);
  for (const secret of [shop.key, shop.credentials.secret_key, body.secret.slice(6)])
    expect(everything).not.toContain(secret);
});
