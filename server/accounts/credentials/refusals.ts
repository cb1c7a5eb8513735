import { AppError } from "@/lib/errors";
import { excerpt } from "@/lib/text";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { connect } from "@/server/providers/connection";
import { type Connection, CredentialsRefused, type Provider, ProviderUnreachable } from "@/server/providers/provider";
import { type Access, currentAccess } from "./open";

const MAX_DETAIL_LENGTH = 200;

/** Raises or clears the merchant's alert about a version of its credentials. */
export async function noteRefusal(tenant: Tenant, access: Access, isRefused: boolean): Promise<void> {
  if (access.credentialId === null || access.isRefused === isRefused) return;
  await updateOwn(tenant, "provider_credentials")
    .set({ refused_at: isRefused ? tenant.app.clock.now() : null })
    .where("id", "=", access.credentialId)
    .execute();
}

/** Makes a call that someone is waiting for, and keeps the alert true to how it went. */
export async function callWith<T>(
  tenant: Tenant,
  provider: Provider,
  access: Access,
  call: (connection: Connection) => Promise<T>,
): Promise<T> {
  try {
    const result = await call(connect(tenant, provider, access.environment, access.credentials));
    await noteRefusal(tenant, access, false);
    return result;
  } catch (error) {
    if (!(error instanceof ProviderUnreachable || error instanceof CredentialsRefused)) throw error;
    const isRefused = error instanceof CredentialsRefused;
    if (isRefused) await noteRefusal(tenant, access, true);
    const what = isRefused ? "refused the saved credentials" : "gave no usable answer";
    throw new AppError("provider_error", `${provider.label} ${what}. ${excerpt(error.message, MAX_DETAIL_LENGTH)}`);
  }
}

/** Resolves if the provider accepts the credentials in use. No money moves. */
export async function testConnection(tenant: Tenant, provider: Provider): Promise<void> {
  const access = await currentAccess(tenant, provider);
  const test = provider.testConnection;
  if (!access || !test)
    throw new AppError("provider_not_available", `There are no ${provider.label} credentials to test.`);
  await callWith(tenant, provider, access, (connection) => test(connection, tenant.now()));
}
