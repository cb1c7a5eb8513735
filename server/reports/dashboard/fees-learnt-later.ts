import { sql } from "kysely";
import { startOfKathmanduDay } from "@/lib/dates";
import { paisa } from "@/lib/money";
import type { DayRange } from "@/lib/period";
import type { FeesLearntLater } from "@/lib/totals";
import type { Tenant } from "@/server/platform/tenant";

/** The fees that were learnt after their charge, where only one of the two is in these days. */
export async function readFeesLearntLater(
  { db, merchantId, mode }: Tenant,
  { from, to }: DayRange,
): Promise<FeesLearntLater> {
  const [start, lastDay] = [startOfKathmanduDay(from), startOfKathmanduDay(to)];
  const end = sql`(${lastDay}::timestamptz + interval '24 hours')`;
  const { rows } = await sql<FeesLearntLater>`
    select
      coalesce(sum(-fee.amount) filter (where fee.created_at >= ${end} and charged_at >= ${start} and charged_at < ${end}), 0)::bigint
        as "recordedLater",
      coalesce(sum(-fee.amount) filter (where fee.created_at < ${end} and charged_at < ${start}), 0)::bigint as "forEarlierDays"
    from ledger_entries fee, lateral (
      select min(created_at) as charged_at from ledger_entries
      where payment_id = fee.payment_id and attempt_id = fee.attempt_id and type = 'charge') charge
    where fee.merchant_id = ${merchantId} and fee.mode = ${mode} and fee.type = 'fee' and not fee.is_fee_known
      and fee.created_at >= ${start}`.execute(db);
  return rows[0] ?? { recordedLater: paisa(0), forEarlierDays: paisa(0) };
}
