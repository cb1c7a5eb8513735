import type { SheetRow } from "@/lib/spreadsheets";
import { toAsciiDigits } from "@/lib/text";

const MAX_TITLE_LENGTH = 5000;
const DATE = [
  // As Java prints one: Mon Dec 14 00:00:00 NPT 2026.
  /[a-z]{3} [a-z]{3} \d\d? [\d:]{8} npt \d{4}/,
  /\d{1,4}[-/. ][\p{L}\p{M}\d]{1,9}[-/., ]{1,2}\d{1,4}/u,
  /[a-z]{3,9} \d\d?, \d{4}/,
]
  .map(({ source }) => source)
  .join("|");
const PERIOD = new RegExp(
  `(?:from|start|period|range|अवधि|मिति)(?: ?date)?[ :]*(${DATE})(?: [\\d:.]+(?: [ap]m)?)? ?(?:to|end|till|देखि|\\p{Pd})(?: ?date)?[ :]*(${DATE})`,
  "iu",
);

/** The two dates with which a title block says what the file covers, as they are written. Empty if it does not. */
export function periodCells(title: SheetRow[]): string[] {
  const text = title.flatMap(({ cells }) => cells).join(" ");
  return PERIOD.exec(toAsciiDigits(text.replace(/\s+/g, " ").slice(0, MAX_TITLE_LENGTH)))?.slice(1) ?? [];
}
