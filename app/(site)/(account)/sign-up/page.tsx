import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { NewPassword } from "@/components/account/new-password";
import { ActionForm } from "@/components/ui/action-form";
import { ButtonLink } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath, withNext } from "@/lib/paths";
import { getLanguage } from "@/server/accounts/preferences/language";
import { maySignUp, SIGN_UP_CLOSED } from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { signUpAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Create an account"));

export default async function SignUp({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const t = await getLanguage();
  const { next } = await searchParams;
  if (!(await maySignUp(currentApp(), ownPath(next)))) {
    return (
      <SoloCard title={t("Sign-up is by invitation")} lead={t.error(SIGN_UP_CLOSED)}>
        <ButtonLink href={withNext("/sign-in", next)}>{t("Sign in")}</ButtonLink>
      </SoloCard>
    );
  }
  return (
    <SoloCard
      title={t("Create an account")}
      lead={
        ownPath(next).startsWith("/invite/")
          ? t("Then you can accept your invitation.")
          : t("Take a test payment in a minute. No provider account is needed.")
      }
    >
      <ActionForm action={signUpAction} submit={t("Sign up")} values={{ next: ownPath(next) }} wide>
        <Field name="email" label={t("Email")} type="email" autoComplete="username" required />
        <NewPassword label={t("Password")} />
      </ActionForm>
      <p className="text-muted">
        {t("Already have an account?")}{" "}
        <Link className="link" href={withNext("/sign-in", next)}>
          {t("Sign in")}
        </Link>
      </p>
    </SoloCard>
  );
}
