// Whether a month is reconciled.

import { sql } from "kysely";
import type { DayRange } from "@/lib/period";
import type { Standing } from "@/lib/statements";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { chargesWithoutLine, lineFindings, RECEIVED, startOf } from "./findings";

/**
 * For each provider that has charges or lines in these days, what keeps them from being reconciled. A line that is in
 * several files counts once, as the latest has it. Cash has no statement.
 */
export async function readStandings(tenant: Tenant, range: DayRange): Promise<Standing[]> {
  const { merchantId, mode } = tenant;
  const own = sql`statement.merchant_id = ${merchantId} and statement.mode = ${mode}`;
  const dayOfLine = sql`coalesce(line.day, last_day, (statement.created_at at time zone 'Asia/Kathmandu')::date::text)`;
  const lines = lineFindings(sql`${own} and ${dayOfLine} between ${range.from} and ${range.to}`);
  const stated = await selectOwn(tenant, "statements")
    .select("provider")
    .union(selectOwn(tenant, "statement_decisions").select("provider"))
    .execute();
  const isStated = isAnyOf(
    "provider",
    stated.map(({ provider }) => provider),
  );
  const charges = chargesWithoutLine(tenant, range, stated.length > 0 ? isStated : sql`false`, sql`true`);
  // Most merchants upload nothing, and for them one charge settles it.
  const hasCharge = sql`exists (
    select from ledger_entries entry
    where (entry.merchant_id, entry.mode, entry.provider, type) = (${merchantId}, ${mode}, busy.provider, 'charge')
      and entry.created_at >= ${startOf(sql`${range.from}`)} and entry.created_at < ${startOf(sql`${range.to}`)} + interval '1 day'
      and (select ${RECEIVED} from attempts where id = attempt_id) > 0)`;
  const isCovered = sql`exists (select from statements statement where ${own} and statement.provider = charges.provider
    and charges.day between first_day::text and last_day::text and charges.created_at <= as_of and stage = 'done')`;
  const { rows } = await sql<Standing>`
    select provider, sum(uncovered)::int as uncovered, sum(open)::int as open from (
      select provider, 0 as uncovered, count(*) filter (where not is_settled) as open from (
        select distinct on (provider, subject) provider, verdict = 'matched' or note is not null as is_settled
        from (${lines}) lines order by provider, subject, as_of desc, seq desc
      ) distinct_lines group by provider
      union all
      select provider, count(*) filter (where not is_covered), count(*) filter (where is_covered)
      from (select provider, ${isCovered} as is_covered from (${charges}) charges where note is null) charges group by provider
      union all
      select provider, (not ${isStated} and ${hasCharge})::int, 0 from (
        select distinct provider from daily_figures
        where merchant_id = ${merchantId} and mode = ${mode} and day between ${range.from} and ${range.to} and volume > 0 and provider <> 'cash') busy
    ) parts group by provider order by provider`.execute(tenant.db);
  return rows;
}
