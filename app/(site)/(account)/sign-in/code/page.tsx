import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignedInAs } from "@/components/account/signed-in-as";
import { ActionForm } from "@/components/ui/action-form";
import { CodeField } from "@/components/ui/code-field";
import { Disclosure } from "@/components/ui/disclosure";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { requireSession } from "@/server/accounts/auth/session";
import { enterCodeAction, signOutAction } from "../../actions";

export const metadata: Metadata = { title: "Enter your code" };

export default async function EnterCode({ searchParams }: { searchParams: Promise<SearchParams> }): Promise<ReactNode> {
  const next = ownPath((await searchParams).next);
  const { user, needsCode } = await requireSession();
  if (!needsCode) redirect(next);
  return (
    <SoloCard title="Enter your code" lead="Open your authenticator app, and find Bhuktani.">
      <ActionForm action={enterCodeAction} values={{ next }} submit="Verify" wide>
        <CodeField autoFocus />
      </ActionForm>
      <Disclosure label="Lost your phone?">
        <p className="text-muted">
          Enter one of the recovery codes that you saved. If those are lost too, ask whoever runs this gateway to reset
          your two-step sign-in.
        </p>
      </Disclosure>
      <SignedInAs email={user.email} signOut={signOutAction} />
    </SoloCard>
  );
}
