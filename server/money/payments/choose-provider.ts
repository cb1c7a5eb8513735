import { AppError, invalid } from "@/lib/errors";
import { formatRupees, type Paisa } from "@/lib/money";
import type { Availability } from "@/lib/provider-setup";
import { type Availabilities, availabilityOf } from "@/server/accounts/credentials/queries";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";
import { findProvider, PROVIDERS } from "@/server/providers/registry";

function obstacle(provider: Provider, availability: Availability | undefined, total: Paisa): string | null {
  if (availability === undefined) return "exists in test mode only";
  if (availability === "not_set_up")
    return "is not set up for live payments. Save its credentials in the dashboard, under Providers";
  if (availability === "switched_off") return "is switched off in the dashboard, under Providers";
  return provider.minimumTotal && total < provider.minimumTotal
    ? `takes no less than ${formatRupees(provider.minimumTotal)}`
    : null;
}

export function unavailable(provider: Provider, why: string): AppError {
  return new AppError("provider_not_available", `${provider.label} ${why}.`, { param: "provider" });
}

/** The providers that are switched on and accept the total. */
export function providersFor(all: Availabilities, total: Paisa): Provider[] {
  return [...all]
    .filter(([provider, availability]) => !obstacle(provider, availability, total))
    .map(([provider]) => provider);
}

/** The named provider, or an error that says why it cannot take this payment. */
export async function chooseProvider(tenant: Tenant, name: string, total: Paisa): Promise<Provider> {
  const provider = findProvider(name);
  if (!provider)
    throw invalid("provider", `provider must be one of ${PROVIDERS.map((known) => known.name).join(", ")}.`);
  const why = obstacle(provider, (await availabilityOf(tenant)).get(provider), total);
  if (why) throw unavailable(provider, why);
  return provider;
}
