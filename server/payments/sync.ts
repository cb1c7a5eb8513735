import type { Tenant } from "@/server/tenant";
import { loadPayment } from "./queries";
import { type Checked, checkAttempt } from "./settle";

/** Asks the provider now about each of a payment's attempts. */
export async function syncPayment(tenant: Tenant, paymentId: string): Promise<Checked[]> {
  const { attempts } = await loadPayment(tenant, paymentId);
  return Promise.all(attempts.map((attempt) => checkAttempt(tenant, attempt, "manual")));
}
