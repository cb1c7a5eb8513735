import { type Amounts, type Paisa, paisa } from "./money";
import type { PaymentLink, StoredVariant, Variant } from "./schemas/link";

const VAT_PERCENT = 13;

/** Splits what the shopper chose into price and VAT. Inside an inclusive price, VAT is 13/113. */
export function withVat(
  subtotal: Paisa,
  { vat, vat_included }: Pick<PaymentLink, "vat" | "vat_included">,
): { amount: Paisa; tax_amount: Paisa } {
  const tax = vat ? Math.round((subtotal * VAT_PERCENT) / (vat_included ? 100 + VAT_PERCENT : 100)) : 0;
  return { amount: paisa(vat_included ? subtotal - tax : subtotal), tax_amount: paisa(tax) };
}

/** Whether a tax is 13 % of the price, with or without the service charge, to the nearest paisa. */
export function isVat({ price, service, tax }: Pick<Amounts, "price" | "service" | "tax">): boolean {
  return tax > 0 && [price, price + service].some((base) => Math.abs(tax * 100 - base * VAT_PERCENT) < 100);
}

type Priced = Pick<PaymentLink, "amount"> & { variants: Pick<StoredVariant, "amount">[] };

/** What one unit can cost: a price for each variant, or the link's own. Empty where the shopper types an amount. */
export function unitPrices({ amount, variants }: Priced): Paisa[] {
  const prices = variants.length > 0 ? variants.map((variant) => variant.amount ?? amount) : [amount];
  return prices.filter((price) => price !== null);
}

export function hasStock(link: Pick<PaymentLink, "stock"> & { variants: StoredVariant[] }): boolean {
  return [link, ...link.variants].some(({ stock }) => stock !== null);
}

export type LinkState = "open" | "closed" | "sold_out" | "all_reserved";

type Counted = Pick<Variant, "stock" | "sold" | "reserved">;

function leftOf({ stock, sold, reserved }: Counted): number {
  return stock === null ? Number.POSITIVE_INFINITY : Math.max(0, stock - sold - reserved);
}

/** How many a shopper could take now: of one variant, or of all together. */
export function unitsLeft(link: PaymentLink, variant?: Variant): number {
  const variants = variant ? [variant] : link.variants;
  const inVariants = variants.reduce((total, one) => total + leftOf(one), 0);
  return variants.length > 0 ? Math.min(leftOf(link), inVariants) : leftOf(link);
}

/** What is not sold out may still be all in other shoppers' checkouts, and may come back. */
export function isSoldOut({ stock, sold }: Counted): boolean {
  return stock !== null && sold >= stock;
}

export function linkStateAt(link: PaymentLink, now: Date): LinkState {
  if (!link.active || (link.expires_at && new Date(link.expires_at) <= now)) return "closed";
  if (isSoldOut(link) || (link.variants.length > 0 && link.variants.every(isSoldOut))) return "sold_out";
  return unitsLeft(link) === 0 ? "all_reserved" : "open";
}
