// Sets a channel up for the business as a whole. Its addresses count as confirmed, so only an operator may name emails here.
import { z } from "zod";
import { check, parse } from "@/lib/parse";
import { chatId, mobile } from "@/lib/schemas/alert-address";
import { email } from "@/lib/schemas/fields";
import { type ChannelKind, DEFAULT_TOPICS } from "@/lib/schemas/message";
import { GATEWAYS } from "@/server/notices/channels/registry";
import { saveAccount } from "@/server/notices/messages/accounts";
import { unblock } from "@/server/notices/messages/blocks";
import { inLiveMode } from "@/server/notices/messages/queue";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { addRecipient, listRecipients, MAX_RECIPIENTS, removeRecipient } from "./recipients";

export const CHANNEL_NAMES = ["email", ...GATEWAYS.map(({ name }) => name)];

/** A list, or one address, or several with commas between. */
function listOf(address: z.ZodType<string>): z.ZodType<string[]> {
  const split = (value: unknown): unknown => {
    const items =
      typeof value === "string"
        ? value.split(/[,;]/).filter((item) => item.trim())
        : typeof value === "number"
          ? [value]
          : value;
    return Array.isArray(items) ? items.map((item) => (typeof item === "number" ? String(item) : item)) : items;
  };
  return z.preprocess((value, context) => {
    const items = split(value);
    // A lone address is not the first of a list, so what is wrong with it is said of the field itself.
    const lone = !Array.isArray(value) && Array.isArray(items) && items.length === 1 && check(address, items[0]);
    if (lone && "problems" in lone) for (const { complaint } of lone.problems) context.addIssue(complaint);
    return items;
  }, z.array(address).max(MAX_RECIPIENTS));
}

const ADDRESS_FIELDS: Partial<Record<ChannelKind, Record<string, z.ZodType<string[] | null | undefined>>>> = {
  email: { to: listOf(email.toLowerCase()) },
  sms: { to: listOf(mobile).nullish() },
  telegram: { chat_id: listOf(chatId).nullish() },
};

function partsOf(name: string) {
  const gateway = GATEWAYS.find((one) => one.name === name);
  const kind = gateway?.kind ?? "email";
  return { gateway, kind, credentials: gateway?.credentialFields.shape ?? {}, addresses: ADDRESS_FIELDS[kind] ?? {} };
}

export function fieldsOfChannel(name: string): string[] {
  const { credentials, addresses } = partsOf(name);
  return Object.keys({ ...credentials, ...addresses });
}

/** One that stays keeps its topics. */
async function replaceRecipients(tx: Tenant, channel: ChannelKind, addresses: string[]): Promise<void> {
  const old = (await listRecipients(tx)).filter((one) => one.userId === null && one.channel === channel);
  for (const recipient of old) if (!addresses.includes(recipient.address)) await removeRecipient(tx, recipient);
  for (const address of new Set(addresses)) {
    await unblock(inLiveMode(tx), { channel, address }, "unreachable");
    if (old.some((one) => one.address === address)) continue;
    await addRecipient(tx, { userId: null, channel, address, topics: DEFAULT_TOPICS, isConfirmed: true });
  }
}

/** Answers who now gets the business's alerts by it. Input that names nobody leaves them as they were. */
export function setChannel(tenant: Tenant, name: string, input: unknown): Promise<string[]> {
  const { gateway, kind, credentials, addresses } = partsOf(name);
  const fields: Record<string, unknown> = parse(z.strictObject({ ...credentials, ...addresses }), input);
  const named = Object.values(fields).find((value) => Array.isArray(value));
  return inTransaction(tenant, async (tx) => {
    if (gateway)
      await saveAccount(
        tx,
        gateway,
        Object.fromEntries(Object.keys(credentials).map((field) => [field, fields[field]])),
      );
    if (named) await replaceRecipients(tx, kind, named);
    return (await listRecipients(tx)).flatMap((one) =>
      one.userId === null && one.channel === kind ? [one.address] : [],
    );
  });
}
