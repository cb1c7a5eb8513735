import { tookMoney } from "@/lib/schemas/payment";
import type { Refundable } from "@/lib/schemas/refund";
import { hasUnrecordedRefund, refundable } from "@/server/money/payments/end-refund";
import { standingRefunds } from "@/server/money/payments/queries";
import type { AttemptRow } from "@/server/money/payments/rows";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";

function how({ label, refunds }: Provider): string {
  if (!refunds) return `${label} has no refund API, so you pay it back yourself and then record the reference.`;
  if (refunds.partial) return "The money goes back at once. This cannot be undone.";
  return `${label} sends a full refund at once, which cannot be undone. A part you pay back yourself, and then record.`;
}

/** The money of a payment that can still be given back, attempt by attempt. */
export async function offerRefunds(tenant: Tenant, attempts: AttemptRow[]): Promise<Refundable[]> {
  const offers: Refundable[] = [];
  for (const attempt of attempts.filter(({ status }) => tookMoney(status))) {
    const provider = providerNamed(attempt.provider);
    const left = refundable(attempt, await standingRefunds(tenant, attempt.id));
    const isUnrecorded = hasUnrecordedRefund(attempt, left);
    offers.push({
      attemptId: attempt.id,
      code: attempt.provider_reference ?? attempt.id,
      isDuplicate: attempt.status === "duplicate",
      left,
      suggested: isUnrecorded ? null : left,
      canGoByApi: provider.refunds !== undefined,
      how: isUnrecorded
        ? `Enter what was refunded at ${provider.label}, then record its reference. Nothing more is sent.`
        : how(provider),
    });
  }
  return offers.filter(({ left }) => left > 0);
}
