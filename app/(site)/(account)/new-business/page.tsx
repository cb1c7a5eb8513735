import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { SignedInAs } from "@/components/account/signed-in-as";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import { requireUser } from "@/server/accounts/auth/session";
import { getLanguage } from "@/server/accounts/preferences/language";
import { mayCreateBusiness, NEW_BUSINESS_CLOSED } from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { createBusinessAction, signOutAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Name your business"));

export default async function NewBusiness(): Promise<ReactNode> {
  const t = await getLanguage();
  const { id, email } = await requireUser();
  const signedInAs = <SignedInAs email={email} signOut={signOutAction} />;
  if (!(await mayCreateBusiness(currentApp(), id))) {
    return (
      <SoloCard title={t("Ask for an invitation")} lead={t.error(NEW_BUSINESS_CLOSED)}>
        {signedInAs}
      </SoloCard>
    );
  }
  return (
    <SoloCard
      title={t("Name your business")}
      lead={t("Shoppers see this name when they pay. You can change it later.")}
    >
      <ActionForm action={createBusinessAction} submit={t("Continue")} wide>
        <Field name="name" label={t("Business name")} autoComplete="organization" required />
      </ActionForm>
      {signedInAs}
    </SoloCard>
  );
}
