import type { Selectable } from "kysely";
import type { Attempts, ProviderEnvironment } from "@/server/db/generated";
import { selectOwn } from "@/server/db/scoped";
import type { Credentials, Provider } from "@/server/providers/provider";
import { simulatorHost } from "@/server/providers/simulator-host";
import type { Tenant } from "@/server/tenant";

export interface Access {
  environment: ProviderEnvironment;
  credentialId: string | null;
  credentials: Credentials;
}

function versions(tenant: Tenant, provider: Provider) {
  return selectOwn(tenant, "provider_credentials")
    .innerJoin("private.credential_secrets as secret", "secret.id", "provider_credentials.id")
    .select(["secret.id", "secret.sealed"])
    .where("provider", "=", provider.name);
}

function unseal(tenant: Tenant, { id, sealed }: { id: string; sealed: string }): Credentials {
  return JSON.parse(tenant.app.vault.open({ table: "private.credential_secrets", id }, sealed)) as Credentials;
}

function simulatorAccount(tenant: Tenant, provider: Provider): Promise<Credentials> {
  return provider.simulator.account(simulatorHost(tenant, provider.name).ledger);
}

/** What a new attempt would use. In test mode, saved credentials choose the provider's own test server. */
export async function currentAccess(tenant: Tenant, provider: Provider): Promise<Access | null> {
  const row = await versions(tenant, provider).where("replaced_at", "is", null).executeTakeFirst();
  if (row) return { environment: tenant.mode, credentialId: row.id, credentials: unseal(tenant, row) };
  if (tenant.mode === "live") return null;
  return { environment: "simulator", credentialId: null, credentials: await simulatorAccount(tenant, provider) };
}

/**
 * The credentials to try for an attempt: the version that it began with, then the current one for the same
 * account, in case the provider has withdrawn the old key. Another account's would only answer "not found".
 */
export async function credentialsForAttempt(
  tenant: Tenant,
  provider: Provider,
  attempt: Pick<Selectable<Attempts>, "environment" | "credential_id" | "account">,
): Promise<Credentials[]> {
  if (attempt.environment === "simulator") return [await simulatorAccount(tenant, provider)];
  const rows = await versions(tenant, provider)
    .where((where) =>
      where.or([
        where("secret.id", "=", attempt.credential_id),
        where("replaced_at", "is", null).and("account", "=", attempt.account),
      ]),
    )
    .orderBy("replaced_at", (order) => order.asc().nullsLast())
    .execute();
  return rows.map((row) => unseal(tenant, row));
}
