// Sets a stored statement's lines against our attempts. It moves no money, so it can be run again at any time.

import { sql } from "kysely";
import { inBatches } from "@/lib/batches";
import { addDays } from "@/lib/calendar";
import { kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { type Candidate, foldReference, type Line, pairLines, wordsOf } from "./pair";
import { type DayNet, MAX_DAYS_TO_SETTLE, type Pooled, poolLines } from "./pool";
import { type LineRow, ROWS_PER_QUERY, type StatementRow } from "./rows";
import { suggest } from "./suggest";

const CANDIDATES = sql`
  select attempts.id, payment_id, attempts.provider_reference, reference, attempts.amount,
    amount_received - undone_amount as received, fee, attempts.created_at
  from attempts join payments on payments.id = payment_id`;

function ownAttempts({ merchant_id, mode, provider }: StatementRow): ReturnType<typeof sql> {
  return sql`attempts.merchant_id = ${merchant_id} and attempts.mode = ${mode} and attempts.provider = ${provider}`;
}

/** Those that began in its days, and those that it names however old they are. */
async function readCandidates(
  { db }: Tenant,
  statement: StatementRow,
  lines: Line[],
  decided: string[],
): Promise<Candidate[]> {
  const { merchant_id, mode, first_day, last_day } = statement;
  const ownPayments = sql`payments.merchant_id = ${merchant_id} and payments.mode = ${mode}`;
  const found = new Map<string, Candidate>();
  async function read(condition: ReturnType<typeof sql>): Promise<void> {
    const { rows } = await sql<Candidate>`${CANDIDATES} where ${ownAttempts(statement)} and ${condition}`.execute(db);
    for (const row of rows) found.set(row.id, row);
  }
  if (first_day && last_day) {
    const [from, until] = [addDays(first_day, -1), addDays(last_day, 2)].map(startOfKathmanduDay);
    await read(sql`${ownPayments} and payments.created_at >= ${from} and payments.created_at < ${until}`);
  }
  const known = new Set(
    [...found.values()].flatMap((one) => [one.id, one.provider_reference ?? one.id].map(foldReference)),
  );
  const unknown = lines.filter((line) => !known.has(foldReference(line.provider_reference ?? "")));
  const names = unknown.flatMap((line) =>
    [line.provider_reference ?? [], line.our_reference ?? [], wordsOf(line)].flat(),
  );
  for (const batch of inBatches(
    [...new Set([...names, ...names.map((name) => name.toUpperCase()), ...decided])],
    ROWS_PER_QUERY,
  )) {
    for (const column of ["attempts.provider_reference", "attempts.id", "payments.id", "payments.reference"])
      await read(sql`${ownPayments} and ${sql.ref(column)} = any(${batch}::text[])`);
  }
  return [...found.values()];
}

async function readDayNets({ db }: Tenant, statement: StatementRow, paired: string[]): Promise<DayNet[]> {
  const { merchant_id, mode, provider, first_day, last_day } = statement;
  if (!first_day || !last_day) return [];
  const [from, until] = [addDays(first_day, -MAX_DAYS_TO_SETTLE), addDays(last_day, 1)].map(startOfKathmanduDay);
  const { rows } = await sql<DayNet>`
    with moved as (
      select attempt_id, type, amount, by_hand, (created_at at time zone 'Asia/Kathmandu')::date as day from ledger_entries
      where merchant_id = ${merchant_id} and mode = ${mode} and provider = ${provider}
        and created_at >= ${from} and created_at < ${until} and created_at <= ${statement.as_of}
        and (type = 'refund' or type = 'charge' and attempt_id not in (select unnest(${paired}::text[]))))
    select day::text, count(*) filter (where type = 'charge') as charges, sum(amount)::bigint as "netOfAll",
      coalesce(sum(amount) filter (where not (type = 'refund' and by_hand)), 0)::bigint as net
    from (
      select type, amount, by_hand, day from moved
      union all
      -- A fee was taken on the day of its charge, whenever we learnt of it.
      select 'fee', -fee, false, day
      from (select attempt_id, min(day) as day from moved where type = 'charge' group by attempt_id) charge
      join attempts on id = attempt_id where fee > 0) entries
    group by entries.day having count(*) filter (where type = 'charge') > 0 order by 1`.execute(db);
  return rows;
}

/** By attempt or pooled day, the lines that have it in files for other days. This file cannot have the same money again. */
async function readHeldElsewhere(
  tx: Tenant,
  statement: StatementRow,
  attemptIds: string[],
): Promise<Map<string, string[]>> {
  const { id, merchant_id, mode, provider, first_day, last_day } = statement;
  const { rows } = await sql<{ held: string; fingerprint: string }>`
    select coalesce(attempt_id, pooled_day) as held, fingerprint
    from statement_lines line join statements other on other.id = statement_id
    where (other.merchant_id, other.mode, provider) = (${merchant_id}, ${mode}, ${provider}) and other.id <> ${id}
      and (day < ${first_day} or day > ${last_day})
      and (attempt_id in (select unnest(${attemptIds}::text[])) or pooled_day is not null)`.execute(tx.db);
  return new Map(
    [...Map.groupBy(rows, ({ held }) => held)].map(([held, own]) => [held, own.map((one) => one.fingerprint)]),
  );
}

type Match = Pick<
  LineRow,
  | "row_number"
  | "attempt_id"
  | "suggested_attempt_id"
  | "pooled_day"
  | "pooled_difference"
  | "suggested_day"
  | "needs_check"
>;

function matchOf(line: Line, paired?: Candidate, suggested?: Candidate, pooled?: Pooled): Match {
  const isPooled = pooled !== undefined && pooled.difference !== null;
  const hasNewFee = paired?.received === line.amount && line.fee !== null && line.fee > (paired.fee ?? -1);
  return {
    row_number: line.row_number,
    attempt_id: paired?.id ?? null,
    suggested_attempt_id: suggested?.id ?? null,
    pooled_day: isPooled ? pooled.day : null,
    pooled_difference: pooled?.difference ?? null,
    suggested_day: pooled && !isPooled && !suggested ? pooled.day : null,
    // Asking costs nothing, so an unpaid attempt is asked about even on a guess. So is an amount that differs.
    needs_check: hasNewFee || suggested?.received === 0 || (paired !== undefined && paired.received < line.amount),
  };
}

async function storeMatches({ db }: Tenant, statementId: string, matches: Match[]): Promise<void> {
  const columns = [
    "attempt_id",
    "suggested_attempt_id",
    "pooled_day",
    "pooled_difference",
    "suggested_day",
    "needs_check",
  ];
  const of = (table: string) => sql.join(columns.map((column) => sql.ref(`${table}.${column}`)));
  for (const batch of inBatches(matches, ROWS_PER_QUERY)) {
    await sql`
      update statement_lines line set (${sql.join(columns.map((column) => sql.id(column)))}) = row(${of("found")})
      from json_populate_recordset(null::statement_lines, ${JSON.stringify(batch)}::json) found
      where line.statement_id = ${statementId} and line.row_number = found.row_number
        and line.row_number between ${batch[0]?.row_number} and ${batch.at(-1)?.row_number}
        and (${of("line")}) is distinct from (${of("found")})`.execute(db);
  }
}

/** A file with no dates covers the days of what it names. */
async function inferDays(tx: Tenant, statement: StatementRow, paired: Candidate[]): Promise<void> {
  const days = paired.map(({ created_at }) => kathmanduDay(created_at)).sort();
  if (statement.first_day || days.length === 0) return;
  await updateOwn(tx, "statements", { id: statement.id })
    .set({ first_day: days[0], last_day: days.at(-1) })
    .execute();
}

/** Answers how many lines are left to check. With `isSecondPass`, nobody is asked about again, and only new fees are. */
export async function matchStatement(tx: Tenant, statement: StatementRow, isSecondPass: boolean): Promise<number> {
  const lines: Line[] = await selectOwn(tx, "statement_lines")
    .select([
      "row_number",
      "fingerprint",
      "provider_reference",
      "our_reference",
      "description",
      "amount",
      "fee",
      "day",
      "time",
    ])
    .where("statement_id", "=", statement.id)
    .orderBy("row_number")
    .execute();
  const decisions = await selectOwn(tx, "statement_decisions")
    .selectAll()
    .where("provider", "=", statement.provider)
    .execute();
  const decided = (name: "attempt_id" | "pooled_day"): Map<string, string> =>
    new Map(decisions.flatMap((one) => (one[name] ? [[one.subject, one[name]] as const] : [])));

  const candidates = await readCandidates(tx, statement, lines, [...decided("attempt_id").values()]);
  const held = await readHeldElsewhere(
    tx,
    statement,
    candidates.map(({ id }) => id),
  );
  const heldElsewhere = ({ fingerprint }: Line, key: string): boolean => held.get(key)?.includes(fingerprint) === false;
  const pairs = pairLines(lines, candidates, decided("attempt_id"), heldElsewhere);
  const taken = new Set([...pairs.values()].map(({ id }) => id));
  const left = lines.filter((line) => !pairs.has(line));
  const pools = statement.is_bank
    ? poolLines(left, await readDayNets(tx, statement, [...taken]), decided("pooled_day"), heldElsewhere)
    : new Map<Line, Pooled>();
  const pooledDays = new Set([...pools.values()].flatMap(({ day, difference }) => (difference === null ? [] : [day])));
  const suggestions = suggest(
    left.filter((line) => (pools.get(line)?.difference ?? null) === null),
    candidates.filter(
      ({ id, created_at, received }) =>
        !taken.has(id) && !held.has(id) && !(received > 0 && pooledDays.has(kathmanduDay(created_at))),
    ),
  );

  const matches = lines.map((line) => {
    const match = matchOf(line, pairs.get(line), suggestions.get(line), pools.get(line));
    return { ...match, needs_check: match.needs_check && !(isSecondPass && pairs.get(line)?.received !== line.amount) };
  });
  await storeMatches(tx, statement.id, matches);
  await inferDays(tx, statement, [...pairs.values()]);
  return matches.filter(({ needs_check }) => needs_check).length;
}
