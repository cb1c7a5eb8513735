import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath, withNext } from "@/lib/paths";
import { signUpAction } from "../actions";

export const metadata: Metadata = { title: "Create an account" };

export default async function SignUp({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const { next } = await searchParams;
  return (
    <SoloCard title="Create an account" lead="Take a test payment in a minute. No provider account is needed.">
      <ActionForm action={signUpAction} submit="Sign up" values={{ next: ownPath(next) }} wide>
        <Field name="email" label="Email" type="email" autoComplete="username" required />
        <Field
          name="password"
          label="Password"
          type="password"
          autoComplete="new-password"
          help="At least 8 characters."
          required
        />
      </ActionForm>
      <p className="text-muted">
        Already have an account?{" "}
        <Link className="link" href={withNext("/sign-in", next)}>
          Sign in
        </Link>
      </p>
    </SoloCard>
  );
}
