import { sql } from "kysely";
import { looksLikeId } from "@/lib/ids";
import type { Paisa } from "@/lib/money";
import type { Seller } from "@/lib/seller";
import { type Availabilities, availabilityFrom, providerColumns } from "@/server/accounts/credentials/queries";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import { attemptsOf, type PaymentRows } from "@/server/money/payments/queries";
import type { App } from "@/server/platform/app";
import { PREPARED } from "@/server/platform/db/prepared";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";
import { IS_PICKUP, REFUNDING } from "@/server/selling/orders/columns";

/** A shopper has no account: knowing a payment's id is what lets them in, to that payment alone. */
export interface Checkout extends PaymentRows {
  tenant: Tenant;
  seller: Seller;
  providers: Availabilities;
  /** How much of the sale is on its way back. */
  refunding: Paisa;
  isPickup: boolean;
}

/** All that a first view needs. Its one parameter is the payment's id. */
function compileQuery({ db }: App) {
  return db
    .selectFrom("payments")
    .innerJoin("merchants", "merchants.id", "payments.merchant_id")
    .select(["amount", "cancel_url", "canceled_at", "payments.created_at", "customer_email", "customer_name"])
    .select(["customer_phone", "delivery_charge", "description", "expires_at", "failure_code", "payments.id"])
    .select(["merchant_id", "metadata", "mode", "oversold", "paid_at", "paid_late", "payment_link_id", "provider"])
    .select(["provider_reference", "quantity", "reference", "refunded_amount", "return_url", "reviewed_at"])
    .select(["amount_to_return", "awaiting_provider", "expiry_waits", "review_reason", "unreviewed"])
    .select(["custom_fields", "delivery_option", "fulfillment_status", "shipping_address", "tracking"])
    .select(["variant", "variant_id", "service_charge", "status", "tax_amount", "total_amount"])
    .select(["cashier_id", "locale", "send_receipt", "customer_id", "invoice_id", "on_account"])
    .select([REFUNDING.as("refunding"), IS_PICKUP.as("is_pickup")])
    .select([...SELLER_COLUMNS, ...TENANT_COLUMNS])
    .select(providerColumns(sql.ref("payments.merchant_id"), sql.ref("payments.mode")))
    .where("payments.id", "=", "")
    .modifyEnd(PREPARED)
    .compile();
}

// Built once, because a query of this many columns is slow to build.
let query: ReturnType<typeof compileQuery> | undefined;

export async function findCheckout(app: App, paymentId: string): Promise<Checkout | null> {
  if (!looksLikeId(paymentId)) return null;
  query ??= compileQuery(app);
  const byId: typeof query = { ...query, parameters: [paymentId] };
  const [row] = (await app.db.executeQuery(byId)).rows;
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
  // A payment names a provider from its first attempt on, so most first views need no second query.
  const attempts = row.provider === null ? [] : await attemptsOf(tenant, [paymentId]);
  return {
    tenant,
    seller: sellerOf(row),
    providers: availabilityFrom(tenant, row),
    payment: row,
    attempts,
    refunding: row.refunding,
    isPickup: row.is_pickup,
  };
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
