import { credentialsForAttempt } from "@/server/credentials/open";
import { connect } from "@/server/providers/connection";
import { type Answer, type AttemptRef, CredentialsRefused, ProviderUnreachable } from "@/server/providers/provider";
import { providerNamed } from "@/server/providers/registry";
import type { Tenant } from "@/server/tenant";
import type { AttemptRow } from "./rows";

/** Why there is no answer. None of these changes a payment. */
export interface Silence {
  outcome: "unreachable" | "credentials_refused" | "credentials_missing";
  word: null;
  detail: string;
}

export function isSilence(result: Answer | Silence): result is Silence {
  return (
    result.outcome === "unreachable" ||
    result.outcome === "credentials_refused" ||
    result.outcome === "credentials_missing"
  );
}

export const NO_CREDENTIALS: Silence = {
  outcome: "credentials_missing",
  word: null,
  detail: "The credentials for this account were deleted. Save them again to settle this attempt.",
};

export function refOf(attempt: AttemptRow): AttemptRef {
  return { id: attempt.id, amount: attempt.amount, handle: attempt.provider_handle };
}

/** Asks the provider about the stored reference and the stored amount. */
export async function askProvider(tenant: Tenant, attempt: AttemptRow): Promise<Answer | Silence> {
  const provider = providerNamed(attempt.provider);
  let silence = NO_CREDENTIALS;
  for (const credentials of await credentialsForAttempt(tenant, provider, attempt)) {
    try {
      return await provider.check(connect(tenant, provider, attempt.environment, credentials), refOf(attempt));
    } catch (error) {
      if (error instanceof ProviderUnreachable) return { outcome: "unreachable", word: null, detail: error.message };
      if (!(error instanceof CredentialsRefused)) throw error;
      silence = { outcome: "credentials_refused", word: null, detail: error.message };
    }
  }
  return silence;
}
