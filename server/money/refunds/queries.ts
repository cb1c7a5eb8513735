import type { Selectable } from "kysely";
import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { Refund, RefundQuery } from "@/lib/schemas/refund";
import type { Refunds } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export type RefundRow = Selectable<Refunds>;

export function presentRefund(row: RefundRow): Refund {
  return {
    id: row.id,
    payment_id: row.payment_id,
    attempt_id: row.attempt_id,
    status: row.status,
    is_test: row.mode === "test",
    currency: "NPR",
    amount: row.amount,
    reason: row.reason,
    provider: row.provider,
    provider_reference: row.provider_reference,
    failure_code: row.failure_code,
    failure_message: row.failure_message,
    created_at: row.created_at.toISOString(),
    completed_at: row.completed_at?.toISOString() ?? null,
  };
}

export function loadRefund(tenant: Tenant, id: string): Promise<RefundRow> {
  return selectOwn(tenant, "refunds")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirstOrThrow(() => notFound("refund"));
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

export async function getRefund(tenant: Tenant, id: string): Promise<Refund> {
  return presentRefund(await loadRefund(tenant, id));
}

export async function listRefunds(tenant: Tenant, filter: RefundQuery): Promise<List<Refund>> {
  let query = selectOwn(tenant, "refunds").selectAll();
  if (filter.status) query = query.where("status", "=", filter.status);
  if (filter.payment_id) query = query.where("payment_id", "=", filter.payment_id);
  const { data, has_more } = await paginate(tenant, "refunds", query, filter);
  return { data: data.map(presentRefund), has_more };
}
