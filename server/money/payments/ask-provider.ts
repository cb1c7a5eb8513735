import { credentialsForAttempt } from "@/server/accounts/credentials/open";
import { noteRefusal } from "@/server/accounts/credentials/refusals";
import type { Tenant } from "@/server/platform/tenant";
import { connect } from "@/server/providers/connection";
import {
  type Answer,
  type AttemptRef,
  type Connection,
  CredentialsRefused,
  ProviderUnreachable,
} from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";
import type { AttemptRow } from "./rows";

const NO_ANSWER_OUTCOMES = ["unreachable", "credentials_refused", "credentials_missing"] as const;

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

export function refOf(attempt: AttemptRow): AttemptRef {
  return {
    id: attempt.id,
    amount: attempt.amount,
    handle: attempt.provider_handle,
    wasHeld: attempt.status === "on_hold",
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
    try {
      return await call(connect(tenant, provider, access.environment, access.credentials));
    } catch (error) {
      if (error instanceof ProviderUnreachable) return { outcome: "unreachable", word: null, detail: error.message };
      if (!(error instanceof CredentialsRefused)) throw error;
      await noteRefusal(tenant, access, true);
      noAnswer = { outcome: "credentials_refused", word: null, detail: error.message };
    }
  }
  return noAnswer;
}

/** Asks the provider about the stored reference and the stored amount. */
export function askProvider(tenant: Tenant, attempt: AttemptRow): Promise<Answer | NoAnswer> {
  return callProvider(tenant, attempt, (connection) =>
    providerNamed(attempt.provider).check(connection, refOf(attempt)),
  );
}
