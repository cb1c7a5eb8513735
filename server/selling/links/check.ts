import { invalid } from "@/lib/errors";
import { unitPrices, withVat } from "@/lib/link-price";
import { MIN_TOTAL, paisa } from "@/lib/money";
import type { LinkInput } from "@/lib/schemas/link";
import { assertTotalInRange } from "@/server/money/payments/create";
import type { LinkRow } from "./queries";

export type LinkFields = Pick<LinkRow, keyof LinkInput>;

/** Names that differ only in case are one name to a shopper. */
export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function assertDistinct<Field extends string>(list: string, items: Record<Field, string>[], field: Field): void {
  const values = items.map((item) => item[field]);
  const index = values.findIndex((value, at) => values.slice(0, at).some((other) => isSameName(other, value)));
  const param = `${list}.${index}.${field}`;
  if (index >= 0) throw invalid(param, `${param} is the same as an earlier one.`);
}

function assertVariantsPriced({ amount, variants }: LinkFields): void {
  const isFixed = amount === null && variants.some((variant) => variant.amount !== null);
  for (const [index, variant] of variants.entries()) {
    const param = `variants.${index}.amount`;
    if (variant.amount === null && isFixed) throw invalid(param, `${param} is required, unless the link has a price.`);
    if (variant.amount !== null && variant.amount < MIN_TOTAL)
      throw invalid(param, `${param} must be at least Rs 1 (100 paisa).`);
  }
}

/** Checks a link's fields against one another. */
export function assertCoherent(link: LinkFields): void {
  const { min_amount, max_amount, max_quantity, variants, delivery_options, custom_fields } = link;
  if (link.vat_included && !link.vat) throw invalid("vat_included", "vat_included needs vat to be true.");
  assertDistinct("variants", variants, "name");
  assertDistinct("variants", variants, "id");
  assertDistinct("delivery_options", delivery_options, "name");
  assertDistinct("custom_fields", custom_fields, "key");
  assertVariantsPriced(link);

  const prices = unitPrices(link);
  for (const name of ["amount", "min_amount", "max_amount"] as const) {
    const value = link[name];
    if (value !== null && value < MIN_TOTAL) throw invalid(name, `${name} must be at least Rs 1 (100 paisa).`);
    if (value !== null && prices.length > 0 && name !== "amount")
      throw invalid(name, `${name} is only for a link without a fixed price.`);
  }
  if (min_amount !== null && max_amount !== null && min_amount > max_amount)
    throw invalid("max_amount", "max_amount is below the minimum.");
  if (prices.length === 0 && max_quantity > 1)
    throw invalid("max_quantity", "max_quantity above 1 needs a fixed price.");
  if (prices.length === 0) return;
  const most = withVat(paisa(Math.max(...prices) * max_quantity), link);
  const delivery = Math.max(0, ...delivery_options.map(({ amount }) => amount));
  assertTotalInRange(paisa(most.amount + most.tax_amount + delivery));
}
