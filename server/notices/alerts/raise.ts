// Puts alerts into the inboxes of those who want them, in the transaction that gives the cause.

import { sql } from "kysely";
import type { Alert } from "@/lib/messages/alert";
import type { Recipient } from "@/lib/messages/setup";
import { may, type Role } from "@/lib/roles";
import type { AlertTopic } from "@/lib/schemas/message";
import { isOnlyCaptured } from "@/server/notices/messages/queue";
import { inSavepoint } from "@/server/notices/messages/savepoint";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { prepareOwn, type Querier } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { recipients, upsertRecipient } from "./recipients";

export const ALERT_QUEUE = "alert";

export interface Listener extends Recipient {
  inboxId: string;
  quietUntil: Date | null;
  role: Role | null;
}

export interface Raised {
  alert: Alert;
  /** It goes to whoever has chosen any of these. */
  topics: AlertTopic[];
  /** An inbox holds one alert with this key at a time. */
  onceKey?: string;
  /** Now, unless given. */
  dueAt?: Date;
}

export function inboxes(tenant: Querier) {
  return recipients(tenant)
    .innerJoin("private.alert_inboxes as inbox", "inbox.recipient_id", "recipient.id")
    .select(["inbox.id as inboxId", "quiet_until as quietUntil", "role"])
    .where("inbox.mode", "=", tenant.mode);
}

export function mayRead({ role }: Listener): boolean {
  return role === null || may(role, "read");
}

const readInboxes = prepareOwn((tenant) => inboxes(tenant).orderBy("inbox.id"));

/** One query, which is all that a merchant who has no channel ever pays. */
export async function findListeners(tx: Tenant): Promise<Listener[]> {
  return (await readInboxes(tx, {})).filter(mayRead);
}

export function wants(tx: Tenant, listener: Listener, topics: AlertTopic[]): boolean {
  const isReachable = listener.isConfirmed || isOnlyCaptured(tx, listener.channel);
  return isReachable && topics.some((topic) => listener.topics.includes(topic));
}

export function wakeInboxes(tx: Tenant, due: { inboxId: string; quietUntil: Date | null }[]): Promise<void> {
  const now = tx.now();
  const rows = due.map(({ inboxId, quietUntil }) => ({
    id: inboxId,
    due_at: quietUntil && quietUntil > now ? quietUntil : now,
    lane: tx.merchantId,
  }));
  return tx.app.queue.wake(tx, ALERT_QUEUE, rows);
}

/** Two members may have named one address, and it hears once. */
function distinct(listeners: Listener[]): Listener[] {
  return [...new Map(listeners.map((listener) => [`${listener.channel} ${listener.address}`, listener])).values()];
}

export async function deliver(tx: Tenant, deliveries: (Omit<Raised, "topics"> & { to: Listener[] })[]): Promise<void> {
  const rows = deliveries.flatMap(({ to, ...raised }) => distinct(to).map((listener) => ({ listener, ...raised })));
  if (rows.length === 0) return;
  const columns = [
    sql`${rows.map(({ listener }) => listener.inboxId)}::text[]`,
    sql`${rows.map(({ alert }) => JSON.stringify(alert))}::json[]`,
    sql`${rows.map(({ onceKey }) => onceKey ?? null)}::text[]`,
    sql`${rows.map(({ dueAt }) => dueAt ?? tx.now())}::timestamptz[]`,
  ];
  // The lock skips an inbox that is being removed, where its foreign key would fail them all.
  await sql`
    insert into private.pending_alerts (inbox_id, merchant_id, mode, alert, once_key, due_at)
    select inbox.id, merchant_id, mode, alert, once_key, due_at
    from unnest(${sql.join(columns)}) with ordinality raised (inbox_id, alert, once_key, due_at, place)
    join private.alert_inboxes inbox on inbox.id = inbox_id
    order by place for key share of inbox
    on conflict do nothing ${DEFERRED}`.execute(tx.db);
  // A sweep finds those that fall due later.
  await wakeInboxes(tx, [...new Set(rows.filter(({ dueAt }) => !dueAt).map(({ listener }) => listener))]);
}

/** `find` runs only if someone is listening, and neither it nor the queueing can fail the transaction. */
export async function raise(tx: Tenant, find: () => Raised[]): Promise<void> {
  const listeners = (await findListeners(tx)).filter(({ topics }) => topics.length > 0);
  if (listeners.length === 0) return;
  await inSavepoint(tx, () =>
    deliver(
      tx,
      find().map(({ topics, ...raised }) => ({
        ...raised,
        to: listeners.filter((listener) => wants(tx, listener, topics)),
      })),
    ),
  );
}

/** Wherever the owners can be reached, whatever they have chosen. Each is given their sign-in address if they lack it. */
export async function findOwners(tx: Tenant): Promise<Listener[]> {
  const owners = await tx.db
    .selectFrom("members")
    .select(["user_id", "email"])
    .where((where) => where.and({ merchant_id: tx.merchantId, role: "owner" }))
    .where("email", "<>", "")
    .orderBy("user_id")
    .execute();
  if (owners.length === 0) return [];
  const known = await findListeners(tx);
  for (const { user_id: userId, email } of owners) {
    if (known.some((listener) => listener.userId === userId && listener.isFixed)) continue;
    await upsertRecipient(tx, {
      userId,
      channel: "email",
      address: email.toLowerCase(),
      topics: [],
      isConfirmed: false,
    });
  }
  return (await findListeners(tx)).filter(
    ({ role, isFixed, isConfirmed }) => role === "owner" && (isFixed || isConfirmed),
  );
}
