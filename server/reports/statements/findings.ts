// How statements compare with the ledger as it is now.

import { type RawBuilder, sql } from "kysely";
import { paisa } from "@/lib/money";
import type { DayRange } from "@/lib/period";
import { type Finding, type Tally, VERDICTS, type Verdict } from "@/lib/statements";
import type { Tenant } from "@/server/platform/tenant";
import { loadStatement, type StatementRow } from "./rows";

type Condition = RawBuilder<unknown>;

export const RECEIVED = sql`(attempts.amount_received - attempts.undone_amount)`;
export const startOf = (day: Condition): Condition => sql`(${day}::date::timestamp at time zone 'Asia/Kathmandu')`;

/** `condition` may name `statement` and `line`. A bank is credited what is left after the fee. */
export function lineFindings(condition: Condition): Condition {
  return sql`
    select case
        when line.pooled_day is not null then case line.pooled_difference when 0 then 'matched' else 'amount_differs' end
        when coalesce(${RECEIVED}, 0) = 0 then 'only_in_statement'
        when ${RECEIVED} = line.amount or (is_bank and ${RECEIVED} - attempts.fee = line.amount) then 'matched'
        else 'amount_differs' end as verdict,
      fingerprint as subject, row_number as row, line.provider_reference, line.amount,
      coalesce(line.amount - pooled_difference, nullif(${RECEIVED}, 0)) as ledger_amount,
      line.fee, attempts.fee as ledger_fee, line.day::text, line.description, attempts.payment_id, line.pooled_day::text,
      (select payment_id from attempts guess where guess.id = suggested_attempt_id) as suggested_payment_id,
      suggested_day::text, coalesce(attempts.amount_received = 0 and is_unanswered, false) as can_confirm, note, statement.provider,
      statement.as_of, statement.seq
    from statements statement
    join statement_lines line on statement_id = statement.id
    left join attempts on attempts.id = line.attempt_id
    left join statement_decisions decision
      on (decision.merchant_id, decision.mode, decision.provider, subject) = (statement.merchant_id, statement.mode, statement.provider, fingerprint)
    where ${condition}`;
}

/** The charges of some days that no line has. `isLineCounted` may name `statement` and `line`. */
export function chargesWithoutLine(
  { merchantId, mode }: Tenant,
  { from, to }: DayRange,
  condition: Condition,
  isLineCounted: Condition,
): Condition {
  // Just after an upload Postgres has no statistics on its lines, and as a join might read them all for every charge.
  // `offset 0` keeps each a lookup.
  const hasLine = (ofLine: Condition, ofStatement: Condition): Condition => sql`exists (
    select from statement_lines line where ${ofLine} and exists (
      select from statements statement where statement.id = statement_id and ${ofStatement} and ${isLineCounted} offset 0)
    offset 0)`;
  return sql`
    select 'only_in_ledger' as verdict, attempts.id as subject, null::int as row, attempts.provider_reference,
      ${RECEIVED} as amount, ${RECEIVED} as ledger_amount, null::bigint as fee, attempts.fee as ledger_fee, charge.day, null as description, attempts.payment_id,
      null as pooled_day, null as suggested_payment_id, null as suggested_day, false as can_confirm, note, attempts.provider,
      charge.created_at
    from (
      select attempt_id, min(created_at) as created_at, (min(created_at) at time zone 'Asia/Kathmandu')::date::text as day
      from ledger_entries
      where merchant_id = ${merchantId} and mode = ${mode} and type = 'charge' and ${condition}
        and created_at >= ${startOf(sql`${from}`)} and created_at < ${startOf(sql`${to}`)} + interval '1 day'
        and not ${hasLine(sql`line.attempt_id = ledger_entries.attempt_id`, sql`true`)}
      group by attempt_id) charge
    join attempts on attempts.id = charge.attempt_id
    left join statement_decisions decision
      on (decision.merchant_id, decision.mode, decision.provider, subject) = (attempts.merchant_id, attempts.mode, attempts.provider, attempts.id)
    where ${RECEIVED} > 0 and not ${hasLine(
      sql`line.merchant_id = ${merchantId} and line.mode = ${mode} and line.pooled_day = charge.day`,
      sql`statement.provider = attempts.provider and charge.created_at <= as_of`,
    )}`;
}

const COLUMNS =
  sql.raw(`verdict, subject, "row", provider_reference, amount, ledger_amount, fee, ledger_fee, day, description, payment_id,
  pooled_day, suggested_payment_id, suggested_day, can_confirm, note`);

function findingsOf(tenant: Tenant, { id, provider, first_day: from, last_day: to, as_of }: StatementRow): Condition {
  const own = sql`select ${COLUMNS} from (${lineFindings(sql`statement.id = ${id}`)}) lines`;
  if (!from || !to) return own;
  // One that we recorded after midnight, or that reached the bank days later, is in the statement for other days.
  const isCounted = sql`(statement.id = ${id} or line.day < ${from} or line.day > ${to})`;
  const charges = chargesWithoutLine(
    tenant,
    { from, to },
    sql`provider = ${provider} and created_at <= ${as_of}`,
    isCounted,
  );
  return sql`${own} union all select ${COLUMNS} from (${charges}) charges`;
}

export async function tallyFindings(tenant: Tenant, statementId: string): Promise<Tally> {
  const { rows } = await sql<Tally[Verdict] & { verdict: Verdict }>`
    select verdict, count(*) as count, count(*) filter (where note is null and verdict <> 'matched') as open,
      sum(amount)::bigint as amount
    from (${findingsOf(tenant, await loadStatement(tenant, statementId))}) findings group by verdict`.execute(
    tenant.db,
  );
  const of = (wanted: Verdict): Tally[Verdict] => {
    const { count = 0, open = 0, amount = paisa(0) } = rows.find(({ verdict }) => verdict === wanted) ?? {};
    return { count, open, amount };
  };
  return Object.fromEntries(VERDICTS.map((verdict) => [verdict, of(verdict)])) as Tally;
}

/** Those that nobody has explained first, and then in the file's order. Without a `limit`, all of them. */
export async function listFindings(
  tenant: Tenant,
  statementId: string,
  { verdict, subject, limit, offset = 0 }: { verdict?: Verdict; subject?: string; limit?: number; offset?: number },
): Promise<Finding[]> {
  const { rows } = await sql<Finding>`
    select * from (${findingsOf(tenant, await loadStatement(tenant, statementId))}) findings
    where ${verdict ? sql`verdict = ${verdict}` : sql`true`} and ${subject ? sql`subject = ${subject}` : sql`true`}
    order by note is not null, "row", day, subject limit ${limit ?? null} offset ${offset}`.execute(tenant.db);
  return rows;
}
