import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { HandoffPage } from "@/components/checkout/handoff-page";
import { checkoutPath, handoffPath } from "@/lib/paths";
import { currentApp } from "@/server/platform/app";
import { providerNamed } from "@/server/providers/registry";
import { findCheckout } from "@/server/selling/checkout/find";
import { unsentForm } from "@/server/selling/checkout/hand-off";
import { pageLanguage } from "@/server/selling/checkout/page";
import { buttonOf, orderOf } from "@/server/selling/checkout/view";

export default async function Handoff({
  params,
}: {
  params: Promise<{ id: string; attempt: string }>;
}): Promise<ReactNode> {
  const { id, attempt: attemptId } = await params;
  const checkout = await findCheckout(currentApp(), id);
  if (!checkout) return missingPage();
  const attempt = checkout.attempts.find((candidate) => candidate.id === attemptId);
  const form = attempt && unsentForm(checkout, attempt);
  if (!attempt || !form) redirect(checkoutPath(id));
  return (
    <HandoffPage
      t={await pageLanguage()}
      order={orderOf(checkout)}
      provider={buttonOf(providerNamed(attempt.provider))}
      action={`${handoffPath(id, attempt.id)}/send`}
      fields={form.fields}
    />
  );
}
