import { toAsciiDigits } from "@/lib/text";

/**
 * A description for a field that is signed as part of a comma-separated line. Providers document no character set
 * for these, and other characters have broken their signatures, so only the plainest are kept.
 */
export function plainRemark(description: string | null, maxLength: number): string {
  const plain = toAsciiDigits(description ?? "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w-]+/g, " ")
    .trim()
    .slice(0, maxLength)
    .trim();
  return /[A-Za-z0-9]/.test(plain) ? plain : "Payment";
}
