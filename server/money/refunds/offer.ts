import type { Refundable } from "@/lib/schemas/refund";
import { hasUnrecordedRefund, refundableOf } from "@/server/money/state/balance";
import type { State } from "@/server/money/state/rows";
import type { Provider } from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";

function how({ label, refunds }: Provider): string {
  if (!refunds) return `${label} has no refund API, so you pay it back yourself and then record the reference.`;
  if (refunds.partial) return "The money goes back at once. This cannot be undone.";
  return `${label} sends a full refund at once, which cannot be undone. A part you pay back yourself, and then record.`;
}

/** The money of a payment that can still be given back, attempt by attempt. */
export function offerRefunds(state: State): Refundable[] {
  return state.attempts
    .filter((attempt) => refundableOf(state, attempt) > 0 && !hasUnrecordedRefund(state, attempt))
    .map((attempt) => {
      const provider = providerNamed(attempt.provider);
      return {
        attemptId: attempt.id,
        code: attempt.provider_reference ?? attempt.id,
        paysPayment: attempt.status === "succeeded",
        left: refundableOf(state, attempt),
        canGoByApi: provider.refunds !== undefined,
        how: how(provider),
      };
    });
}
