// How a member has alerts sent to themselves.
import { AppError, invalid } from "@/lib/errors";
import type { Language } from "@/lib/language/language";
import { clip, oneLine } from "@/lib/messages/content";
import type { Recipient } from "@/lib/messages/setup";
import { type AlertTopic, DEFAULT_TOPICS } from "@/lib/schemas/message";
import { excerpt } from "@/lib/text";
import type { Member } from "@/server/accounts/auth/member";
import type { Subscription } from "@/server/notices/channels/push/subscription";
import { type Chat, findChat, pairingCode } from "@/server/notices/channels/telegram/pairing";
import { askGateway, hasAccount, NO_ACCOUNT } from "@/server/notices/messages/accounts";
import { unblock } from "@/server/notices/messages/blocks";
import { inLiveMode, isOnlyCaptured } from "@/server/notices/messages/queue";
import { refuseUrl } from "@/server/notices/webhooks/address-guard";
import { audit } from "@/server/platform/audit/record";
import { sha256 } from "@/server/platform/crypto/digest";
import { inTransaction, loadTenant, type Tenant } from "@/server/platform/tenant";
import { askToConfirm, isProvenAtSignUp } from "./confirm";
import { deliver, findListeners, wants } from "./raise";
import { addRecipient, nameOf } from "./recipients";
import { summaryOfDayAt } from "./summary";

/** `kept`: there is no mail server, so its alerts are only kept to read in the dashboard. */
export type Added = "confirmed" | "asked" | "kept";

export function addAddress(
  { tenant, user }: Member,
  t: Language,
  channel: "email" | "sms",
  typed: string,
): Promise<Added> {
  const address = typed.toLowerCase();
  return inTransaction(tenant, async (tx) => {
    if (channel === "sms" && !(await hasAccount(tx, channel))) throw new AppError("invalid_request", NO_ACCOUNT);
    const isConfirmed = await isProvenAtSignUp(tx, user.id, address);
    const recipient = await addRecipient(tx, {
      userId: user.id,
      channel,
      address,
      topics: DEFAULT_TOPICS,
      locale: t.locale,
      isConfirmed,
    });
    if (isOnlyCaptured(inLiveMode(tx), channel)) return "kept";
    if (recipient.isConfirmed) return "confirmed";
    await askToConfirm(tx, t, recipient);
    return "asked";
  });
}

/** Its address is the hash of its endpoint, by which the browser can tell that it is listed. */
export function addDevice(
  { tenant, user }: Member,
  t: Language,
  label: string,
  subscription: Subscription,
): Promise<void> {
  const refusal = refuseUrl(new URL(subscription.endpoint), tenant.app.settings.webhookAllowCidrs);
  if (refusal) throw invalid("endpoint", "This browser's push service is at an address that we may not call.");
  const address = sha256(subscription.endpoint).toString("hex");
  return inTransaction(tenant, async (tx) => {
    const { id } = await addRecipient(tx, {
      userId: user.id,
      channel: "push",
      address,
      label,
      topics: DEFAULT_TOPICS,
      locale: t.locale,
      isConfirmed: true,
    });
    const sealed = tx.app.vault.seal({ table: "private.recipient_secrets", id }, JSON.stringify(subscription));
    await tx.db
      .insertInto("private.recipient_secrets")
      .values({ id, sealed })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ sealed }))
      .execute();
  });
}

const personOf = ({ merchantId, user }: Member): string => `${merchantId} ${user.id}`;

/** Opens the merchant's bot in Telegram, with this member's code. */
export async function telegramLink(member: Member): Promise<string> {
  const { url } = await askGateway<{ type: "accepted"; url: string }>(
    member.tenant,
    "telegram",
    async (connection, gateway) => {
      const facts = await gateway.check(connection);
      if (facts.type !== "accepted") return facts;
      return {
        type: "accepted",
        url: `https://t.me/${facts.handle}?start=${pairingCode(connection, personOf(member))}`,
      };
    },
  );
  return url;
}

/** For a member who has opened that link and pressed Start. */
export async function addChat(member: Member, t: Language): Promise<void> {
  const { tenant, user } = member;
  const { chat } = await askGateway<{ type: "accepted"; chat: Chat | null }>(tenant, "telegram", (connection) =>
    findChat(connection, pairingCode(connection, personOf(member))),
  );
  if (!chat)
    throw new AppError("not_found", "The bot has not heard from you. Open it, press Start, and then try again.");
  const to = {
    channel: "telegram",
    address: chat.id,
    label: chat.name && clip(oneLine(excerpt(chat.name, 200)), 60),
  } as const;
  await inTransaction(tenant, async (tx) => {
    await addRecipient(tx, { ...to, userId: user.id, topics: DEFAULT_TOPICS, locale: t.locale, isConfirmed: true });
    await unblock(inLiveMode(tx), to, "unreachable");
  });
}

export async function chooseTopics(
  tenant: Tenant,
  t: Language,
  recipient: Recipient,
  chosen: AlertTopic[],
): Promise<void> {
  const { app, merchantId } = tenant;
  const topics = [...new Set(chosen)];
  const modes = await Promise.all(app.settings.modes.map((mode) => loadTenant(app, { merchantId, mode })));
  await inTransaction(tenant, async (tx) => {
    await tx.db
      .updateTable("alert_recipients")
      .set({ topics, locale: t.locale })
      .where("id", "=", recipient.id)
      .execute();
    await audit(tx, "recipient.changed", `${nameOf(recipient)}: ${topics.join(", ") || "nothing"}`);
    // Money that moves orders its day's summary, and today's may have moved already.
    for (const inMode of modes.map((one) => ({ ...one, db: tx.db }))) {
      const to = (await findListeners(inMode)).filter(
        (one) => one.id === recipient.id && wants(inMode, one, ["summary"]),
      );
      await deliver(inMode, [{ ...summaryOfDayAt(inMode.now()), to }]);
    }
  });
}
