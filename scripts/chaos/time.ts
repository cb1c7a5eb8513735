// Polls and retries are up to a day apart. Moving every stored time back is, to the product, the same as waiting.

import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";
import { DAY, HOUR, MINUTE } from "@/lib/dates";
import { progress } from "@/scripts/harness/command";
import type { StandIn } from "@/scripts/harness/stand-ins";
import { transact } from "@/server/platform/db/client";

/** Past every lease and the first retries; past the last usual poll; past the very last, and the longest retry. */
const LEAPS = [10 * MINUTE, DAY + HOUR, 7 * DAY];
const LOOK_EVERY_MS = 250;
/** Longer than any lease. Work that is left after this long without progress is for the judge to find. */
const STALLED_AFTER = 2 * MINUTE;

/** A time that the product has cleared stays cleared, so no work that it gave up on comes back. */
const STORED_TIMES = {
  payments: ["created_at", "expires_at", "canceled_at", "paid_at"],
  attempts: [
    "created_at",
    "next_poll_at",
    "polls_from",
    "watched_until",
    "claimed_at",
    "unpaid_at",
    "unrefunded_at",
    "decided_at",
    "paid_at",
  ],
  refunds: ["created_at", "next_try_at", "sending_until", "completed_at"],
  webhook_deliveries: ["next_try_at", "leased_until"],
  "private.job_failures": ["retry_at"],
};

/** The polls and refunds that are due by one time, and the expiries, webhooks and billing that are due by another. */
async function countDue(db: pg.Client, pollsBy: Date, restBy = pollsBy): Promise<number> {
  const { rows } = await db.query<{ count: number }>(
    `select count(*)::int from (
       select from attempts where next_poll_at <= $1
       union all select from refunds where next_try_at <= $1
       union all select from payments where status in ('pending', 'failed') and not expiry_waits and expires_at <= $2
       union all select from webhook_deliveries where next_try_at <= $2
       union all select from customers where next_work_at <= $2
     ) work`,
    [pollsBy, restBy],
  );
  return rows[0]?.count ?? 0;
}

async function waitForNone(count: () => Promise<number>): Promise<void> {
  let [last, changedAt] = [0, Date.now()];
  for (let left = await count(); left > 0 && Date.now() - changedAt < STALLED_AFTER; left = await count()) {
    if (left !== last) [last, changedAt] = [left, Date.now()];
    await delay(LOOK_EVERY_MS);
  }
}

/** Waits for the work that is due, and what it causes. Not for later polls, of which there may be no end. */
export async function workersCatchUp(db: pg.Client): Promise<void> {
  const start = new Date();
  progress(`${await countDue(db, start)} pieces of work are due`);
  await waitForNone(() => countDue(db, start, new Date()));
}

/** Leaps ahead, and lets the workers do what fell due. */
export async function leap(db: pg.Client, standIns: StandIn[], ms: number): Promise<void> {
  // With every table locked, no payment is seen half moved.
  await transact(db, async () => {
    await db.query(`lock table ${Object.keys(STORED_TIMES).join(", ")} in exclusive mode`);
    for (const [table, columns] of Object.entries(STORED_TIMES)) {
      const changes = columns.map((column) => `${column} = ${column} - $1::interval`);
      await db.query(`update ${table} set ${changes.join(", ")}`, [`${ms} milliseconds`]);
    }
  });
  for (const standIn of standIns) standIn.aheadMs += ms;
  progress(`${ms / MINUTE} minutes pass`);
  await workersCatchUp(db);
}

/** Leaps until the workers have nothing left to wait for, and answers the hours. */
export async function letTimePass(db: pg.Client, standIns: StandIn[]): Promise<number> {
  for (const ms of LEAPS) await leap(db, standIns, ms);
  return Math.round(LEAPS.reduce((sum, ms) => sum + ms) / HOUR);
}

/** Cuts bursts and retries short, until no message is left to write or to send. */
export async function letMailArrive(db: pg.Client): Promise<void> {
  const waiting = "select from private.pending_alerts union all select from messages where status = 'queued'";
  await waitForNone(async () => {
    await db.query("update private.alert_inboxes set quiet_until = quiet_until - interval '1 minute'");
    // Not one that is being sent: a lease that a killed worker left runs out by itself.
    await db.query("update messages set next_try_at = now() where next_try_at > now() and leased_until is null");
    return (await db.query(waiting)).rowCount ?? 0;
  });
}
