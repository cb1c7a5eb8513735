import { sql } from "kysely";
import type { PaymentRow } from "@/server/money/state/rows";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** Of one variant of one link. */
export interface Taken {
  payment_link_id: string | null;
  variant_id: string | null;
  sold: number;
  reserved: number;
}

/**
 * Stock is never counted down. It follows from the payments, so it cannot drift. A checkout that has ended frees its
 * own, once the provider has said that it was not paid.
 */
export async function unitsTaken(tenant: Tenant, linkIds: string[], exceptPaymentId = ""): Promise<Taken[]> {
  const units = (condition: ReturnType<typeof sql>) =>
    sql<number>`coalesce(sum(quantity) filter (where ${condition}), 0)`;
  return selectOwn(tenant, "payments")
    .select([
      "payment_link_id",
      "variant_id",
      units(sql`status in ('succeeded', 'partially_refunded')`).as("sold"),
      units(
        sql`awaiting_provider or (status = 'on_hold' and reviewed_at is null)
          or (status in ('pending', 'failed') and expires_at > ${tenant.now()})`,
      ).as("reserved"),
    ])
    .where(isAnyOf("payment_link_id", linkIds))
    .where("id", "<>", exceptPaymentId)
    .groupBy(["payment_link_id", "variant_id"])
    .execute();
}

/** Of a whole link, or of one of its variants. */
export function takenOf(taken: Taken[], linkId: string, variantId?: string): Pick<Taken, "sold" | "reserved"> {
  const own = taken.filter((one) => one.payment_link_id === linkId && (!variantId || one.variant_id === variantId));
  const total = (name: "sold" | "reserved"): number => own.reduce((sum, one) => sum + one[name], 0);
  return { sold: total("sold"), reserved: total("reserved") };
}

/**
 * Whether a payment that is being paid now has lost its units to others. It takes the link's lock first, so that a
 * new reservation is either counted here or counts this payment.
 */
async function isOversold(tx: Tenant, payment: PaymentRow): Promise<boolean> {
  if (!payment.payment_link_id) return false;
  const link = await selectOwn(tx, "payment_links", { id: payment.payment_link_id })
    .select(["id", "stock", "variants"])
    .where(
      sql<boolean>`(stock is not null or exists (select from unnest(variants) one where one ->> 'stock' is not null))`,
    )
    .forNoKeyUpdate()
    .executeTakeFirst();
  const isInTime = payment.paid_at === null && payment.canceled_at === null && payment.expires_at > tx.now();
  const wasReserved = isInTime || payment.awaiting_provider;
  if (!link || wasReserved) return false;
  const others = await unitsTaken(tx, [link.id], payment.id);
  const exceeds = (stock: number | null, variantId?: string): boolean => {
    const { sold, reserved } = takenOf(others, link.id, variantId);
    return stock !== null && sold + reserved + (payment.quantity ?? 0) > stock;
  };
  return exceeds(link.stock) || link.variants.some(({ id, stock }) => id === payment.variant_id && exceeds(stock, id));
}

export async function checkStock(tx: Tenant, payment: PaymentRow): Promise<{ isOversold: boolean }> {
  return { isOversold: await isOversold(tx, payment) };
}
