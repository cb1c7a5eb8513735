import { credentialsForAttempt } from "@/server/accounts/credentials/open";
import { noteRefusal } from "@/server/accounts/credentials/refusals";
import type { AttemptRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";
import { connect } from "@/server/providers/connection";
import {
  type Answer,
  type AttemptRef,
  type Connection,
  CredentialsRefused,
  ProviderUnreachable,
  StatusLoginRefused,
} from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";

const NO_ANSWER_OUTCOMES = ["unreachable", "credentials_refused", "credentials_missing", "no_status_login"] as const;

/** Why there is no answer. None of these changes a payment. */
export interface NoAnswer {
  outcome: (typeof NO_ANSWER_OUTCOMES)[number];
  word: null;
  detail: string;
}

export function isNoAnswer(result: { outcome: string }): result is NoAnswer {
  return NO_ANSWER_OUTCOMES.some((outcome) => outcome === result.outcome);
}

export const NO_CREDENTIALS: NoAnswer = {
  outcome: "credentials_missing",
  word: null,
  detail: "The credentials for this account were deleted. Save them again to settle this attempt.",
};

const NO_STATUS_LOGIN: NoAnswer = {
  outcome: "no_status_login",
  word: null,
  detail: "The credentials have no login for the status call, so only the shopper's return can settle this attempt.",
};

export function refOf(attempt: AttemptRow, now: Date): AttemptRef {
  return {
    id: attempt.id,
    amount: attempt.amount,
    handle: attempt.provider_handle,
    ageMs: now.getTime() - attempt.created_at.getTime(),
    returnedUndecided: attempt.returned_undecided,
  };
}

/** Makes a call about an attempt, with the first of its credentials that the provider accepts. */
export async function callProvider<T>(
  tenant: Tenant,
  attempt: AttemptRow,
  call: (connection: Connection) => Promise<T>,
): Promise<T | NoAnswer> {
  const provider = providerNamed(attempt.provider);
  let noAnswer = NO_CREDENTIALS;
  for (const access of await credentialsForAttempt(tenant, provider, attempt)) {
    if (provider.canCheck?.(access.credentials) === false) {
      noAnswer = NO_STATUS_LOGIN;
      continue;
    }
    try {
      const result = await call(connect(tenant, provider, access.environment, access.credentials));
      if (access.isCheckRefused) await noteRefusal(tenant, access, "check_refused_at", false);
      return result;
    } catch (error) {
      if (error instanceof ProviderUnreachable) return { outcome: "unreachable", word: null, detail: error.message };
      if (!(error instanceof CredentialsRefused)) throw error;
      // An optional login that is refused is as good as none, so that nothing waits for it.
      const isOptional = error instanceof StatusLoginRefused;
      await noteRefusal(tenant, access, isOptional ? "check_refused_at" : "refused_at", true);
      noAnswer = { outcome: isOptional ? "no_status_login" : "credentials_refused", word: null, detail: error.message };
    }
  }
  return noAnswer;
}

/** Asks the provider about the stored reference and the stored amount. */
export function askProvider(tenant: Tenant, attempt: AttemptRow): Promise<Answer | NoAnswer> {
  return callProvider(tenant, attempt, (connection) =>
    providerNamed(attempt.provider).check(connection, refOf(attempt, tenant.now())),
  );
}
