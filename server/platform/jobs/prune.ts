import { type RawBuilder, sql } from "kysely";
import { after, DAY } from "@/lib/dates";
import { MESSAGE_DAYS } from "@/lib/schemas/message";
import { REQUEST_LOG_DAYS } from "@/lib/schemas/request-log";
import type { App } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";

/** Rows in one statement, so that no lock is held for long and a backlog needs no long transaction. */
const BATCH = 5000;
/** Of one table in one run, so that a worker can stop soon. At a run every ten minutes, that is 1,600 rows a second. */
const MAX_BATCHES = 200;
const HISTORY_DAYS = 90;

interface Retention {
  table: keyof DB;
  /** A row goes this many `days` after the time in this column. */
  since: string;
  days: number;
  onlyIf?: RawBuilder<unknown>;
}

/** Payments, attempts, refunds, the ledger, invoices, events, deliveries and the audit log are kept for good. */
const RETENTIONS: Retention[] = [
  { table: "private.idempotency_keys", since: "expires_at", days: 0 },
  { table: "private.rate_counters", since: "resets_at", days: 0 },
  { table: "private.job_failures", since: "retry_at", days: 7 },
  { table: "private.worker_heartbeats", since: "seen_at", days: 1 },
  // Kept a day longer: an old token is then told that it expired, and a slow clock lets no replay in.
  { table: "private.access_tokens", since: "expires_at", days: 1 },
  { table: "private.spent_signatures", since: "expires_at", days: 1 },
  { table: "private.second_factors", since: "created_at", days: 1, onlyIf: sql`setup_session_id is not null` },
  {
    table: "private.verified_sessions",
    since: "created_at",
    days: 1,
    onlyIf: sql`not exists (select from auth.sessions where id = session_id::uuid)`,
  },
  { table: "request_logs", since: "created_at", days: REQUEST_LOG_DAYS },
  { table: "private.recipient_confirmations", since: "expires_at", days: 0 },
  { table: "private.blocked_addresses", since: "expires_at", days: 0 },
  { table: "messages", since: "created_at", days: MESSAGE_DAYS, onlyIf: sql`status <> 'queued'` },
  { table: "webhook_tries", since: "created_at", days: HISTORY_DAYS },
  {
    table: "attempt_logs",
    since: "created_at",
    days: HISTORY_DAYS,
    // What a provider said when it took or held money is the merchant's evidence, and so is all of an open question.
    onlyIf: sql`source = 'poll' and outcome not in ('paid', 'held') and exists (
      select from attempts where id = attempt_id and status not in ('pending', 'on_hold') and not needs_review)`,
  },
  // A simulator's account holds a key pair that was made once.
  {
    table: "private.simulator_records",
    since: "created_at",
    days: HISTORY_DAYS,
    onlyIf: sql`key not like 'account:%'`,
  },
];

/** Deletes logs and bookkeeping that have run out. pg-boss deletes its own finished jobs. */
export async function prune({ db, clock }: App): Promise<void> {
  for (const { table, since, days, onlyIf = sql`true` } of RETENTIONS) {
    const batch = sql`
      delete from ${sql.table(table)} where ctid = any(array(
        select ctid from ${sql.table(table)} where ${sql.id(since)} < ${after(clock.now(), -days * DAY)} and ${onlyIf}
        limit ${BATCH} for update skip locked))`;
    for (let done = 0; done < MAX_BATCHES; done++) {
      if (Number((await batch.execute(db)).numAffectedRows) < BATCH) break;
    }
  }
}
