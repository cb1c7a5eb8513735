import { notFound } from "@/lib/errors";
import type { List } from "@/lib/schemas/list";
import type { Refund, RefundQuery } from "@/lib/schemas/refund";
import { presentRefund } from "@/server/money/payments/present";
import type { RefundRow } from "@/server/money/state/rows";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export function loadRefund(tenant: Tenant, id: string): Promise<RefundRow> {
  return selectOwn(tenant, "refunds", { id })
    .selectAll()
    .executeTakeFirstOrThrow(() => notFound("refund"));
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
