import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewPassword } from "@/components/account/new-password";
import { ActionForm } from "@/components/ui/action-form";
import { Notice } from "@/components/ui/notice";
import { PasswordAgain } from "@/components/ui/password-again";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { hasEmailProof } from "@/server/accounts/auth/email-proof";
import { requireUser } from "@/server/accounts/auth/session";
import { resetPasswordAction } from "../actions";

export const metadata: Metadata = { title: "Choose a new password" };

export default async function ResetPassword({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { id, email, hasSecondFactor } = await requireUser();
  const { again, next } = await searchParams;
  return (
    <SoloCard title="Choose a new password" lead={`For ${email}.`}>
      {again !== undefined && (
        <Notice tone="warn">Your email is confirmed, but that password could not be saved.</Notice>
      )}
      <ActionForm action={resetPasswordAction} values={{ next: ownPath(next) }} submit="Save password" wide>
        {!(await hasEmailProof(id)) && <PasswordAgain help="The one that you have now." withCode={hasSecondFactor} />}
        <NewPassword label="New password" />
      </ActionForm>
    </SoloCard>
  );
}
