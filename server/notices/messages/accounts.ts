// A merchant's own accounts at gateways: one bot, and one for SMS. Their credentials are kept as a provider's are.

import { AppError } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { oneLine } from "@/lib/messages/content";
import type { GatewaySetup } from "@/lib/messages/setup";
import { parse } from "@/lib/parse";
import type { ChannelKind } from "@/lib/schemas/message";
import { excerpt } from "@/lib/text";
import { lockMerchant } from "@/server/accounts/merchants/lock";
import type { AccountFacts, Connection, Credentials, Failure, Gateway } from "@/server/notices/channels/channel";
import { GATEWAYS, gatewayNamed } from "@/server/notices/channels/registry";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { endPause, pauseChannel, resumeChannel } from "./pauses";
import { inLiveMode } from "./queue";

export const NO_ACCOUNT = "No account is saved for this channel.";
const MAX_DETAIL_LENGTH = 300;

/** Each gateway, with all that may be shown of the merchant's account there. */
export async function describeGateways({ db, merchantId }: Tenant): Promise<GatewaySetup[]> {
  const saved = await db
    .selectFrom("channel_accounts")
    .select(["gateway", "created_at"])
    .where("merchant_id", "=", merchantId)
    .execute();
  return GATEWAYS.map(({ name, label, kind, form }) => ({
    name,
    label,
    kind,
    fields: form,
    savedAt: saved.find(({ gateway }) => gateway === name)?.created_at ?? null,
  }));
}

export async function hasAccount(tenant: Tenant, channel: ChannelKind): Promise<boolean> {
  return (await describeGateways(tenant)).some(({ kind, savedAt }) => kind === channel && savedAt !== null);
}

function deleteAccount({ db, merchantId }: Tenant, channel: ChannelKind): Promise<{ gateway: string } | undefined> {
  return db
    .deleteFrom("channel_accounts")
    .where((where) => where.and({ merchant_id: merchantId, channel }))
    .returning("gateway")
    .executeTakeFirst();
}

/** Replaces the merchant's account of that kind. Messages that were waiting go by the new one. */
export function saveAccount(tenant: Tenant, gateway: Gateway, input: unknown): Promise<void> {
  const credentials = parse(gateway.credentialFields, input);
  const id = newId("chan");
  const sealed = tenant.app.vault.seal({ table: "private.channel_secrets", id }, JSON.stringify(credentials));
  return inTransaction(tenant, async (tx) => {
    // Two saves at once take turns, so that the later one replaces the earlier.
    await lockMerchant(tx);
    await deleteAccount(tx, gateway.kind);
    await tx.db
      .insertInto("channel_accounts")
      .values({
        id,
        merchant_id: tx.merchantId,
        channel: gateway.kind,
        gateway: gateway.name,
        created_at: tx.app.clock.now(),
      })
      .execute();
    await tx.db.insertInto("private.channel_secrets").values({ id, sealed }).execute();
    await resumeChannel(tx, gateway.kind);
    await audit(tx, "channel.saved", gateway.label);
  });
}

/** Erases the credentials, and forgets who was reached through them. */
export function removeAccount(tenant: Tenant, channel: ChannelKind): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const removed = await deleteAccount(tx, channel);
    if (!removed) throw new AppError("not_found", NO_ACCOUNT);
    await tx.db
      .deleteFrom("alert_recipients")
      .where((where) => where.and({ merchant_id: tx.merchantId, channel }))
      .execute();
    await endPause(tx, channel);
    await audit(tx, "channel.removed", gatewayNamed(removed.gateway).label);
  });
}

export async function openAccount(
  { app, db, merchantId }: Tenant,
  channel: ChannelKind,
): Promise<{ gateway: Gateway; credentials: Credentials } | null> {
  const row = await db
    .selectFrom("channel_accounts")
    .innerJoin("private.channel_secrets as secret", "secret.id", "channel_accounts.id")
    .select(["secret.id", "sealed", "gateway"])
    .where((where) => where.and({ merchant_id: merchantId, channel }))
    .executeTakeFirst();
  if (!row) return null;
  const credentials = JSON.parse(app.vault.open({ table: "private.channel_secrets", id: row.id }, row.sealed));
  return { gateway: gatewayNamed(row.gateway), credentials };
}

export function connect({ app }: Tenant, credentials: Credentials): Connection {
  return { app, credentials, signal: AbortSignal.timeout(app.timeouts.message) };
}

/** A gateway's words, fit to store and to show. They may quote the request. */
export function safeDetail({ detail }: Failure, credentials: Credentials): string {
  const secrets = Object.entries(credentials).filter(([name]) => /token|secret|endpoint/.test(name));
  const forms = secrets.flatMap(([, secret]) => [secret, encodeURIComponent(secret)]);
  return excerpt(
    oneLine(forms.reduce((rest, secret) => rest.replaceAll(secret, "[removed]"), detail)),
    MAX_DETAIL_LENGTH,
  );
}

function refusal(gateway: Gateway, failure: Failure, credentials: Credentials): AppError {
  return new AppError("provider_error", `${gateway.label}: ${safeDetail(failure, credentials)}`);
}

/** Makes a call that a person is waiting for, and that sends no message. */
export async function askGateway<Answer extends { type: "accepted" }>(
  tenant: Tenant,
  channel: ChannelKind,
  ask: (connection: Connection, gateway: Gateway) => Promise<Answer | Failure>,
): Promise<Answer> {
  const account = await openAccount(tenant, channel);
  if (!account) throw new AppError("not_found", NO_ACCOUNT);
  const { gateway, credentials } = account;
  const answer = await ask(connect(tenant, credentials), gateway);
  if (answer.type === "accepted") return answer;
  throw refusal(gateway, answer, credentials);
}

/** Throws if the gateway refuses these credentials, so that they replace none that work. Answers whether it accepted them. */
export async function tryCredentials(tenant: Tenant, gateway: Gateway, input: unknown): Promise<boolean> {
  const credentials = parse(gateway.credentialFields, input);
  const answer = await gateway.check(connect(tenant, credentials));
  if (answer.type === "refused") throw refusal(gateway, answer, credentials);
  return answer.type === "accepted";
}

/** Throws unless the gateway accepts the saved credentials. A refusal begins a pause, and credit ends one. */
export async function checkAccount(tenant: Tenant, channel: ChannelKind): Promise<AccountFacts> {
  const facts = await askGateway<AccountFacts>(tenant, channel, async (connection, gateway) => {
    const answer = await gateway.check(connection);
    if (answer.type === "refused") {
      const pause = { channel, reason: answer.type, detail: safeDetail(answer, connection.credentials) };
      await inTransaction(inLiveMode(tenant), (tx) => pauseChannel(tx, pause));
    }
    return answer;
  });
  if (facts.credit !== 0) await inTransaction(tenant, (tx) => resumeChannel(tx, channel));
  return facts;
}
