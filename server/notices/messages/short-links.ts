// A message to a shopper has one short link. It leads to their page, and lets them stop such messages.

import { randomText } from "@/lib/ids";
import type { Locale } from "@/lib/locale";
import type { Seller } from "@/lib/seller";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import type { App } from "@/server/platform/app";
import { owner } from "@/server/platform/db/scoped";
import { TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";
import { block, blocksOn, unblock } from "./blocks";
import type { Destination } from "./queue";

/** 71 bits: too many to guess, and few enough for an SMS. */
export const CODE_LENGTH = 12;
const CODE = new RegExp(`^[A-Za-z0-9]{${CODE_LENGTH}}$`);

export interface ShortLink {
  tenant: Tenant;
  seller: Seller;
  path: string;
  locale: Locale;
  to: Destination;
}

/** English is also the fallback when no language is known, so an English link leaves the choice to the browser. */
export function inLanguage(path: string, locale: Locale): string {
  return locale === "en" ? path : `${path}${path.includes("?") ? "&" : "?"}lang=${locale}`;
}

/** Returns its code. */
export async function createShortLink(
  tx: Tenant,
  { path, locale, to }: Pick<ShortLink, "path" | "locale" | "to">,
): Promise<string> {
  const code = randomText(CODE_LENGTH);
  await tx.db
    .insertInto("private.short_links")
    .values({ code, ...owner(tx), path, locale, channel: to.channel, address: to.address })
    .execute();
  return code;
}

export async function openShortLink(app: App, code: string): Promise<ShortLink | null> {
  if (!CODE.test(code)) return null;
  const row = await app.db
    .selectFrom("private.short_links as link")
    .innerJoin("merchants", "merchants.id", "link.merchant_id")
    .select(["merchant_id", "mode", "path", "link.locale", "channel", "link.address as to", ...TENANT_COLUMNS])
    .select(SELLER_COLUMNS.map((column) => (column === "address" ? "merchants.address" : column)))
    .where("code", "=", code)
    .executeTakeFirst();
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  return {
    tenant: tenantOf(app, row),
    seller: sellerOf(row),
    path: row.path,
    locale: row.locale,
    to: { channel: row.channel, address: row.to },
  };
}

export async function hasStopped({ tenant, to }: ShortLink): Promise<boolean> {
  return (await blocksOn(tenant, to)).includes("stopped");
}

/** For this business alone. */
export function setStopped({ tenant, to }: ShortLink, isStopped: boolean): Promise<void> {
  return isStopped ? block(tenant, to, "stopped", null) : unblock(tenant, to, "stopped");
}
