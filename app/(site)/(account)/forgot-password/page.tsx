import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { pageTitle } from "@/app/(site)/page-title";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { SoloCard } from "@/components/ui/solo-card";
import { forgotPasswordAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Reset your password"));

export default function ForgotPassword(): ReactNode {
  const t = useLanguage();
  return (
    <SoloCard title={t("Reset your password")} lead={t("We will send you a link to choose a new one.")}>
      <ActionForm action={forgotPasswordAction} submit={t("Send the link")} wide>
        <Field name="email" label={t("Email")} type="email" autoComplete="username" required />
      </ActionForm>
      <Link className="link" href="/sign-in">
        {t("Back to sign in")}
      </Link>
    </SoloCard>
  );
}
