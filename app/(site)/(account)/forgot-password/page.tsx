import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import { forgotPasswordAction } from "../actions";

export const metadata: Metadata = { title: "Reset your password" };

export default function ForgotPassword(): ReactNode {
  return (
    <SoloCard title="Reset your password" lead="We will send you a link to choose a new one.">
      <ActionForm action={forgotPasswordAction} submit="Send the link" wide>
        <Field name="email" label="Email" type="email" autoComplete="username" required />
      </ActionForm>
      <Link className="link" href="/sign-in">
        Back to sign in
      </Link>
    </SoloCard>
  );
}
