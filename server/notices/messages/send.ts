import { sql } from "kysely";
import { after, SECOND } from "@/lib/dates";
import { TO_SHOPPERS } from "@/lib/schemas/message";
import { KINDS } from "@/server/notices/channels/registry";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Task } from "@/server/platform/jobs/task";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { connect, safeDetail } from "./accounts";
import { MESSAGE_QUEUE, type MessageRow } from "./queue";
import { recordObstacle, recordOutcome } from "./record";
import { routeOf } from "./routing";

/** Added to the timeout, for the queries on either side of the call. */
const LEASE_MARGIN = 5 * SECOND;

/** Takes the message for this process alone. It is committed before the call, so a crash leaves its mark. */
function lease(tenant: Tenant, { id, tries, leased_until }: MessageRow): Promise<MessageRow | undefined> {
  const { clock, timeouts } = tenant.app;
  return updateOwn(tenant, "messages")
    .set({
      tries: tries + 1,
      leased_until: after(clock.now(), timeouts.message + LEASE_MARGIN),
      ...(leased_until && { may_have_gone: true }),
    })
    .where((where) => where.and({ id, tries, status: "queued" }))
    .returningAll()
    .executeTakeFirst();
}

export async function sendMessage(tenant: Tenant, id: string): Promise<void> {
  const message = await selectOwn(tenant, "messages", { id })
    .selectAll()
    .where("next_try_at", "<=", tenant.now())
    .where((where) => where("leased_until", "is", null).or("leased_until", "<=", tenant.app.clock.now()))
    .executeTakeFirst();
  if (!message) return;
  if (message.leased_until && !KINDS[message.channel].mayRepeat) {
    const detail = "The process that was sending it stopped before it had an answer.";
    return inTransaction(tenant, (tx) => recordOutcome(tx, message, { type: "unknown", detail }));
  }

  const route = await routeOf(tenant, message);
  if ("detail" in route) return inTransaction(tenant, (tx) => recordObstacle(tx, message, route));
  const leased = await lease(tenant, message);
  if (!leased) return;
  const { channel, credentials, content } = route;
  const outcome = await channel.send(
    { id, to: message.address, content, mayHaveGone: leased.may_have_gone },
    connect(tenant, credentials),
  );
  const safe = outcome.type === "accepted" ? outcome : { ...outcome, detail: safeDetail(outcome, credentials) };
  await inTransaction(tenant, (tx) => recordOutcome(tx, leased, safe));
}

export const messageTask: Task = {
  queue: MESSAGE_QUEUE,
  waiting: sql`
    select id, merchant_id, mode, next_try_at as due_at, channel || ':' || merchant_id as lane,
      (purpose <> all(${TO_SHOPPERS}::text[]))::int as priority
    from messages where next_try_at is not null`,
  run: sendMessage,
  sweepEveryMs: 10 * SECOND,
  // A lane for each merchant's channel, so that one that hangs delays no other.
  concurrency: { total: 256, perLane: 2, spare: 128 },
};
