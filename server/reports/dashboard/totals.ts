// A list asks for its totals every few seconds, so none reads more than a fixed number of rows.
import { type RawBuilder, sql } from "kysely";
import { kathmanduDay } from "@/lib/dates";
import type { Paisa } from "@/lib/money";
import { resolvePeriod } from "@/lib/period";
import type { List } from "@/lib/schemas/list";
import type { Payment } from "@/lib/schemas/payment";
import type { RefundQuery } from "@/lib/schemas/refund";
import type { EntryTotals, MoneyTotals, PaymentTotals, RefundTotals } from "@/lib/totals";
import { filterPayments } from "@/server/money/payments/queries";
import { search } from "@/server/money/payments/search";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { createdIn } from "./created-in";
import { type EntryQuery, filterEntries } from "./entries";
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
  const among = (ids: string[]) => payments.where(isAnyOf("id", ids));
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
export function totalDays(tenant: Tenant, query: Omit<EntryQuery, "limit">): Promise<MoneyTotals & { vat: Paisa }> {
  const { from, to } = resolvePeriod(query, kathmanduDay(tenant.now()));
  let days = selectOwn(tenant, "daily_figures");
  if (query.provider) days = days.where("provider", "=", query.provider);
  if (from) days = days.where(sql`day`, ">=", from);
  if (to) days = days.where(sql`day`, "<=", to);
  const isListed = (type: string) => sql.lit((query.type ?? type) === type);
  return days
    .select([
      sumOf("volume", isListed("charge")).as("received"),
      sumOf("refunded_volume", isListed("refund")).as("refunded"),
      sumOf("fees", isListed("fee")).as("fees"),
      sumOf("vat").as("vat"),
    ])
    .executeTakeFirstOrThrow();
}

/** The days' sums know neither one payment, nor VAT by movement, nor which entries have any. The entries do. */
export async function totalEntries(tenant: Tenant, query: Omit<EntryQuery, "limit">): Promise<EntryTotals> {
  if (query.payment_id || query.type || query.vat) {
    const listed = filterEntries(tenant, query).select(["type", "tax_amount", sql`abs(amount)`.as("size")]);
    const { count, vat, ...money } = await tenant.db
      .selectFrom(listed.limit(MAX_ROWS + 1).as("listed"))
      .select([
        COUNT,
        sumOf("size", sql`type = 'charge'`).as("received"),
        sumOf("size", sql`type = 'refund'`).as("refunded"),
        sumOf("size", sql`type = 'fee'`).as("fees"),
        sumOf("tax_amount").as("vat"),
      ])
      .executeTakeFirstOrThrow();
    if (count <= MAX_ROWS) return { money, vat };
  }
  const { vat, ...money } = await totalDays(tenant, query);
  return { money: query.vat ? undefined : money, vat: query.type ? undefined : vat };
}
