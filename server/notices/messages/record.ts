// What follows from a try: for the message, its address and its channel.
import { sql, type Updateable } from "kysely";
import { after, HOUR, MINUTE, SECOND } from "@/lib/dates";
import type { Failure, Outcome } from "@/server/notices/channels/channel";
import { KINDS } from "@/server/notices/channels/registry";
import type { Messages } from "@/server/platform/db/generated";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { block, unblock } from "./blocks";
import { isFirstToday } from "./limits";
import { holdPause, pauseChannel, resumeChannel } from "./pauses";
import { type MessageRow, wakeMessages } from "./queue";
import { isTooLate, type Obstacle } from "./routing";
import { troubleFound } from "./topics";

const RETRY_DELAYS = [5 * SECOND, 30 * SECOND, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE];
const LATER_RETRIES = HOUR;

type Change = Updateable<Messages> & { next_try_at: Date | null };

/** Changes nothing if the message has been in other hands since it was read. */
async function change(tx: Tenant, message: MessageRow, next: Change): Promise<void> {
  const changed = await updateOwn(tx, "messages", { id: message.id })
    .set({ ...next, leased_until: null })
    .where("tries", "=", message.tries)
    // A process that stalled past its lease may still learn that the SMS went.
    .where("status", "in", next.status === "accepted" ? ["queued", "unknown"] : ["queued"])
    .returning("id")
    .executeTakeFirst();
  if (!changed) return;
  if (next.next_try_at) await wakeMessages(tx, [message], next.next_try_at);
  else await tx.db.deleteFrom("private.message_secrets").where("id", "=", message.id).execute();
}

export async function recordObstacle(tx: Tenant, message: MessageRow, obstacle: Obstacle): Promise<void> {
  // Another message may have ended the pause since, and did not find this one among those that it held.
  const until = obstacle.isPause && !(await holdPause(tx, message.channel)) ? tx.now() : obstacle.until;
  await change(tx, message, {
    status: until ? "queued" : "failed",
    error: obstacle.detail,
    ...(message.leased_until && { may_have_gone: true }),
    next_try_at: until ?? null,
  });
}

async function moveRecipient(tx: Tenant, message: MessageRow, address: string): Promise<void> {
  await tx.db
    .updateTable("alert_recipients")
    .set({ address })
    .where("id", "=", message.recipient_id)
    .where(sql<boolean>`not exists (select from alert_recipients other
      where (other.merchant_id, other.channel, other.address) = (${tx.merchantId}, ${message.channel}, ${address})
        and other.user_id is not distinct from alert_recipients.user_id)`)
    .execute();
}

/** Deals with the cause, and answers when the message may be tried again, if ever. */
async function react(tx: Tenant, message: MessageRow, failure: Failure): Promise<Date | null> {
  const { channel, tries } = message;
  const backOff = RETRY_DELAYS[tries - 1] ?? LATER_RETRIES;
  switch (failure.type) {
    case "refused":
    case "no_credit":
      return pauseChannel(tx, { channel, reason: failure.type, detail: failure.detail });
    case "unsent":
      return after(tx.now(), Math.max(backOff, Math.min(failure.retryAfterMs ?? 0, LATER_RETRIES)));
    case "unknown":
      return KINDS[channel].mayRepeat ? after(tx.now(), backOff) : null;
    case "moved":
      await moveRecipient(tx, message, failure.to);
      return after(tx.now(), tries === 1 ? 0 : backOff);
    case "unreachable":
      await block(tx, message, "unreachable", after(tx.app.clock.now(), failure.forMs));
      return null;
    case "gone":
      await tx.db.deleteFrom("alert_recipients").where("id", "=", message.recipient_id).execute();
      return null;
    case "rejected":
      return null;
  }
}

/** Someone who is counting on alerts must not take silence for no news. */
async function tellOfLostAlert(
  tx: Tenant,
  { purpose, channel, address, label }: MessageRow,
  { type, detail }: Failure,
): Promise<void> {
  if (purpose === "alert" && (await isFirstToday(tx, `undeliverable ${channel} ${address}`)))
    await troubleFound.publish(tx, {
      type: "undeliverable",
      channel,
      to: label ?? address,
      detail,
      mayHaveGone: type === "unknown",
    });
}

/** `message` is the row as it was leased. */
export async function recordOutcome(tx: Tenant, message: MessageRow, outcome: Outcome): Promise<void> {
  if (outcome.type === "accepted") {
    await resumeChannel(tx, message.channel);
    if (message.purpose === "test") await unblock(tx, message, "unreachable");
    return change(tx, message, { status: "accepted", error: null, next_try_at: null, accepted_at: tx.now() });
  }
  const { type, detail: error } = outcome;
  const retryAt = await react(tx, message, outcome);
  // Whoever sent a test is waiting for its answer.
  if (retryAt && (message.purpose !== "test" || type === "moved") && !isTooLate(message, retryAt))
    return change(tx, message, {
      error,
      next_try_at: retryAt,
      ...(type === "unknown" && { may_have_gone: true }),
      ...(outcome.type === "moved" && { address: outcome.to }),
    });
  await change(tx, message, { status: type === "unknown" ? "unknown" : "failed", error, next_try_at: null });
  await tellOfLostAlert(tx, message, outcome);
}
