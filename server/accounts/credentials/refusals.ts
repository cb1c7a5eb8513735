import { AppError } from "@/lib/errors";
import { closedTabWarning } from "@/lib/provider-setup";
import { excerpt } from "@/lib/text";
import { updateOwn } from "@/server/platform/db/scoped";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { connect } from "@/server/providers/connection";
import {
  type Connection,
  CredentialsRefused,
  type Provider,
  ProviderUnreachable,
  StatusLoginRefused,
} from "@/server/providers/provider";
import { type Access, currentAccess } from "./open";

const MAX_DETAIL_LENGTH = 200;

export interface Refusal {
  credentialId: string;
  provider: string;
  isStatusLogin: boolean;
}

/** A provider has begun to refuse the credentials in use. */
export const credentialsRefused = defineTopic<Refusal>("credentials.refused");

/** Raises or clears the merchant's alert about a version of its credentials, or about its status login alone. */
export async function noteRefusal(
  tenant: Tenant,
  access: Access,
  alert: "refused_at" | "check_refused_at",
  isRefused: boolean,
): Promise<void> {
  const known = alert === "refused_at" ? "isRefused" : "isCheckRefused";
  if (access.credentialId === null || access[known] === isRefused) return;
  access[known] = isRefused;
  const { credentialId } = access;
  await inTransaction(tenant, async (tx) => {
    const row = await updateOwn(tx, "provider_credentials", { id: credentialId })
      .set({ [alert]: isRefused ? tx.app.clock.now() : null })
      .returning(["provider", "replaced_at"])
      .executeTakeFirst();
    if (isRefused && row?.replaced_at === null)
      await credentialsRefused.publish(tx, {
        credentialId,
        provider: row.provider,
        isStatusLogin: alert !== "refused_at",
      });
  });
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
    await noteRefusal(tenant, access, "refused_at", false);
    return result;
  } catch (error) {
    if (!(error instanceof ProviderUnreachable || error instanceof CredentialsRefused)) throw error;
    const isRefused = error instanceof CredentialsRefused;
    if (isRefused) await noteRefusal(tenant, access, "refused_at", true);
    const what = isRefused
      ? `${provider.label} refused the saved credentials.`
      : `${provider.label} gave no usable answer.`;
    throw new AppError("provider_error", `${what} ${excerpt(error.message, MAX_DETAIL_LENGTH)}`);
  }
}

/** Throws unless shoppers can pay with these credentials. A status login that is refused does not stop them. */
export function testAccess(tenant: Tenant, provider: Provider, access: Access): Promise<void> {
  return callWith(tenant, provider, access, async (connection) => {
    try {
      await provider.testConnection?.(connection, tenant.now());
      await noteRefusal(tenant, access, "check_refused_at", false);
    } catch (error) {
      if (!(error instanceof StatusLoginRefused)) throw error;
      await noteRefusal(tenant, access, "check_refused_at", true);
    }
  });
}

/** Answers what to tell the merchant, if the provider accepts the credentials in use. No money moves. */
export async function testConnection(tenant: Tenant, provider: Provider): Promise<string> {
  const { label } = provider;
  const access = await currentAccess(tenant, provider);
  if (!access || !provider.testConnection)
    throw new AppError("provider_not_available", `There are no ${label} credentials to test.`);
  await testAccess(tenant, provider, access);
  if (access.isCheckRefused) throw new AppError("provider_error", closedTabWarning(label, "refused"));
  const accepted = `${label} accepts these credentials.`;
  return provider.canCheck?.(access.credentials) === false
    ? `${accepted} ${closedTabWarning(label, "missing")}`
    : accepted;
}
