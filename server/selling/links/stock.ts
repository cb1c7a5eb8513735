import { sql } from "kysely";
import type { PaymentRow } from "@/server/money/state/rows";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

export interface Taken {
  sold: number;
  reserved: number;
}

/**
 * Stock is never counted down. It follows from the payments, so it cannot drift. A checkout that has ended frees its
 * own, once the provider has said that it was not paid.
 */
export async function unitsTaken(
  tenant: Tenant,
  linkIds: string[],
  exceptPaymentId = "",
): Promise<Map<string | null, Taken>> {
  const units = (condition: ReturnType<typeof sql>) =>
    sql<number>`coalesce(sum(quantity) filter (where ${condition}), 0)`;
  const rows = await selectOwn(tenant, "payments")
    .select([
      "payment_link_id",
      units(sql`status in ('succeeded', 'partially_refunded')`).as("sold"),
      units(
        sql`awaiting_provider or (status = 'on_hold' and reviewed_at is null)
          or (status in ('pending', 'failed') and expires_at > ${tenant.now()})`,
      ).as("reserved"),
    ])
    .where("payment_link_id", "=", sql<string>`any(${linkIds})`)
    .where("id", "<>", exceptPaymentId)
    .groupBy("payment_link_id")
    .execute();
  return new Map(rows.map(({ payment_link_id, ...taken }) => [payment_link_id, taken]));
}

/**
 * Whether a payment that is being paid now has lost its units to others. It takes the link's lock first, so that a
 * new reservation is either counted here or counts this payment.
 */
async function isOversold(tx: Tenant, payment: PaymentRow): Promise<boolean> {
  if (!payment.payment_link_id) return false;
  const link = await selectOwn(tx, "payment_links")
    .select("stock")
    .where("id", "=", payment.payment_link_id)
    .where("stock", "is not", null)
    .forNoKeyUpdate()
    .executeTakeFirst();
  const isInTime = payment.paid_at === null && payment.canceled_at === null && payment.expires_at > tx.now();
  const wasReserved = isInTime || payment.awaiting_provider;
  if (link?.stock == null || wasReserved) return false;
  const others = (await unitsTaken(tx, [payment.payment_link_id], payment.id)).get(payment.payment_link_id);
  return (others ? others.sold + others.reserved : 0) + (payment.quantity ?? 0) > link.stock;
}

export async function checkStock(tx: Tenant, payment: PaymentRow): Promise<Pick<PaymentRow, "oversold">> {
  return { oversold: await isOversold(tx, payment) };
}
