const DEVANAGARI_ZERO = 0x0966;

/** A run of characters that have no look of their own, with the one before it. */
const INVISIBLE_RUN = /(\P{Default_Ignorable_Code_Point}?)(\p{Default_Ignorable_Code_Point}+)/gu;
/** What joiners and variation selectors change the look of: letters beyond ASCII, and emoji. */
const SHAPEABLE = /(?!\p{ASCII})[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}]/u;
const SHAPERS = /[\p{Join_Control}\p{Variation_Selector}\u{E0020}-\u{E007F}]/gu;

/**
 * Cleans whatever a person typed or pasted: trims it, and removes the invisible marks that chat apps and contact lists
 * add. A joiner after a letter stays, because Devanagari spells र्‍य and क्‌ष with them.
 */
export function cleanTyped(text: string): string {
  return text
    .replace(INVISIBLE_RUN, (_, before: string, run: string) =>
      SHAPEABLE.test(before) ? before + (run.match(SHAPERS)?.join("") ?? "") : before,
    )
    .trim();
}

/** Cleaned text with plain digits. Devanagari ones survive Unicode normalisation, so they are mapped by hand. */
export function toAsciiDigits(text: string): string {
  return cleanTyped(text)
    .normalize("NFKC")
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - DEVANAGARI_ZERO));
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
  const trimmed = cleanTyped(text);
  return /^["'`“‘](.*)["'`”’]$/s.exec(trimmed)?.[1]?.trim() ?? trimmed;
}

/** "on_hold" and "CARD_DECLINED" become "On hold" and "Card declined". */
export function humanize(code: string): string {
  const words = code.replaceAll("_", " ").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
