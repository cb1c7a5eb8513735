import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import { requireUser } from "@/server/auth/session";
import { resetPasswordAction } from "../actions";

export const metadata: Metadata = { title: "Choose a new password" };

export default async function ResetPassword(): Promise<ReactNode> {
  const { email } = await requireUser();
  return (
    <SoloCard title="Choose a new password" lead={`For ${email}.`}>
      <ActionForm action={resetPasswordAction} submit="Save password" wide>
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
