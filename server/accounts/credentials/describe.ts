import { callbackPath } from "@/lib/paths";
import type { CredentialField, ProviderSetup } from "@/lib/provider-setup";
import type { Tenant } from "@/server/platform/tenant";
import { availabilityOf, listCredentials } from "./queries";

/** Each provider with its form, which comes from its schema, and what may be shown of its saved credentials. */
export async function describeProviders(tenant: Tenant): Promise<ProviderSetup[]> {
  const saved = await listCredentials(tenant);
  return [...(await availabilityOf(tenant))].map(([provider, availability]) => {
    const success = tenant.app.settings.url + callbackPath(provider.name, tenant.merchantId);
    return {
      name: provider.name,
      label: provider.label,
      color: provider.color,
      method: provider.method,
      availability,
      fields: Object.entries(provider.credentialFields.shape).map(([name, schema]) => ({
        ...(schema.meta() as CredentialField),
        name,
      })),
      saved: saved.find((row) => row.provider === provider.name) ?? null,
      canTest: provider.testConnection !== undefined,
      returnUrls: provider.attemptIdInReturn ? { success, failure: `${success}/failure` } : null,
    };
  });
}
