import { type Paisa, paisa } from "./money";
import type { PaymentLink } from "./schemas/link";

const VAT_PERCENT = 13;

/** Splits what the shopper chose into price and VAT. Inside an inclusive price, VAT is 13/113. */
export function withVat(
  subtotal: Paisa,
  { vat, vat_included }: Pick<PaymentLink, "vat" | "vat_included">,
): { amount: Paisa; tax_amount: Paisa } {
  const tax = vat ? Math.round((subtotal * VAT_PERCENT) / (vat_included ? 100 + VAT_PERCENT : 100)) : 0;
  return { amount: paisa(vat_included ? subtotal - tax : subtotal), tax_amount: paisa(tax) };
}

export type LinkState = "open" | "closed" | "sold_out" | "all_reserved";

/** How many a shopper could take now. */
export function unitsLeft({ stock, sold, reserved }: PaymentLink): number {
  return stock === null ? Number.POSITIVE_INFINITY : Math.max(0, stock - sold - reserved);
}

export function linkStateAt(link: PaymentLink, now: Date): LinkState {
  if (!link.active || (link.expires_at && new Date(link.expires_at) <= now)) return "closed";
  if (link.stock !== null && link.sold >= link.stock) return "sold_out";
  return unitsLeft(link) === 0 ? "all_reserved" : "open";
}
