import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { SoloCard } from "@/components/ui/solo-card";
import { requireUser } from "@/server/accounts/auth/session";
import { createBusinessAction, signOutAction } from "../actions";

export const metadata: Metadata = { title: "Name your business" };

export default async function NewBusiness(): Promise<ReactNode> {
  const { email } = await requireUser();
  return (
    <SoloCard title="Name your business" lead="Shoppers see this name when they pay. You can change it later.">
      <ActionForm action={createBusinessAction} submit="Continue" wide>
        <Field name="name" label="Business name" autoComplete="organization" required />
      </ActionForm>
      <form action={signOutAction} className="text-muted wrap-anywhere">
        Signed in as {email}.{" "}
        <button type="submit" className="link">
          Sign out
        </button>
      </form>
    </SoloCard>
  );
}
