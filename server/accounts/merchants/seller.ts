import type { Selectable } from "kysely";
import type { Seller } from "@/lib/seller";
import type { Merchants } from "@/server/platform/db/generated";
import type { Tenant } from "@/server/platform/tenant";

/** What a query that joins `merchants` selects to show the seller. */
export const SELLER_COLUMNS = [
  "merchants.name",
  "brand_color",
  "pan",
  "contact_phone",
  "contact_email",
  "address",
  "logo_version",
] as const;

type SellerRow = Pick<Selectable<Merchants>, "name" | Exclude<(typeof SELLER_COLUMNS)[number], "merchants.name">> & {
  merchant_id: string;
};

export function sellerOf(row: SellerRow): Seller {
  return {
    name: row.name,
    logoUrl: row.logo_version && `/pay/logo/${row.merchant_id}?v=${row.logo_version}`,
    color: row.brand_color,
    pan: row.pan,
    phone: row.contact_phone,
    email: row.contact_email,
    address: row.address,
  };
}

export async function readSeller({ db, merchantId }: Tenant): Promise<Seller> {
  const query = db
    .selectFrom("merchants")
    .select(["id as merchant_id", ...SELLER_COLUMNS])
    .where("id", "=", merchantId);
  return sellerOf(await query.executeTakeFirstOrThrow());
}
