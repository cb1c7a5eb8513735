import { AppError, invalid } from "@/lib/errors";
import { usableProviders } from "@/server/credentials/queries";
import type { Provider } from "@/server/providers/provider";
import { findProvider, PROVIDERS } from "@/server/providers/registry";
import type { Tenant } from "@/server/tenant";

export function notSetUp(provider: Provider): AppError {
  const message = `${provider.label} is not set up for live payments. Save its credentials in the dashboard, under Providers.`;
  return new AppError("provider_not_available", message, { param: "provider" });
}

/** The named provider, or an error that says why it cannot take this tenant's payment. */
export async function chooseProvider(tenant: Tenant, name: string): Promise<Provider> {
  const provider = findProvider(name);
  if (!provider)
    throw invalid("provider", `provider must be one of ${PROVIDERS.map((known) => known.name).join(", ")}.`);
  if (!(await usableProviders(tenant)).includes(provider)) throw notSetUp(provider);
  return provider;
}
