import type { Availability, SavedCredentials } from "@/lib/provider-setup";
import { selectOwn } from "@/server/db/scoped";
import type { Provider } from "@/server/providers/provider";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { PROVIDERS } from "@/server/providers/registry";
import type { Tenant } from "@/server/tenant";

function providersOf({ mode }: Tenant): Provider[] {
  return mode === "test" ? PROVIDERS : REAL_PROVIDERS;
}

/** What may be shown of the credentials in use. */
export function listCredentials(tenant: Tenant): Promise<SavedCredentials[]> {
  return selectOwn(tenant, "provider_credentials")
    .select(["provider", "account", "created_at", "expires_at", "refused_at"])
    .where("replaced_at", "is", null)
    .execute();
}

/** Whether each provider can take a new attempt. Test mode needs no credentials, because it has the simulators. */
export async function availabilityOf(tenant: Tenant): Promise<Map<Provider, Availability>> {
  const rows = await selectOwn(tenant, "providers_switched_off")
    .select((select) => ["provider", select.lit<boolean>(true).as("is_off")])
    .unionAll(
      selectOwn(tenant, "provider_credentials")
        .select((select) => ["provider", select.lit<boolean>(false).as("is_off")])
        .where("replaced_at", "is", null),
    )
    .execute();
  const has = (provider: Provider, isOff: boolean): boolean =>
    rows.some((row) => row.provider === provider.name && row.is_off === isOff);
  const availability = (provider: Provider): Availability => {
    if (tenant.mode === "live" && !has(provider, false)) return "not_set_up";
    return has(provider, true) ? "switched_off" : "on";
  };
  return new Map(providersOf(tenant).map((provider) => [provider, availability(provider)]));
}
