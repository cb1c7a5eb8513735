// A payer has no sign-in. An invoice's id lets them in to that invoice, and a customer's token to all of that customer's.
import type { SelectQueryBuilder } from "kysely";
import { looksLikeId } from "@/lib/ids";
import type { Seller } from "@/lib/seller";
import { hasProvider } from "@/server/accounts/credentials/queries";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import type { App } from "@/server/platform/app";
import type { DB } from "@/server/platform/db/generated";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";

export interface Payer {
  tenant: Tenant;
  seller: Seller;
  customerId: string;
  canPayOnline: boolean;
}

async function findPayer(app: App, customers: SelectQueryBuilder<DB, "customers", object>): Promise<Payer | null> {
  const row = await customers
    .innerJoin("merchants", "merchants.id", "customers.merchant_id")
    .select(["customers.id", "merchant_id", "mode", ...TENANT_COLUMNS, ...SELLER_COLUMNS])
    .executeTakeFirst();
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
  const canPayOnline = !tenant.isSuspended && (await hasProvider(tenant));
  return { tenant, seller: sellerOf(row), customerId: row.id, canPayOnline };
}

/** A draft has no number, and no payer. */
export async function findPayerOfInvoice(app: App, invoiceId: string): Promise<Payer | null> {
  if (!looksLikeId(invoiceId)) return null;
  const owner = app.db
    .selectFrom("invoices")
    .select("customer_id")
    .where("invoices.id", "=", invoiceId)
    .where("number", "is not", null);
  return findPayer(app, app.db.selectFrom("customers").where("customers.id", "=", owner));
}

export async function findPayerByToken(app: App, token: string): Promise<Payer | null> {
  return looksLikeId(token) ? findPayer(app, app.db.selectFrom("customers").where("portal_token", "=", token)) : null;
}
