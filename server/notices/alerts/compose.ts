// Turns what is in an inbox into a message. The first alert goes at once, and those that follow it closely go as one.

import { sql } from "kysely";
import { after, HOUR, SECOND } from "@/lib/dates";
import { LANGUAGES } from "@/lib/language/languages";
import type { Alert } from "@/lib/messages/alert";
import type { Content } from "@/lib/messages/content";
import { dashboardPath } from "@/lib/paths";
import { countTowardsDay, countUnconfirmed } from "@/server/notices/messages/limits";
import { queueMessage } from "@/server/notices/messages/queue";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { businessOf } from "./business";
import { type MessageContext, writeDigest } from "./digest";
import { ALERT_QUEUE, inboxes, type Listener, mayRead, wakeInboxes } from "./raise";
import { destinationOf } from "./recipients";
import { writeSummary } from "./summary";
import type { DigestAlert } from "./wording";

const BATCH_INTERVAL = 30 * SECOND;
/** Past a daily limit, alerts are slowed to this. None is dropped. */
const THROTTLED_INTERVAL = HOUR;
/** In one message. The rest are in the next. */
const MAX_ALERTS = 10_000;

function due(tx: Tenant, inboxId: string) {
  return tx.db
    .selectFrom("private.pending_alerts")
    .select("seq")
    .where("inbox_id", "=", inboxId)
    .where("due_at", "<=", tx.now())
    .orderBy("seq");
}

async function keepQuiet(tx: Tenant, { inboxId }: Listener, forMs: number): Promise<void> {
  await updateOwn(tx, "private.alert_inboxes", { id: inboxId })
    .set({ quiet_until: after(tx.now(), forMs) })
    .execute();
}

/** An address that nobody has confirmed may be a stranger's. */
async function isOverUnconfirmedLimit(tx: Tenant, listener: Listener): Promise<boolean> {
  if (listener.isConfirmed || !(await due(tx, listener.inboxId).limit(1).executeTakeFirst())) return false;
  return countUnconfirmed(tx, destinationOf(listener));
}

/** Deleting them is what claims them, so an alert that commits meanwhile is simply left for the next message. */
async function takeDue(tx: Tenant, inboxId: string): Promise<Alert[]> {
  const rows = await tx.db
    .deleteFrom("private.pending_alerts")
    .where("seq", "in", due(tx, inboxId).limit(MAX_ALERTS))
    .returning(["seq", "alert"])
    .execute();
  return rows.toSorted((a, b) => a.seq - b.seq).map(({ alert }) => alert);
}

/** The dashboard's own URLs would add a part to every SMS. This one opens the business that was last used. */
function withShortUrl(tx: Tenant, { channel }: Listener, content: Content): Content {
  return channel === "sms"
    ? { ...content, action: { ...content.action, url: `${tx.app.settings.url}/dashboard` } }
    : content;
}

async function sendDigest(
  tx: Tenant,
  listener: Listener,
  context: MessageContext,
  alerts: DigestAlert[],
): Promise<void> {
  const to = destinationOf(listener);
  const isPastLimit = (await countTowardsDay(tx, to.channel)) !== null;
  const content = withShortUrl(tx, listener, writeDigest(context, alerts));
  if (isPastLimit) {
    content.note = context.t("The day's limit is reached, so alerts now come together once an hour.");
    content.blocks.push({ text: content.note });
  }
  const paymentIds = [...new Set(alerts.flatMap((alert) => ("paymentId" in alert ? [alert.paymentId] : [])))];
  await queueMessage(tx, { purpose: "alert", to, content, paymentIds });
  await keepQuiet(tx, listener, isPastLimit ? THROTTLED_INTERVAL : BATCH_INTERVAL);
}

async function compose(tx: Tenant, inboxId: string): Promise<void> {
  // This lock lets alerts be added meanwhile, and keeps out only another worker.
  const listener = await inboxes(tx).where("inbox.id", "=", inboxId).forNoKeyUpdate("inbox").executeTakeFirst();
  if (!listener) return;
  // Whoever queued this job had not yet seen the message that began the quiet.
  if (listener.quietUntil && listener.quietUntil > tx.now()) return wakeInboxes(tx, [listener]);
  if (await isOverUnconfirmedLimit(tx, listener)) return keepQuiet(tx, listener, THROTTLED_INTERVAL);
  const alerts = await takeDue(tx, inboxId);
  if (alerts.length === 0 || !mayRead(listener)) return;

  const context = {
    t: LANGUAGES[listener.locale],
    business: await businessOf(tx),
    dashboard: tx.app.settings.url + dashboardPath(tx),
  };
  const forDigest = alerts.filter((alert) => alert.type !== "summary");
  if (forDigest.length > 0) await sendDigest(tx, listener, context, forDigest);
  for (const alert of alerts) {
    const content =
      alert.type === "summary" && listener.topics.includes("summary") && (await writeSummary(tx, context, alert.day));
    if (content)
      await queueMessage(tx, {
        purpose: "summary",
        to: destinationOf(listener),
        content: withShortUrl(tx, listener, content),
      });
  }
}

export const alertTask: Task = {
  queue: ALERT_QUEUE,
  waiting: sql`
    select inbox.id, inbox.merchant_id, inbox.mode, greatest(min(pending.due_at), quiet_until) as due_at,
      inbox.merchant_id as lane
    from private.pending_alerts pending join private.alert_inboxes inbox on inbox.id = inbox_id
    group by inbox.id`,
  run: (tenant, id) => inTransaction(tenant, (tx) => compose(tx, id)),
  sweepEveryMs: 10 * SECOND,
  // Each holds one of the pool's few connections from start to end.
  concurrency: { total: 2, perLane: 1 },
};
