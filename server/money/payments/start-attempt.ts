import { MINUTE } from "@/lib/dates";
import { newAttemptId } from "@/lib/ids";
import { callbackPath } from "@/lib/paths";
import type { StartedAttempt } from "@/lib/schemas/payment";
import { currentAccess } from "@/server/accounts/credentials/open";
import { callWith } from "@/server/accounts/credentials/refusals";
import { owner } from "@/server/platform/db/scoped";
import { enforceLimit } from "@/server/platform/http/rate-limit";
import { assertNotSuspended, inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Handoff } from "@/server/providers/provider";
import { logAttempt } from "./attempt-log";
import { changePayment } from "./change";
import { chooseProvider, unavailable } from "./choose-provider";
import { queuePoll } from "./poll";
import { nextPollAt } from "./poll-schedule";
import { amountsOf, presentAttempt } from "./present";
import { loadPayment } from "./queries";
import type { PaymentRow } from "./rows";
import { assertPayable } from "./transitions";

/** Each attempt is polled for a day, so anyone who holds a checkout's address could otherwise flood a provider. */
const ATTEMPT_RATE_PER_PAYMENT = { max: 20, windowMs: 10 * MINUTE };

function handoffFor(tenant: Tenant, payment: PaymentRow, provider: string): Handoff {
  const attemptId = newAttemptId();
  const successUrl = tenant.app.settings.url + callbackPath(provider, attemptId);
  return {
    attemptId,
    amounts: amountsOf(payment),
    description: payment.description,
    successUrl,
    failureUrl: `${successUrl}/failure`,
    now: tenant.now(),
  };
}

/** Signs the stored total for a provider. The attempt and its first poll are stored before anyone learns how to pay. */
export async function startAttempt(tenant: Tenant, paymentId: string, providerName: string): Promise<StartedAttempt> {
  const { payment } = await loadPayment(tenant, paymentId);
  assertPayable(payment, tenant.now());
  assertNotSuspended(tenant);
  const provider = await chooseProvider(tenant, providerName, payment.total_amount);
  const access = await currentAccess(tenant, provider);
  if (!access) throw unavailable(provider, "has no credentials");
  await enforceLimit(
    tenant,
    { bucket: `attempts:${paymentId}`, ...ATTEMPT_RATE_PER_PAYMENT },
    "attempts at this payment",
  );

  const handoff = handoffFor(tenant, payment, provider.name);
  const { nextAction, handle } = await callWith(tenant, provider, access, async (connection) => {
    // Signing a form asks the provider nothing. With credentials in doubt, the shopper would be the one to find out.
    if (access.isRefused) await provider.testConnection?.(connection, handoff.now);
    return provider.begin(connection, handoff);
  });

  return inTransaction(tenant, async (tx) => {
    await changePayment(tx, paymentId, { type: "attempt_started", provider: provider.name });
    const attempt = await tx.db
      .insertInto("attempts")
      .values({
        id: handoff.attemptId,
        payment_id: paymentId,
        ...owner(tx),
        provider: provider.name,
        environment: access.environment,
        credential_id: access.credentialId,
        account: provider.accountOf(access.credentials),
        amount: payment.total_amount,
        next_action: nextAction,
        provider_handle: handle,
        next_poll_at: nextPollAt(handoff.now, handoff.now),
        created_at: handoff.now,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await logAttempt(tx, attempt.id, { kind: "handoff", source: "checkout", outcome: access.environment });
    await queuePoll(tx, attempt);
    return { ...presentAttempt(attempt), next_action: nextAction };
  });
}
