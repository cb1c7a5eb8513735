import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignedInAs } from "@/components/account/signed-in-as";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import { requireUser } from "@/server/accounts/auth/session";
import { mayCreateBusiness, NEW_BUSINESS_CLOSED } from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { createBusinessAction, signOutAction } from "../actions";

export const metadata: Metadata = { title: "Name your business" };

export default async function NewBusiness(): Promise<ReactNode> {
  const { id, email } = await requireUser();
  const signedInAs = <SignedInAs email={email} signOut={signOutAction} />;
  if (!(await mayCreateBusiness(currentApp(), id))) {
    return (
      <SoloCard title="Ask for an invitation" lead={NEW_BUSINESS_CLOSED}>
        {signedInAs}
      </SoloCard>
    );
  }
  return (
    <SoloCard title="Name your business" lead="Shoppers see this name when they pay. You can change it later.">
      <ActionForm action={createBusinessAction} submit="Continue" wide>
        <Field name="name" label="Business name" autoComplete="organization" required />
      </ActionForm>
      {signedInAs}
    </SoloCard>
  );
}
