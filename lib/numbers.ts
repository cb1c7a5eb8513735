// Reads numbers, from people and from programs. What could mean two numbers gets a complaint, never a guess.
import { toAsciiDigits } from "./text";

/** In thousands or in lakhs. */
const GROUPED = /^(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d{2})*,\d{3})$/;
/** A double holds every whole number of this many digits. */
const SAFE_DIGITS = 15;
/** The most digits with which any language prints a double. */
const PRINTED_DIGITS = 17;

/** Typed text with plain digits and no spaces. A space between digits groups them, and so becomes a comma. */
export function compactNumber(typed: string): string {
  // Normalising would make 5² into 52.
  return toAsciiDigits(typed.replace(/\p{No}/gu, "?"))
    .replace(/\s+/g, " ")
    .replace(/(\d) (?=\d)/g, "$1,")
    .replaceAll(" ", "");
}

/** Whole digits without their commas. Null if a comma stands where it might be a decimal point. */
export function ungroup(whole: string): string | null {
  return whole.includes(",") && !GROUPED.test(whole) ? null : whole.replaceAll(",", "");
}

/** A whole number as people type it, or null. */
export function parseTypedCount(typed: string): number | null {
  const digits = ungroup(compactNumber(typed));
  return digits && /^\d+$/.test(digits) && digits.length <= SAFE_DIGITS ? Number(digits) : null;
}

function significantDigits(literal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(literal.replace(/e.*|\D/gi, ""))?.[0] ?? "";
}

/** Whether a JSON number is still the same number once it has been read and written again. */
export function survivesReading(literal: string): boolean {
  const value = Number(literal);
  if (!Number.isFinite(value)) return false;
  const digits = significantDigits(literal);
  if (digits === significantDigits(String(value))) return true;
  // C and older PHP print 0.1 as 0.10000000000000001, and mean the same double.
  const mayBePrintedLonger = !Number.isInteger(value) && digits.length <= PRINTED_DIGITS;
  return mayBePrintedLonger && digits === significantDigits(value.toPrecision(digits.length));
}

export function toDevanagariDigits(text: string): string {
  return text.replace(/\d/g, (digit) => "०१२३४५६७८९".charAt(Number(digit)));
}
