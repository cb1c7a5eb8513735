import { selectOwn } from "@/server/db/scoped";
import type { Provider } from "@/server/providers/provider";
import { PROVIDERS } from "@/server/providers/registry";
import type { Tenant } from "@/server/tenant";

export interface SavedCredentials {
  provider: string;
  account: string;
  created_at: Date;
}

/** What may be shown of the credentials in use. */
export function listCredentials(tenant: Tenant): Promise<SavedCredentials[]> {
  return selectOwn(tenant, "provider_credentials")
    .select(["provider", "account", "created_at"])
    .where("replaced_at", "is", null)
    .execute();
}

/** The providers that can take a new attempt. Test mode needs no credentials, because it has the simulators. */
export async function usableProviders(tenant: Tenant): Promise<Provider[]> {
  if (tenant.mode === "test") return PROVIDERS;
  const saved = await listCredentials(tenant);
  return PROVIDERS.filter((provider) => saved.some((row) => row.provider === provider.name));
}
