// A message to a shopper has one short link. It leads to their page, and lets them stop such messages.

import { randomText } from "@/lib/ids";
import type { Language } from "@/lib/language/language";
import type { Locale } from "@/lib/locale";
import type { Content } from "@/lib/messages/content";
import { smsNumberOf } from "@/lib/messages/sms";
import { shortLinkPath } from "@/lib/paths";
import type { ShopperMessage, TO_SHOPPERS } from "@/lib/schemas/message";
import type { Seller } from "@/lib/seller";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import { NOT_A_MOBILE } from "@/server/notices/channels/sms";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import { owner } from "@/server/platform/db/scoped";
import { inTransaction, TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";
import { hasAccount, NO_ACCOUNT } from "./accounts";
import { block, blocksOn, STOPPED, unblock } from "./blocks";
import { type Destination, type Draft, queueMessage } from "./queue";

/** 71 bits: too many to guess, and few enough for an SMS. */
export const CODE_LENGTH = 12;
const CODE = new RegExp(`^[A-Za-z0-9]{${CODE_LENGTH}}$`);

export interface ShopperDraft extends Pick<Draft, "paymentIds" | "asksFor" | "onceKey"> {
  purpose: (typeof TO_SHOPPERS)[number];
  email: string | null;
  phone: string | null;
  /** The page on this site that the message leads to. */
  path: string;
  t: Language;
  write(url: string): Content;
}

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

/** By email if there is one, else by SMS. */
export function destinationOf({ email, phone }: Pick<ShopperDraft, "email" | "phone">): Destination | null {
  const address = email ?? phone;
  return address ? { channel: email ? "email" : "sms", address } : null;
}

export async function obstacleTo(tx: Tenant, to: Destination): Promise<string | undefined> {
  if (to.channel === "sms" && !smsNumberOf(to.address)) return NOT_A_MOBILE;
  if (to.channel === "sms" && tx.mode === "live" && !(await hasAccount(tx, "sms"))) return NO_ACCOUNT;
  return (await blocksOn(tx, to)).includes("stopped") ? STOPPED : undefined;
}

/** One that cannot go is logged with the reason. */
export async function tellShopper(tx: Tenant, { email, phone, path, t, write, ...draft }: ShopperDraft): Promise<void> {
  const to = destinationOf({ email, phone });
  if (!to) return;
  const code = randomText(CODE_LENGTH);
  await tx.db
    .insertInto("private.short_links")
    .values({ code, ...owner(tx), path, locale: t.locale, channel: to.channel, address: to.address })
    .execute();
  const { url } = tx.app.settings;
  const stop = { label: t("Stop these messages"), url: `${url}${shortLinkPath(code)}/stop` };
  const content = { ...write(url + (email ? inLanguage(path, t.locale) : shortLinkPath(code))), stop };
  // A member who could read the code could undo a shopper's stop. In test mode, they are the shopper.
  const secret = tx.mode === "live" ? code : undefined;
  await queueMessage(tx, { ...draft, to, content, secret, obstacle: await obstacleTo(tx, to) });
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

export function chooseShopperMessages(tenant: Tenant, chosen: ShopperMessage[]): Promise<void> {
  const shopper_messages = [...new Set(chosen)];
  return inTransaction(tenant, async (tx) => {
    await tx.db.updateTable("merchants").set({ shopper_messages }).where("id", "=", tx.merchantId).execute();
    await audit(tx, "business.changed", `Messages to customers: ${shopper_messages.join(", ") || "none"}`);
  });
}
