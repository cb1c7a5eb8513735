import type { SheetRow } from "@/lib/spreadsheets";
import { toAsciiDigits } from "@/lib/text";

/** How far down a title block may push the header. */
export const HEADER_SEARCH_ROWS = 30;
const MAX_HEADING_LENGTH = 100;

/** For each field, the headings that its column may have, the surest first. */
export type ColumnNames<Field extends string> = Record<Field, readonly string[]>;
/** For each field that has one, its column, from 0. */
export type Columns<Field extends string> = Partial<Record<Field, number>>;

/**
 * A heading without case, spaces or punctuation. A sign stays, because it alone tells Khalti's "Amount(+) Rs" from its
 * "Amount(-) Rs". A hyphen inside a word, as in "E-mail", is no sign.
 */
export function headingKey(heading: string): string {
  return toAsciiDigits(heading.slice(0, MAX_HEADING_LENGTH))
    .toLowerCase()
    .replace(/[\u2212\p{Pd}]/gu, "-")
    .replace(/(?<=[\p{L}\p{M}])-(?=\p{L})/gu, "")
    .replace(/[^\p{L}\p{M}\p{N}+%-]/gu, "");
}

/** Answers a function that finds the fields among a row's cells. A column serves one field, the first that names it. */
export function columnMatcher<Field extends string>(names: ColumnNames<Field>): (cells: string[]) => Columns<Field> {
  const wanted = (Object.keys(names) as Field[]).map((field) => ({ field, keys: names[field].map(headingKey) }));
  return (cells) => {
    const unclaimed = new Map(cells.map((cell, column) => [headingKey(cell), column] as const).reverse());
    const columns: Columns<Field> = {};
    for (const { field, keys } of wanted) {
      const key = keys.find((one) => unclaimed.has(one));
      if (key === undefined) continue;
      columns[field] = unclaimed.get(key);
      unclaimed.delete(key);
    }
    return columns;
  };
}

/** The row near the top that names the most fields, and of equals the first. Null if none names any. */
export function findHeader<Field extends string>(
  rows: SheetRow[],
  names: ColumnNames<Field>,
): { row: SheetRow; columns: Columns<Field> } | null {
  const match = columnMatcher(names);
  const [best] = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => ({ row, columns: match(row.cells) }))
    .filter(({ columns }) => Object.keys(columns).length > 0)
    .sort((a, b) => Object.keys(b.columns).length - Object.keys(a.columns).length);
  return best ?? null;
}
