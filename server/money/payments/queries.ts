import { sql } from "kysely";
import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { Payment, PaymentQuery } from "@/lib/schemas/payment";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { presentPayment } from "./present";
import type { AttemptRow, PaymentRow, RefundRow } from "./rows";
import { search } from "./search";

export interface PaymentRows {
  payment: PaymentRow;
  /** Oldest first. */
  attempts: AttemptRow[];
}

export async function attemptsOf(tenant: Tenant, paymentIds: string[]): Promise<AttemptRow[]> {
  if (paymentIds.length === 0) return [];
  return selectOwn(tenant, "attempts").selectAll().where("payment_id", "in", paymentIds).orderBy("seq").execute();
}

export async function loadPayment(tenant: Tenant, id: string): Promise<PaymentRows> {
  const payment = await selectOwn(tenant, "payments")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirstOrThrow(() => notFound("payment"));
  return { payment, attempts: await attemptsOf(tenant, [id]) };
}

export async function getPayment(tenant: Tenant, id: string): Promise<Payment> {
  return presentPayment(tenant, await loadPayment(tenant, id));
}

export async function listPayments(tenant: Tenant, filter: PaymentQuery & { q?: string }): Promise<List<Payment>> {
  let query = selectOwn(tenant, "payments");
  if (filter.status) query = query.where("status", "=", filter.status);
  if (filter.provider) query = query.where("provider", "=", filter.provider);
  if (filter.reference !== undefined) query = query.where("reference", "=", filter.reference);
  if (filter.payment_link_id) query = query.where("payment_link_id", "=", filter.payment_link_id);
  if (filter.created_from) query = query.where("created_at", ">=", filter.created_from);
  if (filter.created_to) query = query.where("created_at", "<=", filter.created_to);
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

/** An attempt's refunds that hold or have taken a part of its money, oldest first. */
export function standingRefunds(tenant: Tenant, attemptId: string): Promise<RefundRow[]> {
  return selectOwn(tenant, "refunds")
    .selectAll()
    .where("attempt_id", "=", attemptId)
    .where("status", "<>", "failed")
    .orderBy("seq")
    .execute();
}
