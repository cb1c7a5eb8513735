// Reads one cell. What could mean two things gets a complaint, never a guess.
import { fromDecimalRupees, type Paisa, paisa, parseTypedRupees } from "@/lib/money";
import { ungroup } from "@/lib/numbers";
import { excerpt, toAsciiDigits } from "@/lib/text";

export type Complaint = { complaint: string };

const MAX_CELL_LENGTH = 100;
const EMPTY = /^(?:\p{Pd}*|n\/a|null)$/iu;

export const isEmpty = (cell: string): boolean => EMPTY.test(cell);

/** Without case or punctuation, so that "User canceled" is "USER_CANCELED". */
export function wordOf(cell: string): string {
  return toAsciiDigits(cell.slice(0, MAX_CELL_LENGTH))
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");
}

const MINUS = /^([^\d.]*\.?\s*)[\u2212\p{Pd}]|(?<=\d)\s*-$|^([^\d(]*)\((.*)\)$|\s*dr\.?$|^dr\.?/iu;
const PLUS = /^\+|\s*cr\.?$|^cr\.?/i;

/** Money out, by its sign, brackets or "Dr", is below zero. With `rounds`, half a paisa and more counts as one. */
export function readMoney(cell: string, rounds = false): { amount: Paisa } | Complaint {
  const text = toAsciiDigits(excerpt(cell, MAX_CELL_LENGTH));
  const unsigned = text.replace(MINUS, "$1$2$3").replace(PLUS, "");
  const sign = MINUS.test(text) ? -1 : 1;
  const exact = fromDecimalRupees(unsigned);
  if (exact !== null) return { amount: paisa(sign * exact || 0) };
  const beyond = /(?<=\d\.\d\d)\d+/.exec(unsigned)?.[0] ?? "";
  const typed = parseTypedRupees(rounds || Number(beyond) === 0 ? unsigned.replace(/(?<=\d\.\d\d)\d+/, "") : unsigned);
  return "complaint" in typed ? typed : { amount: paisa(sign * (typed.amount + Number(/^[5-9]/.test(beyond))) || 0) };
}

/** `1234E56` is one of eSewa's codes. Excel's notation has a point or a sign. */
export function readReference(cell: string): { reference: string | null } | Complaint {
  if (isEmpty(cell)) return { reference: null };
  if (cell.length > MAX_CELL_LENGTH) return { complaint: "is too long for a reference" };
  const text = toAsciiDigits(excerpt(cell, MAX_CELL_LENGTH));
  if (/^\d+(?:[.,]\d+E[+-]?|E[+-])\d+$/i.test(text)) {
    return {
      complaint:
        "has lost digits, because Excel took it for a number. Download the file again, and do not save it in Excel",
    };
  }
  const number = /^([\d,]+)(?:\.0+)?$/.exec(text)?.[1];
  return { reference: (number && ungroup(number)) || text || null };
}

/** A refunded payment did move. "Reversed" and "refund" are absent: each can name the payment, or its undoing. */
const MOVED =
  /^(?:completed?|success(?:ful)?|succeeded|paid|settled|confirmed|captured|credited|(?:partially|partly|fully)?refunded|(?:full|partial)refund|सफल|सम्पन्न|पूरा|भुक्तानीभयो)$/;
const NOT_MOVED =
  /^(?:fail(?:ed|ure)?|unsuccessful|(?:user)?cancell?ed|pending|initiated|processing|expired|timed?out|declined|rejected|unpaid|incomplete|notfound|ambig[ui]ous|असफल|रद्द|पर्खाइमा|म्यादसकियो)$/;

/** Null for a word that we do not know. */
export function hasMoved(status: string): boolean | null {
  const word = wordOf(status);
  return MOVED.test(word) || (NOT_MOVED.test(word) ? false : null);
}

export function directionOf(mark: string): "in" | "out" | null {
  const word = wordOf(mark);
  if (mark === "+" || /^(?:cr?|credit|deposit|in|pmt|क्रेडिट|जम्मा)$/.test(word)) return "in";
  return mark === "-" || /^(?:dr?|debit|withdraw(?:al)?|out|refund|rfnd|डेबिट|खर्च)$/.test(word) ? "out" : null;
}
