import type { Insertable, Kysely } from "kysely";
import { sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import { FIGURES, type Figures } from "@/lib/overview";
import type { AttemptRow } from "@/server/money/payments/rows";
import type { PaymentChange } from "@/server/money/payments/topics";
import type { App } from "@/server/platform/app";
import type { DailyFigures, DB } from "@/server/platform/db/generated";
import { deleteOwn, owner } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

type Entry = Partial<Figures> & { at: Date; provider: string };

async function add(tx: Tenant, entries: Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const rows = entries.map(
    ({ at, ...rest }): Insertable<DailyFigures> => ({ ...owner(tx), day: kathmanduDay(at), ...rest }),
  );
  await tx.db.insertInto("daily_figures").values(rows).execute();
}

function isRecovered(attempt: AttemptRow): boolean {
  return attempt.status === "succeeded" && attempt.settled_by === "poll" && !attempt.returned;
}

/** Counts a change in the overview's figures, in the transaction that makes it. `rows` are as they stand after it. */
export function countChange(
  tx: Tenant,
  { rows: { attempts }, cause, transition: { event } }: PaymentChange,
): Promise<void> {
  const now = tx.now();
  if (cause.type === "attempt_started") {
    return add(tx, [{ at: now, provider: cause.provider, attempts: 1, tried: Number(attempts.length === 0) }]);
  }
  const entries: Entry[] = [];
  const attempt = attempts.find(({ id }) => "attemptId" in cause && id === cause.attemptId);
  const [first] = attempts;
  if (!attempt || !first) return Promise.resolve();
  const { provider, amount } = attempt;
  if (cause.type === "refunded" && attempt.status === "succeeded")
    entries.push({ at: now, provider, refunded_volume: cause.amount });
  if (event === "payment.succeeded" || event === "payment.duplicate_paid")
    entries.push({ at: attempt.created_at, provider, attempts_paid: 1 });
  if (event === "payment.succeeded") {
    entries.push(
      { at: first.created_at, provider: first.provider, tried_paid: 1 },
      {
        at: now,
        provider,
        paid: 1,
        volume: amount,
        ...(isRecovered(attempt) && { recovered: 1, recovered_volume: amount }),
      },
    );
  }
  return add(tx, entries);
}

/** A shopper whose payment the poller had found came back after all, so it was not recovered. */
export async function countLateReturn(tx: Tenant, attempt: AttemptRow): Promise<void> {
  if (!isRecovered(attempt) || !attempt.paid_at) return;
  await add(tx, [
    { at: attempt.paid_at, provider: attempt.provider, recovered: -1, recovered_volume: -attempt.amount },
  ]);
}

/** Held by whatever rewrites or clears the figures. Adding a row needs no lock. */
async function lockFigures(transaction: Kysely<DB>): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('bhuktani.figures'))`.execute(transaction);
}

export async function clearFigures(tx: Tenant): Promise<void> {
  await lockFigures(tx.db);
  await deleteOwn(tx, "daily_figures", sql`true`);
}

/** Folds new rows into one for each day and provider, so that an overview reads the same few rows at any volume. */
export async function foldFigures({ db }: App): Promise<void> {
  const each = (write: (name: ReturnType<typeof sql.id>) => ReturnType<typeof sql>) =>
    sql.join(FIGURES.map((name) => write(sql.id(name))));
  const fold = sql`
    with fresh as (
      delete from daily_figures
      where seq in (select seq from daily_figures where not is_folded order by seq limit 50000)
      returning *)
    insert into daily_figures (merchant_id, mode, day, provider, is_folded, ${each((name) => name)})
    select merchant_id, mode, day, provider, true, ${each((name) => sql`sum(${name})`)} from fresh group by 1, 2, 3, 4 order by 1, 2, 3, 4
    on conflict (merchant_id, mode, day, provider) where is_folded
    do update set ${each((name) => sql`${name} = daily_figures.${name} + excluded.${name}`)}`;
  await db.transaction().execute(async (transaction) => {
    await lockFigures(transaction);
    await fold.execute(transaction);
  });
}
