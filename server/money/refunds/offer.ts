import type { Refundable } from "@/lib/schemas/refund";
import { hasUnrecordedRefund, refundableOf } from "@/server/money/state/balance";
import type { State } from "@/server/money/state/rows";
import { findProvider } from "@/server/providers/registry";

/** The money of a payment that can still be given back, attempt by attempt. */
export function offerRefunds(state: State): Refundable[] {
  return state.attempts
    .filter((attempt) => refundableOf(state, attempt) > 0 && !hasUnrecordedRefund(state, attempt))
    .map((attempt) => ({
      attemptId: attempt.id,
      left: refundableOf(state, attempt),
      canGoByApi: findProvider(attempt.provider)?.refunds !== undefined,
    }));
}
