import { looksLikeId } from "@/lib/ids";
import type { Seller } from "@/lib/seller";
import type { App } from "@/server/app";
import { SELLER_COLUMNS, sellerOf } from "@/server/merchants/seller";
import { attemptsOf, type PaymentRows } from "@/server/payments/queries";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/tenant";

/** A shopper has no account: knowing a payment's id is what lets them in, to that payment alone. */
export interface Checkout extends PaymentRows {
  tenant: Tenant;
  seller: Seller;
}

export async function findCheckout(app: App, paymentId: string): Promise<Checkout | null> {
  if (!looksLikeId(paymentId)) return null;
  const row = await app.db
    .selectFrom("payments")
    .innerJoin("merchants", "merchants.id", "payments.merchant_id")
    .selectAll("payments")
    .select([...SELLER_COLUMNS, ...TENANT_COLUMNS])
    .where("payments.id", "=", paymentId)
    .executeTakeFirst();
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
  // A payment names a provider from its first attempt on, so most first views need no second query.
  const attempts = row.provider === null ? [] : await attemptsOf(tenant, [paymentId]);
  return { tenant, seller: sellerOf(row), payment: row, attempts };
}

export async function findCheckoutByAttempt(app: App, provider: string, attemptId: string): Promise<Checkout | null> {
  if (!looksLikeId(provider) || !looksLikeId(attemptId)) return null;
  const attempt = await app.db
    .selectFrom("attempts")
    .select("payment_id")
    .where((where) => where.and({ id: attemptId, provider }))
    .executeTakeFirst();
  return attempt ? findCheckout(app, attempt.payment_id) : null;
}
