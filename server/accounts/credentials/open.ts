import type { Selectable } from "kysely";
import type { Attempts, ProviderEnvironment } from "@/server/platform/db/generated";
import { prepareOwn, type Querier, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { Credentials, Provider } from "@/server/providers/provider";
import { simulatorHost } from "@/server/providers/simulator-host";

export interface Access {
  environment: ProviderEnvironment;
  credentialId: string | null;
  credentials: Credentials;
  /** The provider refused them last time. */
  isRefused: boolean;
  /** It refused their status login, which shoppers can pay without. */
  isCheckRefused: boolean;
}

function versions(tenant: Querier, provider: string) {
  return selectOwn(tenant, "provider_credentials")
    .innerJoin("private.credential_secrets as secret", "secret.id", "provider_credentials.id")
    .select(["secret.id", "secret.sealed", "refused_at", "check_refused_at"])
    .where("provider", "=", provider);
}

const readCurrent = prepareOwn((tenant, { provider }: { provider: string }) =>
  versions(tenant, provider).where("replaced_at", "is", null),
);
const readForAttempt = prepareOwn((tenant, wanted: { provider: string; id: string | null; account: string }) =>
  versions(tenant, wanted.provider)
    .where((where) =>
      where.or([
        where("secret.id", "=", wanted.id),
        where("replaced_at", "is", null).and("account", "=", wanted.account),
      ]),
    )
    .orderBy("replaced_at", (order) => order.asc().nullsLast()),
);

function unseal(
  tenant: Tenant,
  {
    id,
    sealed,
    refused_at,
    check_refused_at,
  }: { id: string; sealed: string } & Record<"refused_at" | "check_refused_at", Date | null>,
): Access {
  const credentials = JSON.parse(
    tenant.app.vault.open({ table: "private.credential_secrets", id }, sealed),
  ) as Credentials;
  return {
    environment: tenant.mode,
    credentialId: id,
    credentials,
    isRefused: refused_at !== null,
    isCheckRefused: check_refused_at !== null,
  };
}

async function simulatorAccess(tenant: Tenant, provider: Provider): Promise<Access> {
  const { store, baseUrl } = simulatorHost(tenant, provider.name);
  return {
    environment: "simulator",
    credentialId: null,
    credentials: await provider.simulator.account(store, baseUrl),
    isRefused: false,
    isCheckRefused: false,
  };
}

/** What a new attempt would use. In test mode, saved credentials choose the provider's own test server. */
export async function currentAccess(tenant: Tenant, provider: Provider): Promise<Access | null> {
  const [row] = await readCurrent(tenant, { provider: provider.name });
  if (row) return unseal(tenant, row);
  return tenant.mode === "live" ? null : simulatorAccess(tenant, provider);
}

/**
 * The credentials to try for an attempt: the version that it began with, then the current one for the same
 * account, in case the provider has withdrawn the old key. Another account's would only answer "not found".
 */
export async function credentialsForAttempt(
  tenant: Tenant,
  provider: Provider,
  attempt: Pick<Selectable<Attempts>, "environment" | "credential_id" | "account">,
): Promise<Access[]> {
  if (attempt.environment === "simulator") return [await simulatorAccess(tenant, provider)];
  const rows = await readForAttempt(tenant, {
    provider: provider.name,
    id: attempt.credential_id,
    account: attempt.account,
  });
  return rows.map((row) => unseal(tenant, row));
}
