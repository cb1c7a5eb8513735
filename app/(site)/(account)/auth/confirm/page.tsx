import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { NewPassword } from "@/components/account/new-password";
import { ActionForm } from "@/components/ui/action-form";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { readEmailLink } from "@/server/accounts/auth/email-link";
import { confirmEmailAction, startResetAction } from "../../actions";

export const metadata: Metadata = { title: "Continue from your email", robots: { index: false } };

// Only the button spends the link, because a mail scanner opens it before the person does.
export default async function Confirm({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const { link, isRecovery, next } = readEmailLink(await searchParams) ?? redirect("/sign-in?link=expired");
  return isRecovery ? (
    <SoloCard title="Reset your password" lead="Continue to choose a new one. This link works once.">
      <ActionForm action={startResetAction} values={{ ...link }} submit="Continue" wide />
    </SoloCard>
  ) : (
    <SoloCard
      title="Confirm your email"
      lead="Enter the password that you will sign in with. It can be the one that you chose when you signed up."
    >
      <ActionForm action={confirmEmailAction} values={{ ...link, next }} submit="Confirm and continue" wide>
        <NewPassword label="Password" />
      </ActionForm>
    </SoloCard>
  );
}
