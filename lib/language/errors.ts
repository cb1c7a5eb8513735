// The server words each error once, in English, as the API must. Here it is recognised by its wording and translated.
import { valueInNepali } from "./error-values";
import { markGaps, settleGaps } from "./postpositions";

const PLACEHOLDER = /\{(\d)\}/g;
/** None of ours is longer. */
const MAX_LENGTH = 1000;

interface Pattern {
  /** The English between the placeholders, which are numbered in their order. */
  parts: string[];
  translation: string;
}

/** What stands in each placeholder's place, if the text fits. */
function valuesIn(text: string, [first = "", ...parts]: string[]): string[] | null {
  if (!text.startsWith(first)) return null;
  const values: string[] = [];
  let at = first.length;
  for (const [index, part] of parts.entries()) {
    const found = index === parts.length - 1 ? text.length - part.length : text.indexOf(part, at);
    if (found < at || !text.startsWith(part, found)) return null;
    values.push(text.slice(at, found));
    at = found + part.length;
  }
  return at === text.length ? values : null;
}

/** What it does not know, such as a provider's own words, stays as it is. */
export function errorTranslator(catalogue: Record<string, string>): (english: string) => string {
  const fixedLength = ({ parts }: Pattern): number => parts.join("").length;
  const patterns = Object.entries(catalogue)
    .map(([english, translation]) => ({ parts: english.split(/\{\d\}/), translation: markGaps(translation) }))
    .sort((a, b) => fixedLength(b) - fixedLength(a));

  return function translate(english: string): string {
    if (english.length > MAX_LENGTH) return english;
    for (const { parts, translation } of patterns) {
      const values = valuesIn(english, parts);
      if (!values) continue;
      // A status code is a name, and keeps its digits. Any other value may be an error of its own.
      const said = values.map((value, index) =>
        parts[index]?.endsWith("HTTP ") ? value : (valueInNepali(value) ?? translate(value)),
      );
      return settleGaps(translation.replace(PLACEHOLDER, (_, index) => said[index] ?? ""));
    }
    // One error may be followed by another that explains it.
    const end = english.indexOf(". ");
    return end < 0 ? english : `${translate(english.slice(0, end + 1))} ${translate(english.slice(end + 2))}`;
  };
}
