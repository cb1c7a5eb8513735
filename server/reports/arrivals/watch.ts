// One query, twice a second, serves every dashboard that is open on this process. So a tab holds no connection, and
// each process sees what any other has committed.
import { setTimeout as delay } from "node:timers/promises";
import { sql } from "kysely";
import type { Arrival } from "@/lib/arrival";
import { after, MINUTE } from "@/lib/dates";
import type { Scope } from "@/lib/mode";
import { nameOrder } from "@/lib/order-names";
import type { EventType } from "@/lib/schemas/event";
import type { Payment } from "@/lib/schemas/payment";
import type { App } from "@/server/platform/app";

const POLL_EVERY_MS = 500;
/** For one merchant in one poll. The page that is then refreshed shows them all. */
const MAX_ARRIVALS = 3;
const TYPES: EventType[] = ["payment.succeeded", "payment.duplicate_paid", "payment.on_hold", "payment.needs_review"];

export interface Watcher extends Scope {
  /** Called after every poll, usually with an empty list. */
  hear(arrivals: Arrival[]): void;
}

interface PollResult {
  snapshot: string;
  found: (Scope & { data: Payment })[] | null;
}

const watchersOf = new WeakMap<App, Set<Watcher>>();

/** What has been committed since the snapshot `seen`. Events commit out of order, so their numbers would not do. */
async function poll({ db, clock }: App, scopes: Scope[], seen: string | null): Promise<PollResult> {
  const { rows } = await sql<PollResult>`
    select pg_current_snapshot()::text as snapshot, (
      select json_agg(json_build_object('merchantId', watched.id, 'mode', watched.mode, 'data', data) order by seq)
      from (select distinct * from unnest(${scopes.map(({ merchantId }) => merchantId)}::text[], ${scopes.map(({ mode }) => mode)}::text[])) watched (id, mode),
        lateral (
          select seq, data from events
          where merchant_id = watched.id and events.mode = watched.mode and type = any(${TYPES}::text[])
            and xact_id >= pg_snapshot_xmin(${seen}::pg_snapshot) and not pg_visible_in_snapshot(xact_id, ${seen}::pg_snapshot)
            -- A restored event has another server's transaction id.
            and xact_id < pg_snapshot_xmax(pg_current_snapshot()) and created_at > ${after(clock.now(), -10 * MINUTE)}
          order by xact_id desc limit ${MAX_ARRIVALS}) recent) as found`.execute(db);
  const [row] = rows;
  if (!row) throw new Error("The poll returned no row.");
  return row;
}

function arrivalOf({ id, amount_received, customer, description, reference, review_reason, status }: Payment): Arrival {
  return {
    paymentId: id,
    amount: amount_received,
    about: nameOrder({ customer_name: customer?.name ?? null, description, reference }),
    needsAttention: review_reason !== null || status !== "succeeded",
  };
}

async function keepPolling(app: App, watchers: Set<Watcher>): Promise<void> {
  let seen: string | null = null;
  while (watchers.size > 0) {
    const polled = [...watchers];
    try {
      const { snapshot, found }: PollResult = await poll(app, polled, seen);
      seen = snapshot;
      for (const { merchantId, mode, hear } of polled.filter((watcher) => watchers.has(watcher)))
        hear(
          (found ?? []).flatMap((one) =>
            one.merchantId === merchantId && one.mode === mode ? [arrivalOf(one.data)] : [],
          ),
        );
    } catch (err) {
      // The next poll starts from the same snapshot, so nothing is missed.
      app.log.debug({ err }, "could not look for new payments");
    }
    await delay(POLL_EVERY_MS, undefined, { ref: false });
  }
  watchersOf.delete(app);
}

/** Returns the function that stops watching. */
export function watchArrivals(app: App, watcher: Watcher): () => void {
  const running = watchersOf.get(app);
  const watchers = (running ?? new Set<Watcher>()).add(watcher);
  watchersOf.set(app, watchers);
  if (!running) void keepPolling(app, watchers);
  return () => void watchers.delete(watcher);
}
