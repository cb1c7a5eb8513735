import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import { withNext } from "@/lib/paths";
import { ROLE_POWERS } from "@/lib/roles";
import { currentUser } from "@/server/accounts/auth/session";
import { findInvitation } from "@/server/accounts/team/invitations";
import { currentApp } from "@/server/platform/app";
import { acceptInvitationAction } from "../../actions";

export const metadata: Metadata = { title: "Invitation", robots: { index: false } };

// Opening the link uses nothing up, because a chat app opens it before the person does.
export default async function Invite({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const [invitation, user] = await Promise.all([findInvitation(currentApp(), token), currentUser()]);
  if (!invitation)
    return <SoloCard title="This invitation is over" lead="It has expired or was already used. Ask for a new one." />;
  return (
    <SoloCard title={`Join ${invitation.name}`} lead={`As ${invitation.role}. ${ROLE_POWERS[invitation.role]}`}>
      {user ? (
        <ActionForm action={acceptInvitationAction} values={{ token }} submit="Accept invitation" wide>
          <p className="text-muted wrap-anywhere">You are signed in as {user.email}.</p>
        </ActionForm>
      ) : (
        <>
          <ButtonLink href={withNext("/sign-up", `/invite/${token}`)} look="primary">
            Create an account
          </ButtonLink>
          <ButtonLink href={withNext("/sign-in", `/invite/${token}`)}>Sign in</ButtonLink>
        </>
      )}
    </SoloCard>
  );
}
