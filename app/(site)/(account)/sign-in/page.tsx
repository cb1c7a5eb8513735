import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath, withNext } from "@/lib/paths";
import { maySignUp } from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { signInAction } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignIn({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const { link, next } = await searchParams;
  return (
    <SoloCard title="Sign in">
      {link === "expired" && <Notice tone="bad">That link has expired or was already used. Ask for a new one.</Notice>}
      <ActionForm action={signInAction} submit="Sign in" values={{ next: ownPath(next) }} wide>
        <Field name="email" label="Email" type="email" autoComplete="username" required />
        <Field name="password" label="Password" type="password" autoComplete="current-password" required />
      </ActionForm>
      <p className="flex flex-wrap justify-between gap-2">
        {(await maySignUp(currentApp(), ownPath(next))) && (
          <Link className="link" href={withNext("/sign-up", next)}>
            Create an account
          </Link>
        )}
        <Link className="link" href="/forgot-password">
          Forgot your password?
        </Link>
      </p>
    </SoloCard>
  );
}
