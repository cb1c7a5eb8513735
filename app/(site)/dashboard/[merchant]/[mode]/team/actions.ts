"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { may, ROLES } from "@/lib/roles";
import { exactText, text } from "@/lib/schemas/fields";
import { confirmPassword } from "@/server/accounts/auth/confirm-password";
import type { Member } from "@/server/accounts/auth/member";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { invite, revokeInvitation } from "@/server/accounts/team/invitations";
import { changeMember } from "@/server/accounts/team/members";

const roleForm = z.object({ role: z.enum(ROLES), your_password: exactText(200).optional() });

/** Whoever gets such a role can change live credentials with a password of their own. */
async function confirmIfPowerful({ user }: Member, { role, your_password }: z.infer<typeof roleForm>): Promise<void> {
  if (may(role, "manage_credentials")) await confirmPassword(user, your_password);
}

export const inviteAction = memberAction(
  "manage_business",
  roleForm.extend({ note: text(100).optional() }),
  async (member, input) => {
    await confirmIfPowerful(member, input);
    const label = "Send this link to them. It admits one person, for seven days, and is not shown again.";
    return { reveal: { label, value: await invite(member, input.role, input.note) } };
  },
);

export const revokeInvitationAction = memberAction("manage_business", byId, async (member, { id }) => {
  await revokeInvitation(member, id);
  return {};
});

export const changeRoleAction = memberAction("manage_business", roleForm.extend(byId.shape), async (member, input) => {
  await confirmIfPowerful(member, input);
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
