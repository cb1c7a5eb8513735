import sharp from "sharp";
import { inviteAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { listInvitations } from "@/server/accounts/team/invitations";
import { MANAGERS, READERS } from "../roles";
import { PASSWORD } from "../shop";

const managers = { roles: MANAGERS, spansModes: true };

async function logo() {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  return { logo: new File([png], "logo.png") };
}

/** One extra person for the whole file, since signing up is slow. They join each shop that needs them. */
let colleague;

async function teammate(shop, role = "viewer") {
  colleague ??= await shop.world.user();
  return shop.member(role, colleague);
}

async function invitation(shop) {
  await (await teammate(shop, "owner")).act(inviteAction, { role: "viewer" });
  return { id: (await listInvitations(await shop.tenant()))[0].id };
}

export const actions = {
  saveProfileAction: { ...managers, input: async () => ({ name: "Another Name" }) },
  saveLogoAction: { ...managers, input: logo },
  removeLogoAction: { ...managers, input: async () => ({}) },
  inviteAction: { ...managers, input: async () => ({ role: "viewer" }) },
  revokeInvitationAction: { ...managers, input: invitation },
  changeRoleAction: { ...managers, input: async (shop) => ({ id: (await teammate(shop)).userId, role: "developer" }) },
  removeMemberAction: { ...managers, input: async (shop) => ({ id: (await teammate(shop)).userId }) },
  secondFactorRuleAction: {
    roles: ["owner"],
    spansModes: true,
    input: async () => ({ rule: "optional", your_password: PASSWORD }),
  },
  leaveAction: { roles: READERS, spansModes: true, input: async (shop) => (await teammate(shop, "owner")) && {} },
};
