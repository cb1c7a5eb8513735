import { MINUTE, SECOND } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { type LinkState, linkStateAt, unitsLeft, withVat } from "@/lib/link-price";
import { MAX_TOTAL, MIN_TOTAL, paisa } from "@/lib/money";
import { parseTypedCount } from "@/lib/numbers";
import { check } from "@/lib/parse";
import { email, phone, text, typedRupees } from "@/lib/schemas/fields";
import type { CustomerDetail, PaymentLink } from "@/lib/schemas/link";
import type { Seller } from "@/lib/seller";
import { cleanTyped } from "@/lib/text";
import { availabilityOf } from "@/server/accounts/credentials/queries";
import { SELLER_COLUMNS, sellerOf } from "@/server/accounts/merchants/seller";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import type { App } from "@/server/platform/app";
import { countShopper, type Shopper } from "@/server/platform/http/shopper-limit";
import { inTransaction, TENANT_COLUMNS, type Tenant, tenantOf } from "@/server/platform/tenant";
import { rememberOrder, unpaidOwnOrder } from "./own-order";
import { linkOnSale } from "./queries";

/** A checkout holds its units this long, so a shopper who walks away blocks others only briefly. */
const RESERVATION = 15 * MINUTE;
const ORDER_LIMIT = { perBrowser: 60, perIp: 300, windowMs: 10 * MINUTE };

export interface OpenedLink {
  tenant: Tenant;
  seller: Seller;
  link: PaymentLink;
  state: LinkState;
}

/** Only reads: chat apps open every link that is shared, to show a preview. */
export async function openLink(app: App, id: string): Promise<OpenedLink | null> {
  if (!looksLikeId(id)) return null;
  const row = await app.db
    .selectFrom("payment_links")
    .innerJoin("merchants", "merchants.id", "payment_links.merchant_id")
    .select(["merchant_id", "mode", ...TENANT_COLUMNS, ...SELLER_COLUMNS])
    .where("payment_links.id", "=", id)
    .executeTakeFirst();
  if (!row || !app.settings.modes.includes(row.mode)) return null;
  const tenant = tenantOf(app, row);
  const link = await linkOnSale(tenant, id, await unpaidOwnOrder(tenant, id));
  const canBePaid = !tenant.isSuspended && [...(await availabilityOf(tenant)).values()].includes("on");
  return { tenant, seller: sellerOf(row), link, state: canBePaid ? linkStateAt(link, tenant.now()) : "closed" };
}

type LinkField = CustomerDetail | "amount" | "quantity";
export type Purchase =
  { paymentId: string } | { wrong: LinkField[] } | { refused: Exclude<LinkState, "open"> | "rate_limited" };

const DETAILS = { name: text(200), phone, email, address: text(500) };

function subtotalOf(link: PaymentLink, typed: string, quantity: number): number | null {
  if (link.amount !== null) return link.amount * quantity;
  const chosen = typedRupees.safeParse(typed).data;
  if (chosen === undefined || chosen < (link.min_amount ?? MIN_TOTAL) || chosen > (link.max_amount ?? MAX_TOTAL)) {
    return null;
  }
  const { amount, tax_amount } = withVat(chosen, link);
  return amount + tax_amount > MAX_TOTAL ? null : chosen;
}

async function reserve(tx: Tenant, linkId: string, typed: (name: LinkField) => string): Promise<Purchase> {
  // A payment's lock comes before its link's, as when it settles.
  const replaced = await unpaidOwnOrder(tx, linkId);
  // Under the link's lock, shoppers take turns, so no two get the last one.
  const link = await linkOnSale(tx, linkId, replaced);
  const state = linkStateAt(link, tx.now());
  if (state !== "open") return { refused: state };

  const wrong: LinkField[] = [];
  const quantity = parseTypedCount(cleanTyped(typed("quantity")) || "1") ?? 0;
  if (quantity < 1 || quantity > Math.min(link.max_quantity, unitsLeft(link))) wrong.push("quantity");
  const subtotal = subtotalOf(link, typed("amount"), quantity);
  if (subtotal === null) wrong.push("amount");
  const details: Partial<Record<CustomerDetail, string>> = {};
  for (const name of link.collect) {
    const result = check(DETAILS[name], typed(name));
    if ("value" in result) details[name] = result.value;
    else wrong.push(name);
  }
  if (wrong.length > 0 || subtotal === null) return { wrong };

  const { address, ...customer } = details;
  const input = {
    ...withVat(paisa(subtotal), link),
    description: quantity > 1 ? `${link.name} × ${quantity}` : link.name,
    customer,
    metadata: address ? { address } : undefined,
    expires_in: link.stock === null ? undefined : RESERVATION / SECOND,
  };
  const { id } = await createPayment(tx, input, { payment_link_id: link.id, quantity });
  if (replaced) await changePayment(tx, replaced, { type: "cancel" });
  if (input.expires_in) await rememberOrder(link.id, id, input.expires_in);
  return { paymentId: id };
}

/** Opens a checkout from a link's form. The price is the stored one, whatever the form says. */
export async function buy({ tenant, link, state }: OpenedLink, form: FormData, shopper: Shopper): Promise<Purchase> {
  if (state === "closed") return { refused: state };
  const { exceeded } = await countShopper(tenant, shopper, { bucket: `link:${link.id}`, ...ORDER_LIMIT });
  if (exceeded) return { refused: "rate_limited" };
  try {
    return await inTransaction(tenant, (tx) => reserve(tx, link.id, (name) => String(form.get(name) ?? "")));
  } catch (error) {
    if (error instanceof AppError && error.code === "rate_limited") return { refused: "rate_limited" };
    throw error;
  }
}
