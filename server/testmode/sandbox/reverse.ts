import { AppError } from "@/lib/errors";
import { refOf } from "@/server/money/payments/ask-provider";
import { loadPayment } from "@/server/money/payments/queries";
import { checkAttempt } from "@/server/money/payments/settle";
import { heldOf } from "@/server/money/state/balance";
import type { AttemptRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";
import { simulatorHost } from "@/server/providers/simulator-host";
import { assertTestMode } from "./test-only";

export function mayBeReversedBySimulator(attempt: AttemptRow): boolean {
  if (attempt.environment !== "simulator" || heldOf(attempt) === 0) return false;
  return providerNamed(attempt.provider).simulator.reverse !== undefined;
}

/** Plays a provider that gives money back unasked, from the earliest attempt that has some. We then ask, as usual. */
export async function reverseAtProvider(tenant: Tenant, paymentId: string, extent: "full" | "partial"): Promise<void> {
  assertTestMode(tenant);
  for (const attempt of (await loadPayment(tenant, paymentId)).attempts.filter(mayBeReversedBySimulator)) {
    const host = simulatorHost(tenant, attempt.provider);
    if (await providerNamed(attempt.provider).simulator.reverse?.(host, refOf(attempt, tenant.now()), extent))
      return void (await checkAttempt(tenant, attempt, "manual"));
  }
  const what = extent === "full" ? "money" : "a part of the money";
  throw new AppError("invalid_request", `This payment has no attempt at a simulator that can give ${what} back.`);
}
