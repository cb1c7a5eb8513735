import { compactNumber, ungroup } from "./numbers";

declare const unit: unique symbol;
/** A whole number of paisa. A rupee is 100. */
export type Paisa = number & { readonly [unit]: "paisa" };

export function paisa(value: number): Paisa {
  if (!Number.isSafeInteger(value)) throw new RangeError(`${value} is not a whole number of paisa`);
  return value as Paisa;
}

export function sum<Item>(items: Item[], amountOf: (item: Item) => number): Paisa {
  return paisa(items.reduce((total, item) => total + amountOf(item), 0));
}

export type Amounts = Record<"price" | "tax" | "service" | "delivery" | "total", Paisa>;

export const MIN_TOTAL = paisa(100);
/** Rs 10 crore. */
export const MAX_TOTAL = paisa(10_000_000_000);

const grouped = new Intl.NumberFormat("en-IN", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** "Rs 1,23,456.50". `en-IN` groups in lakhs; `en-NP` does not. */
export function formatRupees(amount: Paisa): string {
  return `Rs ${grouped.format(amount / 100)}`;
}

/** "1130" or "1130.50": the plain decimal that providers take. */
export function toDecimalRupees(amount: Paisa): string {
  const fraction = amount % 100;
  const rupees = (amount - fraction) / 100;
  return fraction === 0 ? String(rupees) : `${rupees}.${String(fraction).padStart(2, "0")}`;
}

/** "1130.00". */
export function toFixedRupees(amount: Paisa): string {
  return amount % 100 === 0 ? `${toDecimalRupees(amount)}.00` : toDecimalRupees(amount);
}

/** Reads a plain decimal such as "1130.5" without passing through a float. Null if it is not whole paisa. */
export function fromDecimalRupees(text: string): Paisa | null {
  // Java, which the providers run, prints a crore and above as 1.0E7.
  const plain = /^\d\.\d+E\d$/.test(text) ? String(Number(text)) : text;
  const match = /^(\d{1,12})(?:\.(\d{1,2})0*)?$/.exec(plain);
  return match ? paisa(Number(match[1]) * 100 + Number((match[2] ?? "").padEnd(2, "0"))) : null;
}

const BEFORE_AMOUNT = /^(?:n?rs|npr|(?:ने\.?)?र[ुू])[.:]?/i;
/** "/-" and its kin close an amount, as on a cheque. A word for rupees and one for "only" may follow. */
const AFTER_AMOUNT = /(?:[/।|.][-–—=]|=\/?-?)?(?:n?rs\.?|npr|rupees?|र[ुू](?:पैयाँ?)?\.?)?(?:only|मात्र)?$/i;

/** Reads rupees as people type them. */
export function parseTypedRupees(typed: string): { amount: Paisa } | { complaint: string } {
  // The point may close "Rs", or begin the paisa.
  if (/^\s*[^\d\s.]+\s+\.\p{Nd}/u.test(typed))
    return { complaint: "has a point in an unclear place; write 50 or 0.50" };
  const text = compactNumber(typed).replace(BEFORE_AMOUNT, "").replace(AFTER_AMOUNT, "");
  // Nepali writes a danda between rupees and paisa.
  const match = /^([\d,]*)(?:[.।](\d*))?$/.exec(text);
  if (!match || !/\d/.test(text)) return { complaint: "must be an amount in rupees, like 1,500 or 99.50" };
  const [, typedWhole = "", fraction = ""] = match;
  const whole = ungroup(typedWhole);
  if (whole === null) {
    return { complaint: "has a comma or a space in an unclear place; use a point for paisa, like 1.50" };
  }
  if (fraction.length > 2) return { complaint: "can have at most two decimal places" };
  const amount = fromDecimalRupees(`${whole || 0}.${fraction || 0}`);
  return amount === null ? { complaint: "is too large" } : { amount };
}

/** `amount * part / whole`, with half a paisa rounded up. The product can be too large for a float. */
export function shareOf(amount: number, part: number, whole: number): Paisa {
  if (whole === 0) return paisa(0);
  return paisa(Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole))));
}

export function percentOf(amount: number, percent: number): Paisa {
  return shareOf(amount, Math.round(percent * 100), 10_000);
}
