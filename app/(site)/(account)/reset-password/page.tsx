import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { NewPassword } from "@/components/account/new-password";
import { ActionForm } from "@/components/ui/action-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { hasEmailProof } from "@/server/accounts/auth/email-proof";
import { requireUser } from "@/server/accounts/auth/session";
import { getLanguage } from "@/server/accounts/preferences/language";
import { resetPasswordAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Choose a new password"));

export default async function ResetPassword({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const t = await getLanguage();
  const { id, email, hasSecondFactor } = await requireUser();
  const { again, next } = await searchParams;
  return (
    <SoloCard title={t("Choose a new password")} lead={t("For {email}.", { email })}>
      {again !== undefined && (
        <Notice tone="warn">{t("Your email is confirmed, but that password could not be saved.")}</Notice>
      )}
      <ActionForm action={resetPasswordAction} values={{ next: ownPath(next) }} submit={t("Save password")} wide>
        {!(await hasEmailProof(id)) && (
          <PasswordAgain help={t("The one that you have now.")} withCode={hasSecondFactor} />
        )}
        <NewPassword label={t("New password")} />
      </ActionForm>
      <Link href="/dashboard" className="link self-center">
        {t("Go to the dashboard")}
      </Link>
    </SoloCard>
  );
}
