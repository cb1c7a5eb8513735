import { expect, test } from "vitest";
import {
  addSigningKeyAction,
  createKeyAction,
  rollKeyAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/keys/actions";
import { changeRoleAction, removeMemberAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { callApi } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { listKeys } from "./manage";

const world = useWorld();
const keyBy = async (member, fields = {}) => (await member.act(createKeyAction, fields)).reveal.value;
const statusOf = async (key, route = "GET /payments", body = undefined) =>
  (await callApi(world.url, key, route, body)).status;
const signingKeysOf = async (shop) => (await shop.ok("GET /signing_keys")).data.map(({ name }) => name);

test.each(["test", "live"])(
  "in %s mode a developer's key cannot refund, an admin's can, and each records its maker",
  async (mode) => {
    const shop = await world.shop(mode);
    const [developer, admin] = [await shop.member("developer"), await shop.member("admin")];
    const refund = { payment_id: (await shop.paid()).id, amount: 1000 };
    const [weak, strong] = [await keyBy(developer), await keyBy(admin)];
    expect([await statusOf(weak, "POST /payments", { amount: 5000 }), await statusOf(weak, "GET /refunds")]).toEqual([
      201, 200,
    ]);
    expect([await statusOf(weak, "POST /refunds", refund), await statusOf(strong, "POST /refunds", refund)]).toEqual([
      403, 201,
    ]);
    expect(await listKeys(await shop.tenant())).toMatchObject([
      { created_by: admin.email, scopes: null },
      { created_by: developer.email },
      {},
    ]);
  },
);

test("a developer can neither ask for that power nor get it by rolling a key that has it", async () => {
  const shop = await world.shop();
  const developer = await shop.member("developer");
  expect((await developer.act(createKeyAction, { "scopes[]": ["payments:read", "refunds:write"] })).error).toBe(
    "Your role, developer, cannot make a key that has refunds:write. Ask an admin or an owner.",
  );
  expect((await developer.act(rollKeyAction, { id: shop.keyId, overlap_hours: 0 })).error).toMatch(/cannot roll a key/);
  expect([await statusOf(shop.key), (await listKeys(await shop.tenant())).length]).toEqual([200, 1]);
});

test("a removed member's keys go on working unless they are revoked with them, in both modes and with their signing keys", async () => {
  const shop = await world.shop();
  const [live, otherShop] = [await world.shop("live", shop.merchantId), await world.shop()];
  const [owner, stays, goes] = [await shop.member(), await shop.member("developer"), await shop.member("developer")];
  const kept = [shop.key, await keyBy(stays), await keyBy(await otherShop.member("developer", goes))];
  const revoked = [await keyBy(goes), await keyBy(goes, { mode: "live" })];
  await stays.act(addSigningKeyAction, { name: "Kept" });
  await goes.act(addSigningKeyAction, { name: "From the dashboard" });
  await callApi(world.url, revoked[1], "POST /signing_keys", { name: "Through their key" });
  expect([await signingKeysOf(shop), await signingKeysOf(live)].flat()).toHaveLength(3);

  expect(await owner.act(removeMemberAction, { id: stays.userId })).toEqual({});
  expect(await owner.act(removeMemberAction, { id: goes.userId, revoke_keys: "on" })).toEqual({});
  expect(await Promise.all([...kept, ...revoked].map((key) => statusOf(key)))).toEqual([200, 200, 200, 401, 401]);
  expect([await signingKeysOf(shop), await signingKeysOf(live)]).toEqual([["Kept"], []]);
});

test("a lesser role can take with it the keys that it could not have made", async () => {
  const shop = await world.shop();
  const [owner, admin] = [await shop.member(), await shop.member("admin")];
  const keys = [
    await keyBy(admin),
    await keyBy(admin, { "scopes[]": "payments:write" }),
    await keyBy(admin, { "scopes[]": "payments:read" }),
  ];
  const statusesAs = async (role) => {
    await owner.act(changeRoleAction, { id: admin.userId, role, revoke_keys: "on" });
    return Promise.all(keys.map((key) => statusOf(key)));
  };
  expect([await statusesAs("developer"), await statusesAs("viewer")]).toEqual([
    [401, 200, 200],
    [401, 401, 200],
  ]);
});
