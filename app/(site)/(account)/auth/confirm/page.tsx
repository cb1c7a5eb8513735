import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { NewPassword } from "@/components/account/new-password";
import { ActionForm } from "@/components/ui/action-form";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { readEmailLink } from "@/server/accounts/auth/email-link";
import { getLanguage } from "@/server/accounts/preferences/language";
import { confirmEmailAction, startResetAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Continue from your email"), { robots: { index: false } });

// Only the button spends the link, because a mail scanner opens it before the person does.
export default async function Confirm({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const t = await getLanguage();
  const { link, isRecovery, next } = readEmailLink(await searchParams) ?? redirect("/sign-in?link=expired");
  return isRecovery ? (
    <SoloCard title={t("Reset your password")} lead={t("Continue to choose a new one. This link works once.")}>
      <ActionForm action={startResetAction} values={{ ...link }} submit={t("Continue")} wide />
    </SoloCard>
  ) : (
    <SoloCard
      title={t("Confirm your email")}
      lead={t("Enter the password that you will sign in with. It can be the one that you chose when you signed up.")}
    >
      <ActionForm action={confirmEmailAction} values={{ ...link, next }} submit={t("Confirm and continue")} wide>
        <NewPassword label={t("Password")} />
      </ActionForm>
    </SoloCard>
  );
}
