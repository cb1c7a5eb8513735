import type { Refundable } from "@/lib/schemas/refund";
import { hasUnrecordedRefund, refundableOf } from "@/server/money/state/balance";
import type { AttemptRow, State } from "@/server/money/state/rows";
import type { Provider } from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";

function how({ label, refunds }: Provider): string {
  if (!refunds) return `${label} has no refund API, so you pay it back yourself and then record the reference.`;
  if (refunds.partial) return "The money goes back at once. This cannot be undone.";
  return `${label} sends a full refund at once, which cannot be undone. A part you pay back yourself, and then record.`;
}

function nameOffer(state: State, attempt: AttemptRow): Pick<Refundable, "title" | "warning"> {
  if (attempt.status !== "succeeded") {
    const what = attempt.status === "duplicate" ? "the extra payment" : "the money that came";
    return { title: `Give back some or all of ${what} through ${providerNamed(attempt.provider).label}` };
  }
  if (state.attempts.every((other) => other === attempt || refundableOf(state, other) === 0))
    return { title: "Refund this payment" };
  return {
    title: "Refund the order itself",
    warning: "This undoes the sale, and the extra payment is still owed. To return only that, use Give it back, above.",
  };
}

/** The money of a payment that can still be given back, attempt by attempt. */
export function offerRefunds(state: State): Refundable[] {
  return state.attempts
    .filter((attempt) => refundableOf(state, attempt) > 0 && !hasUnrecordedRefund(state, attempt))
    .map((attempt) => {
      const provider = providerNamed(attempt.provider);
      return {
        attemptId: attempt.id,
        ...nameOffer(state, attempt),
        left: refundableOf(state, attempt),
        canGoByApi: provider.refunds !== undefined,
        how: how(provider),
      };
    });
}
