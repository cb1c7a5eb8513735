import { type Paisa, parseTypedRupees } from "@/lib/money";
import { landlineOf, normalizePhone } from "@/lib/phone";
import { toAsciiDigits } from "@/lib/text";
import type { PaymentRow } from "@/server/money/state/rows";

const MAX_WORDS = 8;
const MAX_WORDS_OF_PROSE = 20;
const MAX_TERM_LENGTH = 254;

// Marked, so that "order 1200" does not find every payment of Rs 1,200.
const amountTerm = (amount: Paisa): string => `=${amount}`;
const phoneEndTerm = (digits: string): string => `*${digits.slice(-4)}`;

/** People write a chandrabindu or an anusvara for the same sound. */
const fold = (text: string): string => toAsciiDigits(text).toLowerCase().replaceAll("\u0901", "\u0902");
const clip = (word: string): string => word.slice(0, MAX_TERM_LENGTH).toWellFormed();
/** An emoji's variation selector counts as a mark, and would stick to the word after it. */
const wordsOf = (folded: string): string[] =>
  folded.split(/(?:[^\p{L}\p{M}\p{N}]|\p{Variation_Selector})+/u).filter(Boolean);

/** How any text is stored and looked for: a phone by its national digits, an email whole, and the rest word by word. */
export function termsOf(text: string): string[] {
  const phone = normalizePhone(text);
  const landline = phone && landlineOf(phone);
  if (phone && !landline) return [phone.replace(/^\+(977)?/, "")];
  const folded = fold(text);
  // Without its country code a landline may as well be an order's number, and stays words. These terms match those.
  if (landline && !/^\(?0[1-9]/.test(folded)) {
    return [`0${landline.area}${landline.subscriber}`, `0${landline.area}`, landline.subscriber];
  }
  const words = /^\S+@\S*$/.test(folded) ? [folded] : wordsOf(folded);
  return [...new Set(words)].slice(0, MAX_WORDS).map(clip);
}

/** What a whole search may mean besides its words: an amount in rupees, or the end of a phone number. */
export function termsOfNumber(typed: string): string[] {
  const rupees = parseTypedRupees(typed);
  const digits = fold(typed);
  return [
    ...("amount" in rupees ? [amountTerm(rupees.amount)] : []),
    ...(/^\d{4}$/.test(digits) ? [phoneEndTerm(digits)] : []),
  ];
}

type Searched = Pick<
  PaymentRow,
  | "reference"
  | "customer_name"
  | "customer_email"
  | "customer_phone"
  | "description"
  | "variant"
  | "shipping_address"
  | "tracking"
  | "total_amount"
>;

/** A change here needs a migration that gives stored payments the same terms. */
export function termsOfPayment(payment: Searched): string[] {
  const names = [payment.reference, payment.customer_name, payment.customer_email, payment.customer_phone];
  const prose = [payment.description, payment.variant, payment.shipping_address, payment.tracking];
  return [
    ...new Set([
      ...names.flatMap((text) => (text ? termsOf(text) : [])),
      ...prose.flatMap((text) => (text ? wordsOf(fold(text)).slice(0, MAX_WORDS_OF_PROSE).map(clip) : [])),
      ...(payment.customer_phone ? [phoneEndTerm(payment.customer_phone)] : []),
      amountTerm(payment.total_amount),
    ]),
  ];
}
