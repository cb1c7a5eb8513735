import { inBatches } from "@/lib/batches";
import { isRecorded } from "@/lib/recorded-methods";
import type { Tenant } from "@/server/platform/tenant";
import { loadPayment } from "./queries";
import { type Checked, checkAttempt } from "./settle";

/** Each answer waits for the same lock, and holds a shared database connection while it does. */
const AT_ONCE = 4;

/** Asks the provider now about each of a payment's attempts. */
export async function syncPayment(tenant: Tenant, paymentId: string): Promise<Checked[]> {
  const attempts = (await loadPayment(tenant, paymentId)).attempts.filter(
    ({ repeat_of, provider }) => !repeat_of && !isRecorded(provider),
  );
  const checked: Checked[] = [];
  for (const batch of inBatches(attempts, AT_ONCE))
    checked.push(...(await Promise.all(batch.map((attempt) => checkAttempt(tenant, attempt, "manual")))));
  return checked;
}
