// Who hears of a merchant's alerts, where, and of what.

import { sql } from "kysely";
import { AppError, notFound } from "@/lib/errors";
import { newId } from "@/lib/ids";
import type { Locale } from "@/lib/locale";
import type { Recipient } from "@/lib/messages/setup";
import { MODES } from "@/lib/mode";
import type { AlertTopic } from "@/lib/schemas/message";
import type { Member } from "@/server/accounts/auth/member";
import type { Destination } from "@/server/notices/messages/queue";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import type { Querier } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

/** For each member, and for the business itself. */
export const MAX_RECIPIENTS = 20;

export interface NewRecipient extends Pick<Destination, "channel" | "address" | "label"> {
  userId: string | null;
  topics: AlertTopic[];
  isConfirmed: boolean;
  /** English, unless given. */
  locale?: Locale;
}

export function recipients({ db, merchantId }: Querier) {
  return db
    .selectFrom("alert_recipients as recipient")
    .leftJoin("members", (join) =>
      join
        .onRef("members.user_id", "=", "recipient.user_id")
        .onRef("members.merchant_id", "=", "recipient.merchant_id"),
    )
    .select([
      "recipient.id",
      "channel",
      "address",
      "label",
      "topics",
      "recipient.locale",
      "recipient.user_id as userId",
    ])
    .select(sql<boolean>`confirmed_at is not null`.as("isConfirmed"))
    .select(
      sql<boolean>`coalesce(role = 'owner' and channel = 'email' and address = lower(email), false)`.as("isFixed"),
    )
    .where("recipient.merchant_id", "=", merchantId);
}

export function listRecipients(tenant: Tenant): Promise<Recipient[]> {
  return recipients(tenant).orderBy("recipient.created_at").orderBy("recipient.id").execute();
}

export function destinationOf({ id, channel, address, label }: Recipient): Destination {
  return { channel, address, label, recipientId: id };
}

export function nameOf({ channel, address, label }: Pick<Destination, "channel" | "address" | "label">): string {
  return `${channel}, ${label ?? address}`;
}

/** Adds a recipient, and answers its id. One that is there already keeps its confirmation, and its topics if it has any. */
export async function upsertRecipient(
  tx: Tenant,
  { userId, isConfirmed, ...recipient }: NewRecipient,
): Promise<string> {
  const now = tx.app.clock.now();
  const { id } = await tx.db
    .insertInto("alert_recipients")
    .values({
      id: newId("rcp"),
      merchant_id: tx.merchantId,
      user_id: userId,
      ...recipient,
      confirmed_at: isConfirmed ? now : null,
      created_at: now,
    })
    .onConflict((conflict) =>
      conflict.columns(["merchant_id", "user_id", "channel", "address"]).doUpdateSet({
        topics: sql`coalesce(nullif(alert_recipients.topics, '{}'), excluded.topics)`,
        locale: recipient.locale,
        confirmed_at: sql`coalesce(alert_recipients.confirmed_at, excluded.confirmed_at)`,
      }),
    )
    .returning("id")
    .executeTakeFirstOrThrow();
  await tx.db
    .insertInto("private.alert_inboxes")
    .values(MODES.map((mode) => ({ id: newId("inbox"), recipient_id: id, merchant_id: tx.merchantId, mode })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return id;
}

/** The same for one that a person asks for. */
export async function addRecipient(tx: Tenant, recipient: NewRecipient): Promise<Recipient> {
  const id = await upsertRecipient(tx, recipient);
  const theirs = (await listRecipients(tx)).filter(({ userId }) => userId === recipient.userId);
  const added = theirs.find((one) => one.id === id);
  if (!added || theirs.length > MAX_RECIPIENTS)
    throw new AppError("invalid_request", "Alerts can go to twenty places at most. Remove one first.");
  await audit(tx, "recipient.added", nameOf(recipient));
  return added;
}

/** A member's own, or one of the business's if they manage it. Nobody changes what another member hears. */
export async function ownRecipient(member: Member, id: string): Promise<Recipient> {
  const recipient = await recipients(member.tenant).where("recipient.id", "=", id).executeTakeFirst();
  const isTheirs = recipient?.userId === null ? member.may("manage_business") : recipient?.userId === member.user.id;
  if (!recipient || !isTheirs) throw notFound("recipient");
  return recipient;
}

export function removeRecipient(tenant: Tenant, recipient: Recipient): Promise<void> {
  if (recipient.isFixed) throw new AppError("forbidden", "An owner always hears of changes to access at this address.");
  return inTransaction(tenant, async (tx) => {
    await tx.db.deleteFrom("alert_recipients").where("id", "=", recipient.id).execute();
    await audit(tx, "recipient.removed", nameOf(recipient));
  });
}

/** A person's own destinations, at every business. */
export async function setRecipientsLocale({ db }: App, userId: string, locale: Locale): Promise<void> {
  await db.updateTable("alert_recipients").set({ locale }).where("user_id", "=", userId).execute();
}
