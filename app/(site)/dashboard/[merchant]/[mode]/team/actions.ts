"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { may, ROLES } from "@/lib/roles";
import { email, text } from "@/lib/schemas/fields";
import { ticked } from "@/lib/schemas/form-fields";
import type { Member } from "@/server/accounts/auth/member";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { reauthenticate, reauthentication } from "@/server/accounts/auth/reauthenticate";
import { getLanguage } from "@/server/accounts/preferences/language";
import { invite, revokeInvitation } from "@/server/accounts/team/invitations";
import { changeMember } from "@/server/accounts/team/members";
import { setSecondFactorRule } from "@/server/accounts/team/require-second-factor";

const roleForm = reauthentication.extend({ role: z.enum(ROLES) });
const memberForm = byId.extend({ revoke_keys: ticked });

/** Whoever gets such a role can change live credentials with a password of their own. */
async function confirmIfPowerful({ user }: Member, { role, ...proof }: z.infer<typeof roleForm>): Promise<void> {
  if (may(role, "manage_credentials")) await reauthenticate(user, proof);
}

export const inviteAction = memberAction(
  "manage_business",
  roleForm.extend({ note: text(100).optional(), email: email.optional() }),
  async (member, input) => {
    await confirmIfPowerful(member, input);
    const t = await getLanguage();
    const mailTo =
      input.email && member.tenant.app.settings.channels.mail ? { email: input.email, locale: t.locale } : undefined;
    const label = mailTo
      ? t("We are emailing this link to {address}. It admits one person, for seven days.", { address: mailTo.email })
      : t("Send this link to them. It admits one person, for seven days, and is not shown again.");
    return { reveal: { label, value: await invite(member, input.role, input.note ?? input.email, mailTo) } };
  },
);

export const revokeInvitationAction = memberAction("manage_business", byId, async (member, { id }) => {
  await revokeInvitation(member, id);
  return {};
});

export const changeRoleAction = memberAction(
  "manage_business",
  roleForm.extend(memberForm.shape),
  async (member, input) => {
    await confirmIfPowerful(member, input);
    await changeMember(member.tenant, member.role, input.id, input.role, { revokeKeys: input.revoke_keys });
    return {};
  },
);

export const removeMemberAction = memberAction("manage_business", memberForm, async (member, { id, revoke_keys }) => {
  await changeMember(member.tenant, member.role, id, null, { revokeKeys: revoke_keys });
  return {};
});

export const secondFactorRuleAction = memberAction(
  "manage_security",
  reauthentication.extend({ rule: z.enum(["required", "optional"]) }),
  async (member, { rule, ...proof }) => {
    await reauthenticate(member.user, proof);
    await setSecondFactorRule(member, rule === "required");
    return {};
  },
);

export const leaveAction = memberAction("read", z.object({}), async (member) => {
  await changeMember(member.tenant, member.role, member.user.id, null);
  redirect("/dashboard");
});
