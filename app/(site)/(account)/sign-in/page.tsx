import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath, withNext } from "@/lib/paths";
import { getLanguage } from "@/server/accounts/preferences/language";
import { maySignUp } from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { signInAction } from "../actions";

export const generateMetadata = pageTitle((t) => t("Sign in"));

export default async function SignIn({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const t = await getLanguage();
  const { link, next } = await searchParams;
  return (
    <SoloCard title={t("Sign in")}>
      {link === "expired" && (
        <Notice tone="bad">{t("That link has expired or was already used. Ask for a new one.")}</Notice>
      )}
      <ActionForm action={signInAction} submit={t("Sign in")} values={{ next: ownPath(next) }} wide>
        <Field name="email" label={t("Email")} type="email" autoComplete="username" required />
        <Field name="password" label={t("Password")} type="password" autoComplete="current-password" required />
      </ActionForm>
      <p className="flex flex-wrap justify-between gap-2">
        {(await maySignUp(currentApp(), ownPath(next))) && (
          <Link className="link" href={withNext("/sign-up", next)}>
            {t("Create an account")}
          </Link>
        )}
        <Link className="link" href="/forgot-password">
          {t("Forgot your password?")}
        </Link>
      </p>
    </SoloCard>
  );
}
