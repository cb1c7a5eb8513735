import { landlineOf, normalizePhone } from "@/lib/phone";
import { toAsciiDigits } from "@/lib/text";
import type { PaymentRow } from "@/server/money/state/rows";

const MAX_WORDS = 8;
const MAX_TERM_LENGTH = 254;

/** How any text is stored and looked for: a phone by its national digits, an email whole, and the rest word by word. */
export function termsOf(text: string): string[] {
  const phone = normalizePhone(text);
  const landline = phone && landlineOf(phone);
  if (phone && !landline) return [phone.replace(/^\+(977)?/, "")];
  const folded = toAsciiDigits(text).toLowerCase();
  // Without its country code a landline may as well be an order's number, and stays words. These terms match those.
  if (landline && !/^\(?0[1-9]/.test(folded)) {
    return [`0${landline.area}${landline.subscriber}`, `0${landline.area}`, landline.subscriber];
  }
  const words = /^\S+@\S*$/.test(folded) ? [folded] : folded.split(/[^\p{L}\p{M}\p{N}]+/u);
  return [...new Set(words.filter(Boolean))]
    .slice(0, MAX_WORDS)
    .map((word) => word.slice(0, MAX_TERM_LENGTH).toWellFormed());
}

export function termsOfPayment(
  payment: Pick<PaymentRow, "reference" | "customer_name" | "customer_email" | "customer_phone">,
): string[] {
  const texts = [payment.reference, payment.customer_name, payment.customer_email, payment.customer_phone];
  return [...new Set(texts.flatMap((text) => (text ? termsOf(text) : [])))];
}
