import { type Expression, sql } from "kysely";
import type { Availability, SavedCredentials } from "@/lib/provider-setup";
import { prepareOwn, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { PROVIDERS } from "@/server/providers/registry";

function providersOf({ mode }: Tenant): Provider[] {
  return mode === "test" ? PROVIDERS : REAL_PROVIDERS;
}

/** What may be shown of the credentials in use. */
export function listCredentials(tenant: Tenant): Promise<SavedCredentials[]> {
  return selectOwn(tenant, "provider_credentials")
    .select(["provider", "account", "created_at", "expires_at", "refused_at", "can_check", "check_refused_at"])
    .where("replaced_at", "is", null)
    .execute();
}

export type Availabilities = Map<Provider, Availability>;
type ProviderNames = Record<"set_up" | "switched_off", string[]>;

/** What a query selects for `availabilityFrom`. */
export function providerColumns(merchantId: Expression<unknown>, mode: Expression<unknown>) {
  const isOwn = sql`own.merchant_id = ${merchantId} and own.mode = ${mode}`;
  return [
    sql<string[]>`array(select provider from provider_credentials own where ${isOwn} and replaced_at is null)`.as(
      "set_up",
    ),
    sql<string[]>`array(select provider from providers_switched_off own where ${isOwn})`.as("switched_off"),
  ];
}

/** Whether each provider can take a new attempt. Test mode needs no credentials, because it has the simulators. */
export function availabilityFrom(tenant: Tenant, { set_up, switched_off }: ProviderNames): Availabilities {
  const availability = ({ name }: Provider): Availability => {
    if (tenant.mode === "live" && !set_up.includes(name)) return "not_set_up";
    return switched_off.includes(name) ? "switched_off" : "on";
  };
  return new Map(providersOf(tenant).map((provider) => [provider, availability(provider)]));
}

const readProviderNames = prepareOwn(({ db, merchantId, mode }) =>
  db.selectNoFrom(providerColumns(sql.val(merchantId), sql.val(mode))),
);

/** Whether any provider is set up and switched on. */
export async function hasProvider(tenant: Tenant): Promise<boolean> {
  return [...(await availabilityOf(tenant)).values()].includes("on");
}

export async function availabilityOf(tenant: Tenant): Promise<Availabilities> {
  const [names = { set_up: [], switched_off: [] }] = await readProviderNames(tenant, {});
  return availabilityFrom(tenant, names);
}
