import { sql } from "kysely";
import { MAX_COUNTED, type ShopOrder } from "@/lib/orders";
import { asDialled } from "@/lib/phone";
import type { List } from "@/lib/schemas/list";
import { type FulfillmentStatus, fulfillmentStatus, type OrderQuery } from "@/lib/schemas/order";
import type { PaymentRow } from "@/server/money/state/rows";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { IS_PICKUP, REFUNDING } from "./columns";

type OrderRow = PaymentRow & { fulfillment_status: FulfillmentStatus; refunding: number; is_pickup: boolean };

function warningOf({ refunding, review_reason, status }: OrderRow): ShopOrder["warning"] {
  if (refunding > 0) return "refunding";
  if (review_reason) return "needs_review";
  if (status === "refunded") return "refunded";
  return status === "partially_refunded" ? "partly_refunded" : null;
}

function present(row: OrderRow): ShopOrder {
  const { id, description, variant, quantity, delivery_option, custom_fields, reference, tracking, total_amount } = row;
  return {
    ...{ id, description, variant, quantity, delivery_option, custom_fields, reference, tracking, total_amount },
    status: row.fulfillment_status,
    name: row.customer_name,
    phone: row.customer_phone && asDialled(row.customer_phone),
    address: row.shipping_address,
    is_pickup: row.is_pickup,
    ordered_at: row.created_at.toISOString(),
    warning: warningOf(row),
  };
}

/** Oldest first while there is something to do, and newest first once delivered. */
export async function listOrders(
  tenant: Tenant,
  { status, ids, limit, starting_after, withoutPickups }: OrderQuery & { withoutPickups?: true },
): Promise<List<ShopOrder>> {
  const [direction, beyond] = status === "delivered" ? (["desc", sql`<`] as const) : (["asc", sql`>`] as const);
  let query = selectOwn(tenant, "payments").where("fulfillment_status", "is not", null);
  if (status) query = query.where("fulfillment_status", "=", status);
  if (withoutPickups) query = query.where(sql<boolean>`not ${IS_PICKUP}`);
  if (ids) query = query.where(isAnyOf("id", ids));
  if (starting_after) {
    const cursor = selectOwn(tenant, "payments", { id: starting_after }).select(["created_at", "seq"]);
    query = query.where(sql<boolean>`(created_at, seq) ${beyond} ${cursor}`);
  }
  const rows = await query
    .selectAll()
    .select([REFUNDING.as("refunding"), IS_PICKUP.as("is_pickup")])
    .$narrowType<{ fulfillment_status: FulfillmentStatus }>()
    .orderBy("created_at", direction)
    .orderBy("seq", direction)
    .limit(limit + 1)
    .execute();
  return { data: rows.slice(0, limit).map(present), has_more: rows.length > limit };
}

/** Undefined for a payment that has nothing to send. */
export async function findShopOrder(tenant: Tenant, id: string): Promise<ShopOrder | undefined> {
  return (await listOrders(tenant, { ids: [id], limit: 1 })).data[0];
}

/** Each count stops at one past `MAX_COUNTED`, since delivered orders only pile up. */
export function countOrders(tenant: Tenant): Promise<Record<FulfillmentStatus, number>> {
  const countOf = (status: FulfillmentStatus) => {
    const orders = selectOwn(tenant, "payments").select("seq").where("fulfillment_status", "=", status);
    return sql<number>`(select count(*)::int from ${orders.limit(MAX_COUNTED + 1)} counted)`.as(status);
  };
  return tenant.db.selectNoFrom(fulfillmentStatus.options.map(countOf)).executeTakeFirstOrThrow();
}
