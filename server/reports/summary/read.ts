// What a period's entries add up to. Each entry is frozen with its VAT, so a period that is over never changes.
import { sql } from "kysely";
import { addDays } from "@/lib/calendar";
import { after, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { type Paisa, paisa, percentOf, sum } from "@/lib/money";
import type { FeeRate, ReportFigures, Summary, SummaryQuery } from "@/lib/schemas/report";
import type { Tenant } from "@/server/platform/tenant";
import { readFeeRates } from "./fee-rates";

type Sums = Record<"charged" | "refunded" | "fees" | "vat" | "unknown_count" | "unknown_volume", number>;
/** One provider's sums on one day. */
type Cell = Sums & { day: string; provider: string };

/** No entry is outside these, and a day on either side of them can still be spelt. */
const [EARLIEST, LATEST] = [new Date("2000-01-01"), new Date("9000-01-01")];

function clamp(time: Date): Date {
  return new Date(Math.min(Math.max(+time, +EARLIEST), +LATEST));
}

/** Whole days come from `daily_figures`, which is written with each entry, and only parts of days from the ledger itself. */
async function readCells({ db, merchantId, mode }: Tenant, from: Date, until: Date): Promise<Cell[]> {
  const firstWhole = addDays(kathmanduDay(after(from, -1)), 1);
  const firstAfter = kathmanduDay(until);
  const [start, end] = firstWhole < firstAfter ? [firstWhole, firstAfter].map(startOfKathmanduDay) : [until, until];
  const own = sql`merchant_id = ${merchantId} and mode = ${mode}`;
  const ofType = (type: string) => sql`case type when ${type} then abs(amount) else 0 end`;
  const isUnknown = sql`(type = 'charge' and not is_fee_known)::int`;
  const { rows } = await sql<Cell>`
    select day::text, provider, sum(volume)::bigint as charged, sum(refunded_volume)::bigint as refunded,
      sum(fees)::bigint as fees, sum(vat)::bigint as vat, sum(unknown_fee_count)::bigint as unknown_count,
      sum(unknown_fee_volume)::bigint as unknown_volume
    from (
      select day, provider, volume, refunded_volume, fees, vat, unknown_fee_count, unknown_fee_volume
      from daily_figures where ${own} and day >= ${firstWhole} and day < ${firstAfter}
      union all
      select (created_at at time zone 'Asia/Kathmandu')::date, provider, ${ofType("charge")}, ${ofType("refund")},
        ${ofType("fee")}, tax_amount, ${isUnknown}, ${isUnknown} * amount
      from ledger_entries
      where ${own} and (created_at >= ${from} and created_at < ${start} or created_at >= ${end} and created_at < ${until})
    ) parts
    group by parts.day, provider having sum(volume + refunded_volume + fees) > 0 order by parts.day, provider`.execute(
    db,
  );
  return rows;
}

/** Charges of the period whose fee was learnt within it, as cells that take them off the unknown. */
async function readLearnt(
  { db, merchantId, mode }: Tenant,
  from: Date,
  until: Date,
): Promise<(Cell & { is_same_day: boolean })[]> {
  const dayOf = (table: string) => sql`(${sql.ref(`${table}.created_at`)} at time zone 'Asia/Kathmandu')::date`;
  const { rows } = await sql<Cell & { is_same_day: boolean }>`
    select ${dayOf("charge")}::text as day, charge.provider, ${dayOf("charge")} = ${dayOf("fee")} as is_same_day,
      0 as charged, 0 as refunded, 0 as fees, 0 as vat, -count(*) as unknown_count, -sum(charge.amount)::bigint as unknown_volume
    from ledger_entries fee join ledger_entries charge using (attempt_id)
    where fee.merchant_id = ${merchantId} and fee.mode = ${mode} and fee.type = 'fee' and not fee.is_fee_known
      and fee.created_at >= ${from} and fee.created_at < ${until}
      and charge.type = 'charge' and not charge.is_fee_known and charge.created_at >= ${from} and charge.seq < fee.seq
    group by 1, 2, 3`.execute(db);
  return rows;
}

async function readInvoicedVat({ db, merchantId, mode }: Tenant, from: Date, until: Date): Promise<Paisa> {
  const { rows } = await sql<{ vat: Paisa }>`
    select coalesce(sum(case type when 'invoice' then tax_amount else -tax_amount end), 0)::bigint as vat
    from (select invoice_id, type from billing_entries
      where merchant_id = ${merchantId} and mode = ${mode} and type in ('invoice', 'void')
        and created_at >= ${from} and created_at < ${until}) entry
    join invoices on id = invoice_id`.execute(db);
  return rows[0]?.vat ?? paisa(0);
}

function figuresOf(cells: Cell[], rates: Map<string, FeeRate>): ReportFigures {
  const total = (name: keyof Sums): Paisa => sum(cells, (cell) => cell[name]);
  // Rounded day by day, so that the days add up to the whole.
  const estimates = [...Map.groupBy(cells, ({ provider, day }) => `${provider} ${day}`).values()].flatMap((own) => {
    const rate = rates.get(own[0]?.provider ?? "");
    const count = sum(own, (cell) => cell.unknown_count);
    const volume = sum(own, (cell) => cell.unknown_volume);
    return rate && count > 0 ? [percentOf(volume, rate.percent) + rate.flat * count] : [];
  });
  return {
    charged: total("charged"),
    refunded: total("refunded"),
    fees: total("fees") === 0 && total("unknown_count") > 0 ? null : total("fees"),
    net: paisa(total("charged") - total("refunded") - total("fees")),
    vat: total("vat"),
    charged_with_unknown_fee: total("unknown_volume"),
    estimated_fees: estimates.length > 0 ? sum(estimates, (estimate) => estimate) : null,
  };
}

export async function readSummary(tenant: Tenant, { created_from, created_to }: SummaryQuery): Promise<Summary> {
  if (created_from && created_to && created_from > created_to)
    throw invalid("created_to", "created_to must not be before the start.");
  const [from, until] = [clamp(created_from ?? EARLIEST), clamp(created_to ? after(created_to, 1) : LATEST)];
  const [moved, learnt] = [await readCells(tenant, from, until), await readLearnt(tenant, from, until)];
  const rates = await readFeeRates(tenant);
  // A day's row stays blank if its fees are in a later day's.
  const cells = {
    provider: [...moved, ...learnt],
    day: [...moved, ...learnt.filter(({ is_same_day }) => is_same_day)],
  };
  const by = (name: "provider" | "day"): [string, ReportFigures][] =>
    [...Map.groupBy(cells[name], (cell) => cell[name])].map(([key, own]) => [key, figuresOf(own, rates)]);
  const whole = figuresOf(cells.provider, rates);
  return {
    is_test: tenant.mode === "test",
    currency: "NPR",
    ...whole,
    fees: whole.fees ?? paisa(0),
    invoiced_vat: await readInvoicedVat(tenant, from, until),
    by_provider: by("provider")
      .map(([provider, figures]) => ({ provider, ...figures }))
      .sort((a, b) => b.charged - a.charged || a.provider.localeCompare(b.provider)),
    by_day: by("day").map(([day, figures]) => ({ day, ...figures })),
  };
}
