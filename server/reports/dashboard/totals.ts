// A list asks for its totals every few seconds, so none reads more than a fixed number of rows.
import { type RawBuilder, sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import type { Paisa } from "@/lib/money";
import { resolvePeriod } from "@/lib/period";
import type { List } from "@/lib/schemas/list";
import type { Payment } from "@/lib/schemas/payment";
import type { RefundQuery } from "@/lib/schemas/refund";
import type { MoneyTotals, PaymentTotals, RefundTotals } from "@/lib/totals";
import { filterPayments } from "@/server/money/payments/queries";
import { search } from "@/server/money/payments/search";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";
import type { EntryQuery } from "./entries";
import type { TransactionQuery } from "./transactions";

const MAX_ROWS = 5000;
/** Each match of a search costs several lookups. */
const MAX_MATCHES = 200;
const COUNT = sql<number>`count(*)::int`.as("count");

/** What counts as payment in full: the total, or another amount that was accepted. Refunds are out of this. */
const PRICE = sql`coalesce(
  (select accepted_amount from attempts where payment_id = payments.id and status = 'succeeded' and payments.paid_at is not null),
  total_amount)`;

function sumOf(column: string, condition: RawBuilder<unknown> = sql`true`): RawBuilder<Paisa> {
  return sql`coalesce(sum(${sql.id(column)}) filter (where ${condition}), 0)::bigint`;
}

export async function totalPayments(
  tenant: Tenant,
  query: TransactionQuery,
  page: List<Payment>,
): Promise<PaymentTotals> {
  const filter = { ...query, ...createdIn(tenant, query), starting_after: undefined };
  let payments = filterPayments(tenant, filter);
  const among = (ids: string[]) => payments.where("id", "=", sql<string>`any(${ids})`);
  if (!page.has_more && !query.starting_after) payments = among(page.data.map(({ id }) => id));
  else if (query.q) {
    const found = new Set(await search(tenant, payments, query.q, { ...filter, limit: MAX_MATCHES }));
    if (found.size > MAX_MATCHES) return { moreThan: MAX_MATCHES };
    payments = among([...found]);
  }
  const listed = payments.select([PRICE.as("total_amount"), "refunded_amount", "paid_at"]).limit(MAX_ROWS + 1);
  const totals = await tenant.db
    .selectFrom(listed.as("listed"))
    .select([
      COUNT,
      sumOf("total_amount", sql`paid_at is not null`).as("paid"),
      sumOf("total_amount", sql`paid_at is null`).as("unpaid"),
      sumOf("refunded_amount").as("refunded"),
    ])
    .executeTakeFirstOrThrow();
  return totals.count > MAX_ROWS ? { moreThan: MAX_ROWS } : totals;
}

export async function totalRefunds(tenant: Tenant, { status, payment_id }: RefundQuery): Promise<RefundTotals> {
  let refunds = selectOwn(tenant, "refunds").select(["amount", "status"]);
  if (status) refunds = refunds.where("status", "=", status);
  if (payment_id) refunds = refunds.where("payment_id", "=", payment_id);
  const totals = await tenant.db
    .selectFrom(refunds.limit(MAX_ROWS + 1).as("listed"))
    .select([
      COUNT,
      sumOf("amount", sql`status = 'succeeded'`).as("succeeded"),
      sumOf("amount", sql`status in ('pending', 'requires_action')`).as("open"),
      sumOf("amount", sql`status = 'failed'`).as("failed"),
    ])
    .executeTakeFirstOrThrow();
  return totals.count > MAX_ROWS ? { moreThan: MAX_ROWS } : totals;
}

/** Exact at any size: `daily_figures` holds the ledger's sums by day and provider, and is written with each entry. */
export function totalEntries(tenant: Tenant, query: Omit<EntryQuery, "limit">): Promise<MoneyTotals> {
  const { from, to } = resolvePeriod(query, kathmanduDay(tenant.now()));
  const ofType = (type: string) => sql`case type when ${type} then abs(amount) else 0 end`;
  const source = query.payment_id
    ? selectOwn(tenant, "ledger_entries")
        .where("payment_id", "=", query.payment_id)
        .select(["provider", sql`(created_at at time zone 'Asia/Kathmandu')::date`.as("day")])
        .select([ofType("charge").as("volume"), ofType("refund").as("refunded_volume"), ofType("fee").as("fees")])
    : selectOwn(tenant, "daily_figures").select(["provider", "day", "volume", "refunded_volume", "fees"]);
  let days = tenant.db.selectFrom(sql<{ provider: string; day: string }>`${source}`.as("days"));
  if (query.provider) days = days.where("provider", "=", query.provider);
  if (from) days = days.where("day", ">=", from);
  if (to) days = days.where("day", "<=", to);
  const isListed = (type: string) => sql.lit((query.type ?? type) === type);
  return days
    .select([
      sumOf("volume", isListed("charge")).as("received"),
      sumOf("refunded_volume", isListed("refund")).as("refunded"),
      sumOf("fees", isListed("fee")).as("fees"),
    ])
    .executeTakeFirstOrThrow();
}
