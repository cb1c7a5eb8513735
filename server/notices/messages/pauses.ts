// A channel that is refused, or out of credit, holds its messages. Now and then one of them tries whether that is over.
import { after, MINUTE } from "@/lib/dates";
import type { Pause } from "@/lib/messages/setup";
import type { ChannelKind } from "@/lib/schemas/message";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { inLiveMode, wakeMessages } from "./queue";
import { troubleFound } from "./topics";

const PROBE_EVERY = 15 * MINUTE;

export function listPauses({ db, merchantId }: Tenant): Promise<Pause[]> {
  return db
    .selectFrom("channel_pauses")
    .select(["channel", "reason", "detail"])
    .where("merchant_id", "=", merchantId)
    .orderBy("channel")
    .execute();
}

/** Answers when to try again. The merchant is told once for each pause. */
export async function pauseChannel(tx: Tenant, pause: Pause): Promise<Date> {
  const now = tx.app.clock.now();
  const probe_at = after(now, PROBE_EVERY);
  const isNew = await tx.db
    .insertInto("channel_pauses")
    .values({ merchant_id: tx.merchantId, ...pause, created_at: now, probe_at })
    .onConflict((conflict) => conflict.doNothing())
    .returning("channel")
    .executeTakeFirst();
  if (isNew) await troubleFound.publish(tx, { type: "channel_paused", ...pause });
  else {
    await tx.db
      .updateTable("channel_pauses")
      .set({ ...pause, probe_at })
      .where((where) => where.and({ merchant_id: tx.merchantId, channel: pause.channel }))
      .execute();
  }
  return probe_at;
}

/** The pause that a message must wait for. Null if there is none, or if it is this message's turn to try. */
export async function pauseToWaitFor(
  { app, db, merchantId }: Tenant,
  channel: ChannelKind,
): Promise<{ until: Date; detail: string } | null> {
  const own = { merchant_id: merchantId, channel };
  const pause = await db
    .selectFrom("channel_pauses")
    .select(["probe_at", "detail"])
    .where((where) => where.and(own))
    .executeTakeFirst();
  if (!pause) return null;
  const now = app.clock.now();
  if (pause.probe_at > now) return { until: pause.probe_at, detail: pause.detail };
  const until = after(now, PROBE_EVERY);
  const isProbe = await db
    .updateTable("channel_pauses")
    .set({ probe_at: until })
    .where((where) => where.and(own))
    .where("probe_at", "<=", now)
    .returning("channel")
    .executeTakeFirst();
  return isProbe ? null : { until, detail: pause.detail };
}

/** Whether the channel is paused. If so, it stays paused until the transaction ends. */
export async function holdPause({ db, merchantId }: Tenant, channel: ChannelKind): Promise<boolean> {
  const pause = db
    .selectFrom("channel_pauses")
    .select("channel")
    .where((where) => where.and({ merchant_id: merchantId, channel }));
  return (await pause.forKeyShare().executeTakeFirst()) !== undefined;
}

/** Ends a pause, if there is one, and lets what it held go at once. */
export async function endPause(tx: Tenant, channel: ChannelKind): Promise<boolean> {
  const wasPaused = await tx.db
    .deleteFrom("channel_pauses")
    .where((where) => where.and({ merchant_id: tx.merchantId, channel }))
    .returning("channel")
    .executeTakeFirst();
  if (!wasPaused) return false;
  const live = inLiveMode(tx);
  const now = live.now();
  const held = await updateOwn(live, "messages")
    .set({ next_try_at: now })
    .where("channel", "=", channel)
    .where("next_try_at", ">", now)
    .returning(["id", "channel", "purpose"])
    .execute();
  await wakeMessages(live, held, now);
  return true;
}

/** For a channel that works again. Those who heard of its pause are told. */
export async function resumeChannel(tx: Tenant, channel: ChannelKind): Promise<void> {
  if (await endPause(tx, channel)) await troubleFound.publish(inLiveMode(tx), { type: "channel_resumed", channel });
}
