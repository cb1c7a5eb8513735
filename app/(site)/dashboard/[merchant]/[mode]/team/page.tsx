import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { Invitations } from "@/components/team/invitations";
import { Members } from "@/components/team/members";
import { SecondFactorRule } from "@/components/team/second-factor-rule";
import { PageHeader } from "@/components/ui/page-header";
import { ROLES } from "@/lib/roles";
import { pageMember } from "@/server/accounts/auth/member";
import { keysMadeBy } from "@/server/accounts/keys/by-maker";
import { getLanguage } from "@/server/accounts/preferences/language";
import { membersWithSecondFactor } from "@/server/accounts/second-factor/queries";
import { listInvitations } from "@/server/accounts/team/invitations";
import { listMembers } from "@/server/accounts/team/members";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import {
  changeRoleAction,
  inviteAction,
  leaveAction,
  removeMemberAction,
  revokeInvitationAction,
  secondFactorRuleAction,
} from "./actions";

export const generateMetadata = pageTitle((t) => t("Team"));

export default async function Team({ params }: DashboardProps): Promise<ReactNode> {
  const t = await getLanguage();
  const member = await pageMember(params);
  const canManage = member.may("manage_business");
  const roles = canManage ? ROLES.filter((role) => role !== "owner" || member.role === "owner") : [];
  const protectedIds = await membersWithSecondFactor(member.tenant);
  const members = await member.read(async (tenant) => {
    const rows = [];
    for (const one of await listMembers(tenant)) {
      const keys = canManage ? await keysMadeBy(tenant, one) : [];
      rows.push({ ...one, keys, hasSecondFactor: protectedIds.includes(one.id) });
    }
    return rows;
  });
  return (
    <>
      <PageHeader
        title={t("Team")}
        lead={t("A role holds in both modes. One person can belong to several businesses.")}
      />
      <Members
        members={members}
        requiresSecondFactor={member.requiresSecondFactor}
        selfId={member.user.id}
        roles={roles}
        actions={{ change: changeRoleAction, remove: removeMemberAction, leave: leaveAction }}
      />
      {canManage && (
        <Invitations
          invitations={await member.read(listInvitations)}
          roles={roles}
          canMail={member.tenant.app.settings.channels.mail !== null}
          invite={inviteAction}
          revoke={revokeInvitationAction}
        />
      )}
      {member.may("manage_security") && (
        <SecondFactorRule
          isRequired={member.requiresSecondFactor}
          hasOwn={member.user.hasSecondFactor}
          action={secondFactorRuleAction}
        />
      )}
    </>
  );
}
