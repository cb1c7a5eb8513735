// A postposition is joined to a Nepali word, and stands apart from a Latin name or a number. A catalogue cannot know
// which a placeholder will hold, so it writes a space, and that space is decided once the value is in.

/** A noncharacter, which no text holds. */
const GAP = "\uFFFF";
const POSTPOSITION = "(?:लाई|ले|को|का|की|मा|बाट|सँग|देखि|सम्म|भन्दा|पछि)(?![\\p{L}\\p{M}])";
const AFTER_PLACEHOLDER = new RegExp(`\\} (?=\\{|${POSTPOSITION})`, "gu");
const AFTER_NEPALI_WORD = new RegExp(`([\\u0900-\\u0963])${GAP}(?=${POSTPOSITION})`, "gu");

export function markGaps(translation: string): string {
  return translation.replace(AFTER_PLACEHOLDER, `}${GAP}`);
}

export function settleGaps(text: string): string {
  return text.replace(AFTER_NEPALI_WORD, "$1").replaceAll(GAP, " ");
}
