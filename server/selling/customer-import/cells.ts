// Each reads one cell that is not empty, and undoes what spreadsheets do to such a value.
import type { z } from "zod";
import type { ListedCustomer } from "@/lib/customer-import";
import type { Fault, ListChoices } from "@/lib/customer-list";
import { formatRupees, MAX_TOTAL, type Paisa, paisa, parseTypedRupees } from "@/lib/money";
import { compactNumber, ungroup } from "@/lib/numbers";
import { check } from "@/lib/parse";
import { normalizePhone } from "@/lib/phone";
import { email, phone, text } from "@/lib/schemas/fields";
import { toAsciiDigits } from "@/lib/text";

export type Reading<T> = { value: T } | Omit<Fault, "field">;

const [LONG_TEXT, SHORT_TEXT] = [text(200), text(100)];
/** What stands for Nepali letters in a file that was saved in a Western code page, or opened in one. */
const GARBLED = /\?\?|\uFFFD|à[¤¥]|Ã[\u0080-¿]/;
const FORMULA = /^(?:#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$|=[A-Z$]+[\d($])/;
const EXPONENT = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/i;
const PERCENT = /%|percent|प्रतिशत/i;
const RUPEES = /\bn?rs|npr|amount|amt|रकम|र[ुू]/i;
/** A larger bare number cannot be a percentage. */
const HUNDRED_RUPEES = paisa(10_000);

const LOST_DIGITS = {
  complaint: "has lost digits, because Excel shortened it. Use the .xlsx file, or type the number again",
};

function checked<T>(schema: z.ZodType<T>, cell: string): Reading<T> {
  const result = check(schema, cell);
  return "value" in result ? result : { complaint: result.problems[0]?.complaint ?? "is not valid" };
}

/** The digits of what a program wrote as a number: 12.0 or 9.841234567E+09. Null if some are gone. */
function wholeDigits(cell: string): string | null {
  const plain = toAsciiDigits(cell);
  const [, first, rest = "", exponent] = EXPONENT.exec(plain) ?? [];
  if (first) return rest.length === Number(exponent) ? first + rest : null;
  return plain.replace(/^(\d+)\.0$/, "$1");
}

function readWords(schema: z.ZodString, cell: string): Reading<string> {
  if (GARBLED.test(cell))
    return { complaint: "has lost its letters. Go back to the first file, and save it as .xlsx or as CSV UTF-8" };
  if (FORMULA.test(cell)) return { complaint: "is a formula that has no value" };
  return checked(schema, cell.normalize());
}

export const readName = (cell: string): Reading<string> => readWords(LONG_TEXT, cell);
export const readLabel = (cell: string): Reading<string> => readWords(SHORT_TEXT, cell);
export const readEmail = (cell: string): Reading<string> => checked(email, cell.replace(/^mailto:/i, ""));

export function readReference(cell: string): Reading<string> {
  const digits = wholeDigits(cell);
  return digits === null ? LOST_DIGITS : readLabel(digits);
}

/** Of two numbers in one cell, the first. */
export function readPhone(cell: string): Reading<string> {
  const digits = wholeDigits(cell);
  if (digits === null) return LOST_DIGITS;
  // As a number, a landline has lost its zero. Eight digits that start with 9 may be a mobile that is cut short.
  const whole = (ungroup(digits) ?? digits).replace(/\.00$/, "").replace(/^[1-8]\d{7}$/, "0$&");
  const number = normalizePhone(whole) ?? normalizePhone(whole.split(/[/,;]|(?<=\d{10}) (?=\d{10})/)[0] ?? "");
  return number ? { value: number } : checked(phone, whole);
}

/** Null for zero. */
export function readRupees(cell: string): Reading<Paisa | null> {
  if (/^\D{0,5}[-−(]\D{0,5}\d[\d,.]*\)?$/.test(compactNumber(cell))) return { complaint: "must not be negative" };
  const result = parseTypedRupees(cell);
  if ("complaint" in result) return result;
  if (result.amount > MAX_TOTAL) return { complaint: `must be at most ${formatRupees(MAX_TOTAL)}` };
  return { value: result.amount || null };
}

function unitIn(words: string): ListChoices["discount_unit"] {
  if (PERCENT.test(words) === RUPEES.test(words)) return undefined;
  return PERCENT.test(words) ? "percent" : "rupees";
}

/** Its unit is the cell's own, else the one chosen, else its heading's. */
export function readDiscount(
  cell: string,
  heading: string,
  chosen: ListChoices["discount_unit"],
): Reading<ListedCustomer["discount"]> {
  const reading = readRupees(cell.replace(PERCENT, ""));
  if (!("value" in reading)) return { complaint: "must be a percentage like 10%, or an amount like Rs 500" };
  const { value } = reading;
  if (value === null) return { value };
  const unit = unitIn(cell) ?? chosen ?? unitIn(heading) ?? (value > HUNDRED_RUPEES ? "rupees" : undefined);
  if (unit === "rupees") return { value: { amount: value } };
  if (!unit) return { complaint: "can be a percentage or rupees. Write 10% or Rs 10", mendedBy: "discount_unit" };
  return value > HUNDRED_RUPEES ? { complaint: "must be at most 100%" } : { value: { percent: value / 100 } };
}
