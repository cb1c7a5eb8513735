import { type Insertable, type Kysely, sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import { FIGURES, type Figures } from "@/lib/overview";
import { isRecorded } from "@/lib/recorded-methods";
import type { PaymentChange } from "@/server/money/payments/topics";
import type { AttemptRow, EntryRow } from "@/server/money/state/rows";
import type { App } from "@/server/platform/app";
import type { DailyFigures, DB } from "@/server/platform/db/generated";
import { DEFERRED } from "@/server/platform/db/pipeline";
import { deleteOwn, owner } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";

const FIGURE_OF_ENTRY = { charge: "volume", refund: "refunded_volume", fee: "fees" } as const;

type Tally = Partial<Figures> & { at: Date; provider: string };

async function add(tx: Tenant, tallies: Tally[]): Promise<void> {
  if (tallies.length === 0) return;
  const rows = tallies.map(
    ({ at, ...rest }): Insertable<DailyFigures> => ({ ...owner(tx), day: kathmanduDay(at), ...rest }),
  );
  await tx.db.insertInto("daily_figures").values(rows).modifyEnd(DEFERRED).execute();
}

function isRecovered({ status, settled_by, returned, provider }: AttemptRow): boolean {
  // Nobody comes back from scanning a code, so finding its payment recovers nothing.
  return status === "succeeded" && settled_by === "poll" && !returned && providerNamed(provider).method !== "qr";
}

function ofEntry({ type, amount, tax_amount, is_fee_known, provider, created_at: at }: EntryRow): Tally {
  const unknownFee = type === "charge" && !is_fee_known && { unknown_fee_count: 1, unknown_fee_volume: amount };
  return { at, provider, [FIGURE_OF_ENTRY[type]]: Math.abs(amount), vat: tax_amount, ...unknownFee };
}

function ofAttempt(attempt: AttemptRow, was: AttemptRow | undefined, isFirst: boolean): Tally[] {
  const { provider, created_at: at } = attempt;
  if (attempt.repeat_of || isRecorded(provider)) return [];
  if (!was) return [{ at, provider, attempts: 1, tried: Number(isFirst) }];
  return attempt.paid_at && !was.paid_at ? [{ at, provider, attempts_paid: 1 }] : [];
}

function ofPayment({ before, after }: PaymentChange, now: Date): Tally[] {
  const index = after.attempts.findIndex(({ status }) => status === "succeeded");
  // A further payment of a code is stored in the change that finds it.
  const [payer, was = payer, first] = [after.attempts[index], before.attempts[index], after.attempts[0]];
  if (!payer?.paid_at || !was || !first) return [];
  const { provider, paid_at: at } = payer;
  const recovered = (sign: number): Tally => ({ at, provider, recovered: sign, recovered_volume: sign * payer.amount });
  if (!before.payment.paid_at) {
    // No shopper tried to pay it, so it says nothing of how many who try succeed.
    if (isRecorded(provider)) return [{ at, provider, paid: 1 }];
    const paid = [
      { at: first.created_at, provider: first.provider, tried_paid: 1 },
      { at, provider, paid: 1 },
    ];
    return isRecovered(payer) && payer.accepted_amount === null ? [...paid, recovered(1)] : paid;
  }
  // The shopper came back after all, so it was not recovered. A day that is over stays as it was.
  const wasCounted = isRecovered(was) && was.accepted_amount === null && +at === after.payment.paid_at?.getTime();
  return wasCounted && payer.returned && kathmanduDay(at) === kathmanduDay(now) ? [recovered(-1)] : [];
}

/** Counts a change in the overview's figures, in the transaction that makes it. Its sums of money are the ledger's. */
export function countChange(tx: Tenant, change: PaymentChange): Promise<void> {
  const { before, after } = change;
  return add(tx, [
    ...after.entries.map(ofEntry),
    ...after.attempts.flatMap((attempt, index) => ofAttempt(attempt, before.attempts[index], index === 0)),
    ...ofPayment(change, tx.now()),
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
