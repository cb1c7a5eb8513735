import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { HandoffPage } from "@/components/checkout/handoff-page";
import { ScanPage } from "@/components/checkout/scan-page";
import { checkoutPath, handoffPath } from "@/lib/paths";
import { isWebUrl } from "@/lib/urls";
import { findUnanswered } from "@/server/money/payments/attempt-log";
import { codeOf, watchCode } from "@/server/money/payments/watch";
import type { AttemptRow } from "@/server/money/state/rows";
import { currentApp } from "@/server/platform/app";
import { providerNamed } from "@/server/providers/registry";
import { type Checkout, findCheckout } from "@/server/selling/checkout/find";
import { unsentForm } from "@/server/selling/checkout/hand-off";
import { pageLanguage } from "@/server/selling/checkout/language";
import { simulatorUrlOf } from "@/server/selling/checkout/scan";
import { buttonOf, orderOf } from "@/server/selling/checkout/view";

async function scanPage(checkout: Checkout, attempt: AttemptRow): Promise<ReactNode> {
  const { tenant, payment } = checkout;
  const order = orderOf(checkout);
  const payload = codeOf(checkout, attempt, tenant.now());
  // Once it is paid, the shopper goes where a return from a provider would have sent them.
  if (!payload)
    redirect(payment.paid_at && order.shopUrl && isWebUrl(order.shopUrl) ? order.shopUrl : checkoutPath(payment.id));
  await watchCode(tenant, attempt);
  return (
    <ScanPage
      t={await pageLanguage()}
      order={order}
      payload={payload}
      imageUrl={`${handoffPath(payment.id, attempt.id)}/code.png`}
      isUnanswered={(await findUnanswered(tenant, [attempt.id])).length > 0}
      simulatorUrl={simulatorUrlOf(attempt, payload)}
    />
  );
}

export default async function Handoff({
  params,
}: {
  params: Promise<{ id: string; attempt: string }>;
}): Promise<ReactNode> {
  const { id, attempt: attemptId } = await params;
  const checkout = await findCheckout(currentApp(), id);
  if (!checkout) return missingPage();
  const attempt = checkout.attempts.find((candidate) => candidate.id === attemptId);
  if (attempt?.next_action?.type === "qr") return scanPage(checkout, attempt);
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
