import { MINUTE, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { hasStock, type LinkState, linkStateAt } from "@/lib/link-price";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import type { Seller } from "@/lib/seller";
import { hasProvider } from "@/server/accounts/credentials/queries";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import type { App } from "@/server/platform/app";
import { countShopper, type Shopper } from "@/server/platform/http/shopper-limit";
import { inTransaction, TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";
import { findOrder, rememberedOrderId, rememberOrder, replaceableOrder } from "./own-order";
import { linkOnSale } from "./queries";
import { type LinkField, readOrder } from "./read-order";

/** A checkout holds its units this long, so a shopper who walks away blocks others only briefly. */
const RESERVATION = 15 * MINUTE;
const ORDER_LIMIT = { perBrowser: 60, perIp: 300, windowMs: 10 * MINUTE };

export interface OpenedLink {
  tenant: Tenant;
  seller: Seller;
  link: PaymentLink;
  state: LinkState;
  /** This browser's last order from the link. */
  ownOrder: Payment | null;
  /** Whether they have come to change it, and it is still unpaid. */
  isChanging: boolean;
}

/** Only reads: chat apps open every link that is shared, to show a preview. */
export async function openLink(app: App, id: string, changedOrderId?: string): Promise<OpenedLink | null> {
  if (!looksLikeId(id)) return null;
  const row = await app.db
    .selectFrom("payment_links")
    .innerJoin("merchants", "merchants.id", "payment_links.merchant_id")
    .select(["merchant_id", "mode", ...TENANT_COLUMNS, ...SELLER_COLUMNS])
    .where("payment_links.id", "=", id)
    .executeTakeFirst();
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
  // Never the order that the URL names, because a URL gets shared.
  const ownOrder = await findOrder(tenant, id, await rememberedOrderId());
  const replaceable = await replaceableOrder(tenant, id, ownOrder?.id);
  const link = await linkOnSale(tenant, id, replaceable);
  const canBePaid = !tenant.isSuspended && (await hasProvider(tenant));
  const state = canBePaid ? linkStateAt(link, tenant.now()) : "closed";
  return {
    tenant,
    seller: sellerOf(row),
    link,
    state,
    ownOrder,
    isChanging: replaceable !== undefined && replaceable === changedOrderId,
  };
}

export type Purchase =
  { paymentId: string } | { wrong: LinkField[] } | { refused: Exclude<LinkState, "open"> | "rate_limited" };

async function reserve(tx: Tenant, opened: OpenedLink, form: FormData): Promise<Purchase> {
  const { ownOrder, isChanging } = opened;
  const linkId = opened.link.id;
  const changedId = String(form.get("change") ?? "");
  // A payment's lock comes before its link's, as when it settles.
  const replaced = isChanging || hasStock(opened.link) ? await replaceableOrder(tx, linkId, ownOrder?.id) : undefined;
  // It was paid while the form was open. Its checkout says so, and a second order would be paid as well.
  if (ownOrder?.id === changedId && !replaced && !["expired", "canceled"].includes(ownOrder.status))
    return { paymentId: changedId };
  // Under the link's lock, shoppers take turns, so no two get the last one.
  const link = await linkOnSale(tx, linkId, replaced);
  const state = linkStateAt(link, tx.now());
  if (state !== "open") return { refused: state };

  const order = readOrder(link, form);
  if ("wrong" in order) return order;
  const expires_in = hasStock(link) ? RESERVATION / SECOND : undefined;
  const { id } = await createPayment(tx, { ...order.input, expires_in }, order.fromLink);
  if (replaced) await changePayment(tx, replaced, { type: "cancel" });
  await rememberOrder(linkId, id);
  return { paymentId: id };
}

/** Opens a checkout from a link's form. The price is the stored one, whatever the form says. */
export async function buy(opened: OpenedLink, form: FormData, shopper: Shopper): Promise<Purchase> {
  const { tenant, link, state } = opened;
  if (state === "closed") return { refused: state };
  const { exceeded } = await countShopper(tenant, shopper, { bucket: `link:${link.id}`, ...ORDER_LIMIT });
  if (exceeded) return { refused: "rate_limited" };
  try {
    return await inTransaction(tenant, (tx) => reserve(tx, opened, form));
  } catch (error) {
    if (error instanceof AppError && error.code === "rate_limited") return { refused: "rate_limited" };
    throw error;
  }
}
