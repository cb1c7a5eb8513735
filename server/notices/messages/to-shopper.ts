import type { Language } from "@/lib/language/language";
import type { Content } from "@/lib/messages/content";
import { smsNumberOf } from "@/lib/messages/sms";
import { shortLinkPath } from "@/lib/paths";
import type { ShopperMessage, TO_SHOPPERS } from "@/lib/schemas/message";
import { NOT_A_MOBILE } from "@/server/notices/channels/sms";
import { audit } from "@/server/platform/audit/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { hasAccount, NO_ACCOUNT } from "./accounts";
import { blocksOn, STOPPED } from "./blocks";
import { type Destination, type Draft, queueMessage } from "./queue";
import { createShortLink, inLanguage } from "./short-links";

export interface ShopperDraft extends Pick<Draft, "paymentIds" | "asksFor" | "onceKey"> {
  purpose: (typeof TO_SHOPPERS)[number];
  email: string | null;
  phone: string | null;
  /** The page on this site that the message leads to. */
  path: string;
  t: Language;
  write(url: string): Content;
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
  const code = await createShortLink(tx, { path, locale: t.locale, to });
  const { url } = tx.app.settings;
  const stop = { label: t("Stop these messages"), url: `${url}${shortLinkPath(code)}/stop` };
  const content = { ...write(url + (email ? inLanguage(path, t.locale) : shortLinkPath(code))), stop };
  // A member who could read the code could undo a shopper's stop. In test mode, they are the shopper.
  const secret = tx.mode === "live" ? code : undefined;
  await queueMessage(tx, { ...draft, to, content, secret, obstacle: await obstacleTo(tx, to) });
}

export function chooseShopperMessages(tenant: Tenant, chosen: ShopperMessage[]): Promise<void> {
  const shopper_messages = [...new Set(chosen)];
  return inTransaction(tenant, async (tx) => {
    await tx.db.updateTable("merchants").set({ shopper_messages }).where("id", "=", tx.merchantId).execute();
    await audit(tx, "business.changed", `Messages to customers: ${shopper_messages.join(", ") || "none"}`);
  });
}
