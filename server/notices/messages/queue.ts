import type { Selectable } from "kysely";
import { newId } from "@/lib/ids";
import type { Content, Link } from "@/lib/messages/content";
import { type ChannelKind, type MessagePurpose, TO_SHOPPERS } from "@/lib/schemas/message";
import { KINDS } from "@/server/notices/channels/registry";
import type { Messages } from "@/server/platform/db/generated";
import { owner } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export const MESSAGE_QUEUE = "message";

export type MessageRow = Selectable<Messages>;

export interface Destination {
  channel: ChannelKind;
  address: string;
  label?: string | null;
  recipientId?: string;
}

export interface Draft {
  purpose: MessagePurpose;
  to: Destination;
  content: Content;
  paymentIds?: string[];
  /** The invoices that it asks to have paid, and what is due on them. */
  asksFor?: { invoiceIds: string[]; amount: number };
  /** No second message is made with the same key. */
  onceKey?: string;
  /** The part of its links that admits, confirms or stops, which only the person that it goes to may see. */
  secret?: string;
  /** Why it cannot be sent at all. It is then only logged. */
  obstacle?: string;
}

export function isForShopper(purpose: MessagePurpose): boolean {
  return TO_SHOPPERS.some((one) => one === purpose);
}

/** Whether a message would be kept and go to nobody. */
export function isOnlyCaptured({ app, mode }: Tenant, channel: ChannelKind): boolean {
  return mode === "test" || (channel === "email" && !app.settings.channels.mail);
}

/** For what concerns the business itself, such as an invitation, which is real from whichever mode it is sent. */
export function inLiveMode(tenant: Tenant): Tenant {
  return { ...tenant, mode: "live", clockOffsetMs: 0, now: () => tenant.app.clock.now() };
}

export function wakeMessages(
  tenant: Tenant,
  messages: Pick<MessageRow, "id" | "channel" | "purpose">[],
  dueAt: Date,
): Promise<void> {
  const rows = messages.map(({ id, channel, purpose }) => ({
    id,
    due_at: dueAt,
    lane: `${channel}:${tenant.merchantId}`,
    priority: Number(!isForShopper(purpose)),
  }));
  return tenant.app.queue.wake(tenant, MESSAGE_QUEUE, rows);
}

function hide({ action, stop, ...rest }: Content, secret: string): Content {
  const mask = (link: Link): Link => ({ ...link, url: link.url.replace(secret, "x".repeat(secret.length)) });
  return { ...rest, action: mask(action), stop: stop && mask(stop) };
}

/** Stores a message, and wakes no worker. Answers nothing if its `onceKey` has been used. */
export async function storeMessage(tx: Tenant, draft: Draft): Promise<MessageRow | undefined> {
  const { purpose, to, content, secret, obstacle } = draft;
  const [id, now] = [newId("msg"), tx.now()];
  const status = obstacle ? "failed" : isOnlyCaptured(tx, to.channel) ? "captured" : "queued";
  const shown = secret ? hide(content, secret) : content;
  const message = await tx.db
    .insertInto("messages")
    .values({
      id,
      ...owner(tx),
      purpose,
      channel: to.channel,
      address: to.address,
      label: to.label,
      recipient_id: to.recipientId,
      payment_ids: draft.paymentIds ?? [],
      invoice_ids: draft.asksFor?.invoiceIds ?? [],
      asks_for: draft.asksFor?.amount,
      once_key: draft.onceKey,
      content: shown,
      text: KINDS[to.channel].write(shown),
      status,
      error: obstacle,
      next_try_at: status === "queued" ? now : null,
      created_at: now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (message?.status === "queued" && secret) {
    const sealed = tx.app.vault.seal({ table: "private.message_secrets", id }, JSON.stringify(content));
    await tx.db.insertInto("private.message_secrets").values({ id, sealed }).execute();
  }
  return message;
}

/** Stores a message with its job. Call it in the transaction that gives the cause. */
export async function queueMessage(tx: Tenant, draft: Draft): Promise<void> {
  const message = await storeMessage(tx, draft);
  if (message?.next_try_at) await wakeMessages(tx, [message], message.next_try_at);
}
