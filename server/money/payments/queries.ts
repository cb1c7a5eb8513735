import { type SelectQueryBuilder, sql } from "kysely";
import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { Payment, PaymentQuery } from "@/lib/schemas/payment";
import type { AttemptRow, RefundRow, State } from "@/server/money/state/rows";
import type { DB } from "@/server/platform/db/generated";
import { executeTogether } from "@/server/platform/db/pipeline";
import { paginate, prepareOwn, type Querier, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { ATTEMPT_COLUMNS, PAYMENT_COLUMNS } from "./columns";
import { presentPayment } from "./present";
import { search } from "./search";

export type PaymentRows = Pick<State, "payment" | "attempts">;

export async function attemptsOf(tenant: Tenant, paymentIds: string[]): Promise<AttemptRow[]> {
  if (paymentIds.length === 0) return [];
  return selectOwn(tenant, "attempts").selectAll().where("payment_id", "in", paymentIds).orderBy("seq").execute();
}

const paymentById = (tenant: Querier, { id }: { id: string }) =>
  selectOwn(tenant, "payments", { id }).select(PAYMENT_COLUMNS);
const readPayment = prepareOwn(paymentById);
const readAndLockPayment = prepareOwn((tenant, values: { id: string }) => paymentById(tenant, values).forNoKeyUpdate());
const readAttempts = prepareOwn((tenant, { id }: { id: string }) =>
  selectOwn(tenant, "attempts", { payment_id: id }).select(ATTEMPT_COLUMNS).orderBy("seq"),
);

/** The attempts are a statement of their own, so that they are read after any wait for the payment's lock. */
async function rowsOf(tenant: Tenant, id: string, read: typeof readPayment): Promise<PaymentRows> {
  const [[payment], attempts] = await executeTogether(
    tenant.db,
    read.bind(tenant, { id }),
    readAttempts.bind(tenant, { id }),
  );
  if (!payment) throw notFound("payment");
  return { payment, attempts };
}

export function loadPayment(tenant: Tenant, id: string): Promise<PaymentRows> {
  return rowsOf(tenant, id, readPayment);
}

async function refundsOf(tenant: Tenant, attempts: AttemptRow[]): Promise<RefundRow[]> {
  const ids = attempts.filter(({ amount_received }) => amount_received > 0).map(({ id }) => id);
  if (ids.length === 0) return [];
  return selectOwn(tenant, "refunds").selectAll().where("attempt_id", "in", ids).orderBy("seq").execute();
}

async function withRefunds(tenant: Tenant, rows: PaymentRows): Promise<State> {
  return { ...rows, refunds: await refundsOf(tenant, rows.attempts) };
}

export async function loadState(tenant: Tenant, id: string): Promise<State> {
  return withRefunds(tenant, await loadPayment(tenant, id));
}

/** Reads a payment and holds its lock until the transaction ends. The lock covers its attempts and refunds too. */
export async function lockPayment(tx: Tenant, id: string): Promise<State> {
  return withRefunds(tx, await rowsOf(tx, id, readAndLockPayment));
}

/** The payments that need a person, oldest first. */
export async function statesNeedingReview(tenant: Tenant, limit: number): Promise<State[]> {
  const payments = await selectOwn(tenant, "payments")
    .selectAll()
    .where("review_reason", "is not", null)
    .orderBy("created_at")
    .orderBy("seq")
    .limit(limit)
    .execute();
  const attempts = await attemptsOf(
    tenant,
    payments.map(({ id }) => id),
  );
  const refunds = await refundsOf(tenant, attempts);
  return payments.map((payment) => {
    const isOwn = ({ payment_id }: AttemptRow | RefundRow): boolean => payment_id === payment.id;
    return { payment, attempts: attempts.filter(isOwn), refunds: refunds.filter(isOwn) };
  });
}

export async function getPayment(tenant: Tenant, id: string): Promise<Payment> {
  return presentPayment(tenant, await loadPayment(tenant, id));
}

export function filterPayments(tenant: Tenant, filter: PaymentQuery): SelectQueryBuilder<DB, "payments", object> {
  let query = selectOwn(tenant, "payments");
  if (filter.status) query = query.where("status", "=", filter.status);
  if (filter.provider) query = query.where("provider", "=", filter.provider);
  if (filter.reference !== undefined) query = query.where("reference", "=", filter.reference);
  if (filter.payment_link_id) query = query.where("payment_link_id", "=", filter.payment_link_id);
  if (filter.customer_id) query = query.where("customer_id", "=", filter.customer_id);
  if (filter.invoice_id) query = query.where("invoice_id", "=", filter.invoice_id);
  if (filter.fulfillment_status) query = query.where("fulfillment_status", "=", filter.fulfillment_status);
  if (filter.needs_review) query = query.where("review_reason", "is not", null);
  if (filter.created_from) query = query.where("created_at", ">=", filter.created_from);
  if (filter.created_to) query = query.where("created_at", "<=", filter.created_to);
  return query;
}

export async function listPayments(tenant: Tenant, filter: PaymentQuery & { q?: string }): Promise<List<Payment>> {
  let query = filterPayments(tenant, filter);
  if (filter.q) query = query.where("id", "=", sql<string>`any(${await search(tenant, query, filter.q, filter)})`);

  const { data, has_more } = await paginate(tenant, "payments", query.selectAll(), filter);
  const attempts = Map.groupBy(
    await attemptsOf(
      tenant,
      data.map(({ id }) => id),
    ),
    (attempt) => attempt.payment_id,
  );
  return {
    data: data.map((payment) => presentPayment(tenant, { payment, attempts: attempts.get(payment.id) ?? [] })),
    has_more,
  };
}
