import { AppError, notFound } from "@/lib/errors";
import { scenarioOf } from "@/lib/test-values";
import { refOf } from "@/server/money/payments/ask-provider";
import { loadPayment } from "@/server/money/payments/queries";
import { checkAttempt } from "@/server/money/payments/settle";
import type { AttemptRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";
import { simulatorHost } from "@/server/providers/simulator-host";
import { assertTestMode } from "./test-only";

/** Some protocols have no word for a hold, and say "pending". */
export function mayBeHeldBySimulator({ environment, status, amount }: AttemptRow): boolean {
  return (
    environment === "simulator" && (status === "on_hold" || (status === "pending" && scenarioOf(amount) === "hold"))
  );
}

/** Plays the provider's staff, who decide a held payment. We then learn of it the usual way, by asking. */
export async function decideHold(tenant: Tenant, paymentId: string, decision: "release" | "reject"): Promise<void> {
  assertTestMode(tenant);
  const held = (await loadPayment(tenant, paymentId)).attempts.filter(mayBeHeldBySimulator);
  if (held.length === 0) throw notFound("hold on this payment");
  for (const attempt of held.toReversed()) {
    const { simulator } = providerNamed(attempt.provider);
    if (await simulator.decideHold(simulatorHost(tenant, attempt.provider), refOf(attempt, tenant.now()), decision)) {
      return void (await checkAttempt(tenant, attempt, "manual"));
    }
  }
  throw new AppError("invalid_request", "The shopper has not paid at the provider yet, so nothing is held.");
}
