const DEVANAGARI_ZERO = 0x0966;

/** Devanagari digits survive Unicode normalisation and fail `Number()`, so they are mapped by hand. */
export function toAsciiDigits(text: string): string {
  return text.normalize("NFKC").replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - DEVANAGARI_ZERO));
}

/** Postgres stores neither a NUL nor half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

/** The start of text that came from outside, made safe to store. */
export function excerpt(text: string, maxLength: number): string {
  return text.slice(0, maxLength).toWellFormed().replaceAll("\0", "\uFFFD");
}

/** Removes the spaces, line ends, invisible marks and quotes that a value picks up in an email. */
export function unwrapPasted(text: string): string {
  const trimmed = text.replace(/[\u200B\u200E\u200F\uFEFF]/g, "").trim();
  return /^["'`“‘](.*)["'`”’]$/s.exec(trimmed)?.[1]?.trim() ?? trimmed;
}

/** "on_hold" and "CARD_DECLINED" become "On hold" and "Card declined". */
export function humanize(code: string): string {
  const words = code.replaceAll("_", " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
