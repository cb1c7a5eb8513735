import { sql } from "kysely";
import type { WithOrder } from "@/lib/order-names";
import type { List } from "@/lib/schemas/list";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** Adds to each row what a seller knows its payment by. */
export async function withOrders<Row extends { payment_id: string }>(
  tenant: Tenant,
  { data, has_more }: List<Row>,
): Promise<List<WithOrder<Row>>> {
  const orders = await selectOwn(tenant, "payments")
    .select(["id", "reference", "description", "variant", "customer_name", "customer_phone", "customer_email"])
    .where("id", "=", sql<string>`any(${data.map(({ payment_id }) => payment_id)})`)
    .execute();
  const byId = new Map(orders.map((order) => [order.id, order]));
  return { data: data.map((row) => ({ ...row, order: byId.get(row.payment_id) })), has_more };
}
