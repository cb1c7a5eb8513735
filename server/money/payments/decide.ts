// The steps by which a person ends a wait. Each is in the audit log, because it decides what counts as paid.
import { AppError } from "@/lib/errors";
import { formatRupees } from "@/lib/money";
import type { Payment, Resolution } from "@/lib/schemas/payment";
import { balanceOf, holdsOtherAmount } from "@/server/money/state/balance";
import { attemptToResolve } from "@/server/money/state/decisions";
import { awaitsDecision } from "@/server/money/state/review";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { changePayment } from "./change";
import { presentPayment } from "./present";
import { loadState } from "./queries";
import { checkAttempt } from "./settle";

/** Takes another amount as payment in full, after a look that the provider has not taken it back. */
export async function acceptPayment(tenant: Tenant, id: string, attemptId?: string | null): Promise<Payment> {
  for (const attempt of (await loadState(tenant, id)).attempts.filter(holdsOtherAmount))
    await checkAttempt(tenant, attempt, "manual");
  return inTransaction(tenant, async (tx) => {
    const state = await changePayment(tx, id, { type: "accept", attemptId });
    await audit(tx, "payment.accepted", `${formatRupees(balanceOf(state).price)} for ${id}`);
    return presentPayment(tx, state);
  });
}

/** Decides an attempt on a person's word, after one last look. If that brings the provider's own, it stands instead. */
export async function resolvePayment(tenant: Tenant, id: string, resolution: Resolution): Promise<Payment> {
  const undecided = attemptToResolve(await loadState(tenant, id), resolution.attempt_id);
  const { attempt, state, answer } = await checkAttempt(tenant, undecided, "manual");
  if (!awaitsDecision(attempt)) {
    const agrees = (attempt.status === "failed") === (resolution.outcome === "not_paid");
    if (agrees) return presentPayment(tenant, state);
    throw new AppError(
      "payment_not_resolvable",
      `The provider has just answered ${answer.word}, and that was recorded.`,
    );
  }
  return inTransaction(tenant, async (tx) => {
    const resolved = await changePayment(tx, id, { type: "resolve", ...resolution, attempt_id: attempt.id });
    await audit(tx, `payment.marked_${resolution.outcome}`, `${formatRupees(attempt.amount)} for ${id}`);
    return presentPayment(tx, resolved);
  });
}

export async function markReviewed(tenant: Tenant, id: string, refundId?: string | null): Promise<Payment> {
  return presentPayment(tenant, await changePayment(tenant, id, { type: "mark_reviewed", refundId }));
}

/** Takes money that rests on a person's word, and never came, back out of the ledger. */
export function undoPayment(tenant: Tenant, id: string): Promise<Payment> {
  return inTransaction(tenant, async (tx) => {
    const state = await changePayment(tx, id, { type: "undo_recording" });
    await audit(
      tx,
      "payment.undone",
      `${formatRupees(state.refunds.at(-1)?.amount ?? state.payment.amount)} for ${id}`,
    );
    return presentPayment(tx, state);
  });
}
