import { sql } from "kysely";
import { looksLikeId } from "@/lib/ids";
import type { Paisa } from "@/lib/money";
import type { Seller } from "@/lib/seller";
import { type Availabilities, availabilityFrom, providerColumns } from "@/server/accounts/credentials/queries";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import { ATTEMPT_COLUMNS, PAYMENT_COLUMNS } from "@/server/money/payments/columns";
import type { PaymentRows } from "@/server/money/payments/queries";
import type { App } from "@/server/platform/app";
import { executeTogether } from "@/server/platform/db/pipeline";
import { prepare } from "@/server/platform/db/prepared";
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

const readPayment = prepare((db, { id }: { id: string }) =>
  db
    .selectFrom("payments")
    .innerJoin("merchants", "merchants.id", "payments.merchant_id")
    .select([...PAYMENT_COLUMNS, ...SELLER_COLUMNS, ...TENANT_COLUMNS])
    .select([REFUNDING.as("refunding"), IS_PICKUP.as("is_pickup")])
    .select(providerColumns(sql.ref("payments.merchant_id"), sql.ref("payments.mode")))
    .where("payments.id", "=", id),
);
const readAttempts = prepare((db, { id }: { id: string }) =>
  db.selectFrom("attempts").select(ATTEMPT_COLUMNS).where("payment_id", "=", id).orderBy("seq"),
);
const findAttempt = prepare((db, attempt: { id: string; provider: string }) =>
  db
    .selectFrom("attempts")
    .select("payment_id")
    .where((where) => where.and(attempt)),
);

export async function findCheckout(app: App, paymentId: string): Promise<Checkout | null> {
  if (!looksLikeId(paymentId)) return null;
  const byId = { id: paymentId };
  const [[row], attempts] = await executeTogether(app.db, readPayment.bind(byId), readAttempts.bind(byId));
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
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
  const [attempt] = await findAttempt(app.db, { id: attemptId, provider });
  return attempt ? findCheckout(app, attempt.payment_id) : null;
}
