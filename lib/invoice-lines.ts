// The arithmetic of an invoice. Each sum is rounded once, and its parts are made to add up to it.
import { invalid } from "./errors";
import { formatRupees, MAX_TOTAL, type Paisa, paisa, percentOf } from "./money";
import type { InvoiceLine, LineInput } from "./schemas/invoice";

export interface Priced {
  lines: InvoiceLine[];
  tax_amount: Paisa;
  total_amount: Paisa;
}

/** VAT is worked out on the sum of the lines at each rate, and a line takes what it adds to that. */
export function priceLines(inputs: (LineInput & { discount?: Paisa })[]): Priced {
  const netByRate = new Map<number, number>();
  const lines = inputs.map(({ description, amount, ...rest }): InvoiceLine => {
    const [quantity, vat_rate, discount] = [rest.quantity ?? 1, rest.vat_rate ?? 0, rest.discount ?? paisa(0)];
    const net = amount * quantity - discount;
    if (net > MAX_TOTAL) throw tooLarge();
    const before = netByRate.get(vat_rate) ?? 0;
    netByRate.set(vat_rate, before + net);
    const tax_amount = paisa(percentOf(before + net, vat_rate) - percentOf(before, vat_rate));
    return { description, amount, quantity, discount, vat_rate, tax_amount, total_amount: paisa(net + tax_amount) };
  });
  const sumOf = (name: "tax_amount" | "total_amount"): Paisa => paisa(lines.reduce((sum, one) => sum + one[name], 0));
  if (sumOf("total_amount") > MAX_TOTAL) throw tooLarge();
  return { lines, tax_amount: sumOf("tax_amount"), total_amount: sumOf("total_amount") };
}

function tooLarge(): Error {
  return invalid("lines", `lines must come to at most ${formatRupees(MAX_TOTAL)}.`);
}
