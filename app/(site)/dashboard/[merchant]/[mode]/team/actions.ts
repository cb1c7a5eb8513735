"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { ROLES } from "@/lib/roles";
import { text } from "@/lib/schemas/fields";
import { byId, memberAction } from "@/server/auth/member-action";
import { invite, revokeInvitation } from "@/server/team/invitations";
import { changeMember } from "@/server/team/members";

const role = z.enum(ROLES);

export const inviteAction = memberAction(
  "manage_business",
  z.object({ role, note: text(100).optional() }),
  async (member, input) => ({
    reveal: {
      label: "Send this link to them. It admits one person, for seven days, and is not shown again.",
      value: await invite(member, input.role, input.note),
    },
  }),
);

export const revokeInvitationAction = memberAction("manage_business", byId, async ({ tenant }, { id }) => {
  await revokeInvitation(tenant, id);
  return {};
});

export const changeRoleAction = memberAction("manage_business", byId.extend({ role }), async (member, input) => {
  await changeMember(member.tenant, member.role, input.id, input.role);
  return {};
});

export const removeMemberAction = memberAction("manage_business", byId, async (member, { id }) => {
  await changeMember(member.tenant, member.role, id, null);
  return {};
});

export const leaveAction = memberAction("read", z.object({}), async (member) => {
  await changeMember(member.tenant, member.role, member.user.id, null);
  redirect("/dashboard");
});
