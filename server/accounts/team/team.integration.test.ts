import sharp from "sharp";
import { expect, test } from "vitest";
import { acceptInvitationAction, resetPasswordAction } from "@/app/(site)/(account)/actions";
import { revokeKeyAction } from "@/app/(site)/dashboard/[merchant]/[mode]/keys/actions";
import { saveCredentialsAction } from "@/app/(site)/dashboard/[merchant]/[mode]/providers/actions";
import { saveLogoAction, saveProfileAction } from "@/app/(site)/dashboard/[merchant]/[mode]/settings/actions";
import {
  changeRoleAction,
  inviteAction,
  leaveAction,
  removeMemberAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { after, DAY } from "@/lib/dates";
import { readLogo } from "@/server/accounts/merchants/logo";
import { readSeller } from "@/server/accounts/merchants/seller";
import { listAudit } from "@/server/platform/audit/queries";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { listMembers } from "./members";

const world = useWorld();
const tokenFrom = async (member, role) =>
  (await member.act(inviteAction, { role, your_password: PASSWORD })).reveal.value.split("/").at(-1);
const roles = async (shop) => (await listMembers(await shop.tenant())).map(({ role }) => role).sort();

test("an invitation admits one person, even when two open it at once, and not after seven days", async () => {
  const shop = await world.shop();
  const owner = await shop.member();
  const [token, stale] = [await tokenFrom(owner, "developer"), await tokenFrom(owner, "admin")];
  expect((await owner.submit(acceptInvitationAction, { token })).error).toMatch(/already a member/);
  const people = [await world.user(), await world.user()];
  await Promise.all(people.map((person) => person.submit(acceptInvitationAction, { token })));
  world.clock.set(after(world.clock.now(), 7 * DAY));
  for (const person of people)
    expect((await person.submit(acceptInvitationAction, { token: stale })).error).toMatch(/expired/);
  expect(await roles(shop)).toEqual(["developer", "owner"]);
});

test("an admin can neither make an owner nor touch one, and their invitations end with their role", async () => {
  const shop = await world.shop();
  const [owner, admin] = [await shop.member("owner"), await shop.member("admin")];
  for (const [action, fields] of [
    [inviteAction, { role: "owner" }],
    [changeRoleAction, { id: admin.userId, role: "owner" }],
    [changeRoleAction, { id: owner.userId, role: "viewer" }],
    [removeMemberAction, { id: owner.userId }],
  ]) {
    expect((await admin.act(action, { ...fields, your_password: PASSWORD })).error).toBe(
      "Only an owner can add, change or remove an owner.",
    );
  }
  const token = await tokenFrom(admin, "admin");
  await owner.act(removeMemberAction, { id: admin.userId });
  expect((await admin.submit(acceptInvitationAction, { token })).error).toMatch(/expired/);
});

test("a stranger at a signed-in browser can neither set a new password nor give anyone power over credentials", async () => {
  const shop = await world.shop();
  const [owner, viewer] = [await shop.member(), await shop.member("viewer")];
  const refusals = [
    await owner.submit(resetPasswordAction, { password: "the stranger's own" }),
    await owner.act(inviteAction, { role: "admin" }),
    await owner.act(changeRoleAction, { id: viewer.userId, role: "owner" }),
  ];
  expect(refusals.map(({ complaints }) => complaints)).toEqual(Array(3).fill({ your_password: "is required" }));
  expect(await owner.submit(resetPasswordAction, { password: "a new password", your_password: PASSWORD })).toEqual({
    redirect: "/dashboard",
  });
});

test("of two owners who leave at once, one stays", async () => {
  const shop = await world.shop();
  const owners = [await shop.member(), await shop.member()];
  await Promise.all(owners.map((owner) => owner.act(leaveAction)));
  expect(await roles(shop)).toEqual(["owner"]);
});

test("the audit log says who changed keys, credentials, endpoints, members and refunds, and holds no secret", async () => {
  const shop = await world.shop();
  const [owner, viewer] = [await shop.member(), await shop.member("viewer")];
  await shop.listen();
  await shop.ok("POST /refunds", { payment_id: (await shop.paid()).id });
  await owner.act(saveCredentialsAction, { provider: "esewa", product_code: "NP-ES-SHOP", secret_key: "planted" });
  await owner.act(changeRoleAction, { id: viewer.userId, role: "developer" });
  await owner.act(revokeKeyAction, { id: shop.keyId });

  const { data } = await listAudit(await shop.tenant(), { limit: 5 });
  expect(data.map(({ action, actor }) => [action.split(".")[0], actor])).toEqual([
    [expect.stringContaining("key"), owner.email],
    ["member", owner.email],
    ["credentials", owner.email],
    ["refund", shop.keyId],
    ["endpoint", shop.keyId],
  ]);
  expect(JSON.stringify(data)).not.toContain("planted");
});

test("a profile takes a PAN as people type it, and a logo is drawn afresh or refused with a reason", async () => {
  const shop = await world.shop();
  const owner = await shop.member();
  expect((await owner.act(saveProfileAction, { name: "Tea", pan: "12345" })).complaints).toEqual({
    pan: "must be 9 digits",
  });
  await owner.act(saveProfileAction, {
    name: "Tea",
    pan: "१२३-४५६-७८९",
    brand_color: "#AA0000",
    contact_phone: "01-4412345",
  });
  expect(await readSeller(await shop.tenant())).toMatchObject({
    pan: "123456789",
    color: "#aa0000",
    phone: "01-4412345",
    email: null,
  });

  const upload = (bytes) => owner.act(saveLogoAction, { logo: new File([bytes], "logo.png") });
  const photo = await sharp({ create: { width: 900, height: 300, channels: 3, background: "red" } })
    .jpeg()
    .toBuffer();
  expect((await upload('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>')).complaints.logo).toBe(
    "must be a PNG, JPEG or WebP picture",
  );
  expect((await upload(photo.subarray(0, 40))).complaints.logo).toMatch(/damaged/);
  await upload(photo);
  expect(await sharp(await readLogo(world.app, shop.merchantId)).metadata()).toMatchObject({
    format: "png",
    width: 256,
    height: 256,
  });
});
