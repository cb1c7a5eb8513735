import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Invitations } from "@/components/team/invitations";
import { Members } from "@/components/team/members";
import { PageHeader } from "@/components/ui/page-header";
import { ROLES } from "@/lib/roles";
import { pageMember } from "@/server/accounts/auth/member";
import { listInvitations } from "@/server/accounts/team/invitations";
import { listMembers } from "@/server/accounts/team/members";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { changeRoleAction, inviteAction, leaveAction, removeMemberAction, revokeInvitationAction } from "./actions";

export const metadata: Metadata = { title: "Team" };

export default async function Team({ params }: DashboardProps): Promise<ReactNode> {
  const member = await pageMember(params);
  const canManage = member.may("manage_business");
  const roles = canManage ? ROLES.filter((role) => role !== "owner" || member.role === "owner") : [];
  return (
    <>
      <PageHeader title="Team" lead="A role holds in both modes. One person can belong to several businesses." />
      <Members
        members={await member.read(listMembers)}
        selfId={member.user.id}
        roles={roles}
        actions={{ change: changeRoleAction, remove: removeMemberAction, leave: leaveAction }}
      />
      {canManage && (
        <Invitations
          invitations={await member.read(listInvitations)}
          roles={roles}
          invite={inviteAction}
          revoke={revokeInvitationAction}
        />
      )}
    </>
  );
}
