// Whether a message that is due may go now, and by what.

import { after, DAY } from "@/lib/dates";
import type { Content } from "@/lib/messages/content";
import { may } from "@/lib/roles";
import type { Channel, Credentials } from "@/server/notices/channels/channel";
import { email } from "@/server/notices/channels/email/channel";
import { push } from "@/server/notices/channels/push/channel";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { NO_ACCOUNT, openAccount } from "./accounts";
import { blocksOn, STOPPED } from "./blocks";
import { ADDRESS_LIMIT_REACHED, countToShopper, countTowardsDay, isFirstToday } from "./limits";
import { pauseToWaitFor } from "./pauses";
import { isForShopper, type MessageRow } from "./queue";
import { troubleFound } from "./topics";

/** After this, news is stale, and a backlog would only cost credit. */
const GIVE_UP_AFTER = 3 * DAY;

export interface Route {
  channel: Channel;
  credentials: Credentials;
  content: Content;
}

/** Without `until`, it never goes. */
export interface Obstacle {
  detail: string;
  until?: Date;
  isPause?: true;
}

/** With a message that asks for money, just before it goes. A subscriber says if it must not, or not yet. */
export const requestLeaving = defineTopic<MessageRow, Obstacle | null>("message.request_leaving");

export function isTooLate({ created_at }: MessageRow, time: Date): boolean {
  return time > after(created_at, GIVE_UP_AFTER);
}

async function unseal<Value>(
  { app, db }: Tenant,
  table: "private.recipient_secrets" | "private.message_secrets",
  id: string | null,
): Promise<Value | null> {
  const row = id && (await db.selectFrom(table).select("sealed").where("id", "=", id).executeTakeFirst());
  return id && row ? JSON.parse(app.vault.open({ table, id }, row.sealed)) : null;
}

async function carrierOf(tenant: Tenant, message: MessageRow): Promise<Omit<Route, "content"> | null> {
  if (message.channel === "email") return { channel: email, credentials: {} };
  if (message.channel === "push") {
    const credentials = await unseal<Credentials>(tenant, "private.recipient_secrets", message.recipient_id);
    return credentials && { channel: push, credentials };
  }
  const account = await openAccount(tenant, message.channel);
  return account && { channel: account.gateway, credentials: account.credentials };
}

async function lastingObstacle(tenant: Tenant, message: MessageRow): Promise<string | null> {
  const { purpose, recipient_id } = message;
  if (isTooLate(message, tenant.now())) return `Not sent within three days. ${message.error ?? ""}`.trim();
  if (tenant.isSuspended && purpose !== "alert") return "This business is suspended.";
  if (recipient_id) {
    const recipient = await tenant.db
      .selectFrom("alert_recipients as recipient")
      .leftJoin("members", (join) =>
        join
          .onRef("members.user_id", "=", "recipient.user_id")
          .onRef("members.merchant_id", "=", "recipient.merchant_id"),
      )
      .select("role")
      .where("recipient.id", "=", recipient_id)
      .executeTakeFirst();
    if (!recipient) return "Its recipient was removed.";
    if (recipient.role && !may(recipient.role, "read")) return "Its recipient may no longer see payments.";
  }
  const blocks = await blocksOn(tenant, message);
  if (blocks.includes("stopped") && isForShopper(purpose)) return STOPPED;
  return blocks.includes("unreachable") && purpose !== "test"
    ? "Not tried, because this address could not be reached before."
    : null;
}

/** Alerts are counted when they are written, and are never held by the limit. */
async function waitForLimit(tenant: Tenant, message: MessageRow): Promise<Obstacle | null> {
  const { purpose, channel, tries } = message;
  if (!isForShopper(purpose) || tries > 0) return null;
  const resetsAt = await countToShopper(tenant, message);
  if (resetsAt) return { until: resetsAt, detail: ADDRESS_LIMIT_REACHED };
  const until = await countTowardsDay(tenant, channel);
  if (!until) return null;
  await inTransaction(tenant, async (tx) => {
    if (await isFirstToday(tx, `limit ${channel}`)) await troubleFound.publish(tx, { type: "limit_reached", channel });
  });
  return { until, detail: "The day's limit has been reached." };
}

export async function routeOf(tenant: Tenant, message: MessageRow): Promise<Route | Obstacle> {
  const detail = await lastingObstacle(tenant, message);
  if (detail) return { detail };
  const objections =
    message.asks_for === null ? [] : await inTransaction(tenant, (tx) => requestLeaving.publish(tx, message));
  const objection = objections.find(Boolean);
  if (objection) return objection;
  const carrier = await carrierOf(tenant, message);
  if (!carrier) return { detail: NO_ACCOUNT };
  // A test is how a person finds out whether a pause is over.
  const pause = message.purpose === "test" ? null : await pauseToWaitFor(tenant, message.channel);
  const wait = pause ? ({ ...pause, isPause: true } as const) : await waitForLimit(tenant, message);
  if (wait) return wait;
  return {
    ...carrier,
    content: (await unseal<Content>(tenant, "private.message_secrets", message.id)) ?? message.content,
  };
}
