import { sql } from "kysely";
import { invalid } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { lockMerchant } from "@/server/accounts/merchants/lock";
import { audit } from "@/server/platform/audit/record";
import { deleteOwn, owner, updateOwn } from "@/server/platform/db/scoped";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";

export const credentialsSaved = defineTopic<Provider>("credentials.saved");

/** Stores a new version of the credentials, and answers the account that they belong to. */
export async function saveCredentials(tenant: Tenant, provider: Provider, input: unknown): Promise<string> {
  const credentials = provider.readCredentials(input);
  const testField = tenant.mode === "live" ? provider.publicTestField(credentials) : null;
  if (testField) {
    throw invalid(
      testField,
      `${testField} is ${provider.label}'s public test value, which anyone can use. Live mode needs your own.`,
    );
  }
  const id = newId("cred");
  const account = provider.accountOf(credentials);
  const sealed = tenant.app.vault.seal({ table: "private.credential_secrets", id }, JSON.stringify(credentials));

  await inTransaction(tenant, async (tx) => {
    // Two saves at once take turns, so that the later one replaces the earlier.
    await lockMerchant(tx);
    await retire(tx, provider);
    await tx.db
      .insertInto("provider_credentials")
      .values({
        id,
        ...owner(tx),
        provider: provider.name,
        account,
        expires_at: provider.expiryOf?.(credentials),
        can_check: provider.canCheck?.(credentials),
        created_at: tx.app.clock.now(),
      })
      .execute();
    await tx.db.insertInto("private.credential_secrets").values({ id, sealed }).execute();
    await audit(tx, "credentials.saved", `${provider.label}, ${account}`);
    await credentialsSaved.publish(tx, provider);
  });
  return account;
}

async function retire(tenant: Tenant, provider: Provider): Promise<void> {
  await updateOwn(tenant, "provider_credentials")
    .set({ replaced_at: tenant.app.clock.now() })
    .where("provider", "=", provider.name)
    .where("replaced_at", "is", null)
    .execute();
}

/** Stops using the current version for new attempts. Attempts in flight keep it. */
export function retireCredentials(tenant: Tenant, provider: Provider): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await retire(tx, provider);
    await audit(tx, "credentials.retired", provider.label);
  });
}

/** Erases every version. Attempts in flight stay open until the same account's credentials are saved again. */
export function deleteCredentials(tenant: Tenant, provider: Provider): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    await deleteOwn(tx, "provider_credentials", sql`provider = ${provider.name}`);
    await audit(tx, "credentials.deleted", provider.label);
  });
}
