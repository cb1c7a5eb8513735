import { AppError } from "@/lib/errors";
import { simulatorPath } from "@/lib/paths";
import type { StartedAttempt } from "@/lib/schemas/payment";
import type { PaymentRows } from "@/server/money/payments/queries";
import { startAttempt } from "@/server/money/payments/start-attempt";
import { codeOf } from "@/server/money/payments/watch";
import type { AttemptRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";

export function isQr({ method }: Provider): boolean {
  return method === "qr";
}

/** Someone is standing there, and a code that comes too late is never shown. */
function withHalfTimeout(tenant: Tenant): Tenant {
  const { timeouts } = tenant.app;
  return { ...tenant, app: { ...tenant.app, timeouts: { ...timeouts, provider: timeouts.provider / 2 } } };
}

/** Gets a code from the first of the merchant's QR providers that gives one. Any bank's app can pay any of them. */
export async function startScan(
  tenant: Tenant,
  paymentId: string,
  [first, ...others]: Provider[],
): Promise<StartedAttempt> {
  if (!first) throw new AppError("provider_not_available", "No QR provider is switched on.");
  return startAttempt(withHalfTimeout(tenant), paymentId, first.name).catch((error: unknown) => {
    if (others.length === 0 || !(error instanceof AppError && error.code === "provider_error")) throw error;
    return startScan(tenant, paymentId, others);
  });
}

/** The attempt whose code may still be shown. Showing it again leaves the shopper one code that can be paid, not two. */
export function attemptWithCode(rows: PaymentRows, now: Date): AttemptRow | undefined {
  return rows.attempts.findLast((attempt) => codeOf(rows, attempt, now) !== null);
}

/** In test mode, the page that stands for the bank's app. */
export function simulatorUrlOf({ environment, provider, merchant_id }: AttemptRow, code: string): string | null {
  return environment === "simulator"
    ? `${simulatorPath(provider, merchant_id)}/scan?${new URLSearchParams({ code })}`
    : null;
}
