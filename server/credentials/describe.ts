import type { CredentialField, ProviderSetup } from "@/lib/provider-setup";
import { PROVIDERS } from "@/server/providers/registry";
import type { Tenant } from "@/server/tenant";
import { listCredentials } from "./queries";

/** Each provider with its form, which comes from its schema, and what may be shown of its saved credentials. */
export async function describeProviders(tenant: Tenant): Promise<ProviderSetup[]> {
  const saved = await listCredentials(tenant);
  return PROVIDERS.map(({ name, label, color, credentialFields }) => ({
    name,
    label,
    color,
    fields: Object.entries(credentialFields.shape).map(([field, schema]) => ({
      ...(schema.meta() as unknown as CredentialField),
      name: field,
    })),
    saved: saved.find((row) => row.provider === name) ?? null,
  }));
}
