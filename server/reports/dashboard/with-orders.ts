import type { WithOrder } from "@/lib/order-names";
import type { List } from "@/lib/schemas/list";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** Adds to each payment, or each row that has one, what a seller knows that payment by. */
export async function withOrders<Row extends { id: string; payment_id?: string }>(
  tenant: Tenant,
  { data, has_more }: List<Row>,
): Promise<List<WithOrder<Row>>> {
  const paymentIdOf = ({ id, payment_id = id }: Row): string => payment_id;
  const orders = await selectOwn(tenant, "payments")
    .select(["id", "reference", "description", "variant", "customer_name", "customer_phone", "customer_email"])
    .select(["provider_reference", "cashier_id"])
    .where(isAnyOf("id", data.map(paymentIdOf)))
    .execute();
  const byId = new Map(orders.map((order) => [order.id, order]));
  return { data: data.map((row) => ({ ...row, order: byId.get(paymentIdOf(row)) })), has_more };
}
