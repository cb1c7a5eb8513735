import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { ActionForm } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import { withNext } from "@/lib/paths";
import { ROLE_NAMES, ROLE_POWERS } from "@/lib/roles";
import { currentUser } from "@/server/accounts/auth/session";
import { getLanguage } from "@/server/accounts/preferences/language";
import { findInvitation } from "@/server/accounts/team/invitations";
import { currentApp } from "@/server/platform/app";
import { acceptInvitationAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Invitation"), { robots: { index: false } });

// Opening the link uses nothing up, because a chat app opens it before the person does.
export default async function Invite({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const t = await getLanguage();
  const { token } = await params;
  const [invitation, user] = await Promise.all([findInvitation(currentApp(), token), currentUser()]);
  if (!invitation)
    return (
      <SoloCard
        title={t("This invitation is over")}
        lead={t("It has expired or was already used. Ask for a new one.")}
      />
    );
  return (
    <SoloCard
      title={t("Join {business}", { business: invitation.name })}
      lead={`${t(ROLE_NAMES[invitation.role])}: ${t(ROLE_POWERS[invitation.role])}`}
    >
      {user ? (
        <ActionForm action={acceptInvitationAction} values={{ token }} submit={t("Accept invitation")} wide>
          <p className="text-muted wrap-anywhere">{t("You are signed in as {email}.", { email: user.email })}</p>
        </ActionForm>
      ) : (
        <>
          <ButtonLink href={withNext("/sign-up", `/invite/${token}`)} look="primary">
            {t("Create an account")}
          </ButtonLink>
          <ButtonLink href={withNext("/sign-in", `/invite/${token}`)}>{t("Sign in")}</ButtonLink>
        </>
      )}
    </SoloCard>
  );
}
