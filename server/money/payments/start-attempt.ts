import { newAttemptId } from "@/lib/ids";
import { callbackPath } from "@/lib/paths";
import type { StartedAttempt } from "@/lib/schemas/payment";
import { currentAccess } from "@/server/accounts/credentials/open";
import { callWith, testAccess } from "@/server/accounts/credentials/refusals";
import { assertMayStartAttempt } from "@/server/money/state/attempts";
import type { PaymentRow } from "@/server/money/state/rows";
import { assertNotSuspended, inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Handoff } from "@/server/providers/provider";
import { logAttempt } from "./attempt-log";
import { changePayment } from "./change";
import { chooseProvider, unavailable } from "./choose-provider";
import { amountsOf, presentAttempt } from "./present";
import { loadPayment } from "./queries";

function handoffFor(tenant: Tenant, payment: PaymentRow, provider: string): Handoff {
  const attemptId = newAttemptId();
  const successUrl = tenant.app.settings.url + callbackPath(provider, attemptId);
  return {
    attemptId,
    amounts: amountsOf(payment),
    description: payment.description,
    successUrl,
    failureUrl: `${successUrl}/failure`,
    pushUrl: `${successUrl}/push`,
    now: tenant.now(),
  };
}

/** Signs the stored total for a provider. The attempt and its first poll are stored before anyone learns how to pay. */
export async function startAttempt(tenant: Tenant, paymentId: string, providerName: string): Promise<StartedAttempt> {
  const { payment, attempts } = await loadPayment(tenant, paymentId);
  assertMayStartAttempt({ payment, attempts }, tenant.now());
  assertNotSuspended(tenant);
  const provider = await chooseProvider(tenant, providerName, payment.total_amount);
  const access = await currentAccess(tenant, provider);
  if (!access) throw unavailable(provider, "has no credentials");

  const handoff = handoffFor(tenant, payment, provider.name);
  // Signing a form asks the provider nothing. With credentials in doubt, the shopper would be the one to find out.
  if (access.isRefused) await testAccess(tenant, provider, access);
  const { nextAction, handle } = await callWith(tenant, provider, access, (connection) =>
    provider.begin(connection, handoff),
  );

  return inTransaction(tenant, async (tx) => {
    const state = await changePayment(tx, paymentId, {
      type: "attempt_started",
      attempt: {
        id: handoff.attemptId,
        provider: provider.name,
        environment: access.environment,
        credential_id: access.credentialId,
        account: provider.accountOf(access.credentials),
        next_action: nextAction,
        provider_handle: handle ?? null,
        created_at: handoff.now,
      },
    });
    const attempt = state.attempts.at(-1);
    if (!attempt) throw new Error("The attempt was not stored.");
    await logAttempt(tx, attempt.id, { kind: "handoff", source: "checkout", outcome: access.environment });
    return { ...presentAttempt(attempt), next_action: nextAction };
  });
}
