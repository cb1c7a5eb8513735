import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { SignedInAs } from "@/components/account/signed-in-as";
import { ActionForm } from "@/components/ui/action-form";
import { CodeField } from "@/components/ui/code-field";
import { Disclosure } from "@/components/ui/disclosure";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { requireSession } from "@/server/accounts/auth/session";
import { getLanguage } from "@/server/accounts/preferences/language";
import { enterCodeAction, signOutAction } from "../../actions";

export const generateMetadata = pageTitle((t) => t("Enter your code"));

export default async function EnterCode({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const t = await getLanguage();
  const next = ownPath((await searchParams).next);
  const { user, needsCode } = await requireSession();
  if (!needsCode) redirect(next);
  return (
    <SoloCard title={t("Enter your code")} lead={t("Open your authenticator app, and find Bhuktani.")}>
      <ActionForm action={enterCodeAction} values={{ next }} submit={t("Verify")} wide>
        <CodeField autoFocus />
      </ActionForm>
      <Disclosure label={t("Lost your phone?")}>
        <p className="text-muted">
          {t(
            "Enter one of the recovery codes that you saved. If those are lost too, ask whoever runs this gateway to reset your two-step sign-in.",
          )}
        </p>
      </Disclosure>
      <SignedInAs email={user.email} signOut={signOutAction} />
    </SoloCard>
  );
}
