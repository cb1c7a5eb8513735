import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import { SoloCard } from "@/components/ui/solo-card";
import { hasEmailProof } from "@/server/accounts/auth/email-proof";
import { requireUser } from "@/server/accounts/auth/session";
import { resetPasswordAction } from "../actions";

export const metadata: Metadata = { title: "Choose a new password" };

export default async function ResetPassword(): Promise<ReactNode> {
  const { id, email } = await requireUser();
  return (
    <SoloCard title="Choose a new password" lead={`For ${email}.`}>
      <ActionForm action={resetPasswordAction} submit="Save password" wide>
        {!(await hasEmailProof(id)) && <PasswordAgain help="The one that you have now." />}
        <Field
          name="password"
          label="New password"
          type="password"
          autoComplete="new-password"
          help="At least 8 characters."
          required
        />
      </ActionForm>
    </SoloCard>
  );
}
