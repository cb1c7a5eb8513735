import type { Language } from "@/lib/language/language";
import { unitPrices } from "@/lib/link-price";
import { paisa } from "@/lib/money";
import type { PaymentLink } from "@/lib/schemas/link";

/** The price of one, or the lowest where variants differ. Null where the shopper types an amount. */
export function priceOf(t: Language, link: PaymentLink): string | null {
  const prices = unitPrices(link);
  if (prices.length === 0) return null;
  const price = t.money(paisa(Math.min(...prices)));
  return new Set(prices).size > 1 ? t("From {price}", { price }) : price;
}

export function vatNote(t: Language, { vat, vat_included }: PaymentLink): string | null {
  if (!vat) return null;
  return vat_included ? t("including 13% VAT") : t("plus 13% VAT");
}

export function priceLine(t: Language, link: PaymentLink): string | null {
  const price = priceOf(t, link);
  return price && [price, vatNote(t, link)].filter(Boolean).join(" ");
}
