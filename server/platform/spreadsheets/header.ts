import type { SheetRow } from "@/lib/spreadsheets";
import { toAsciiDigits } from "@/lib/text";

/** How far down a title block may push the header. */
export const HEADER_SEARCH_ROWS = 30;
const MAX_HEADING_LENGTH = 100;

/** For each field, the headings that its column may have, the surest first. */
export type ColumnNames<Field extends string> = Record<Field, readonly string[]>;
/** For each field that has one, its column, from 0. */
type Columns<Field extends string> = Partial<Record<Field, number>>;
type ColumnMatcher<Field extends string> = (cells: string[]) => Columns<Field>;

/**
 * A heading without case, spaces or punctuation. A sign stays, because it alone tells Khalti's "Amount(+) Rs" from its
 * "Amount(-) Rs". A hyphen inside a word, as in "E-mail", is no sign.
 */
function headingKey(heading: string): string {
  return toAsciiDigits(heading.slice(0, MAX_HEADING_LENGTH))
    .toLowerCase()
    .replace(/[\u2212\p{Pd}]/gu, "-")
    .replace(/(?<=[\p{L}\p{M}])-(?=\p{L})/gu, "")
    .replace(/[^\p{L}\p{M}\p{N}+%-]/gu, "");
}

/** A heading in two languages, such as "Name (नाम)", also goes by each. */
function keysOf(heading: string): string[] {
  const key = headingKey(heading);
  const [latin = "", nepali = ""] = [/\p{Script=Devanagari}/gu, /[a-z]/g].map((other) => key.replace(other, ""));
  return latin !== key && nepali !== key ? [key, latin, nepali] : [key];
}

/** Answers a function that finds the fields among a row's cells. A column serves one field, the first that names it. */
export function columnMatcher<Field extends string>(names: ColumnNames<Field>): ColumnMatcher<Field> {
  const wanted = (Object.keys(names) as Field[]).map((field) => ({
    field,
    ranks: new Map(names[field].map((name, rank) => [headingKey(name), rank] as const).reverse()),
  }));
  return (cells) => {
    let unclaimed = cells.flatMap((cell, column) => (cell === "" ? [] : keysOf(cell).map((key) => ({ key, column }))));
    const columns: Columns<Field> = {};
    for (const { field, ranks } of wanted) {
      const [best] = unclaimed
        .filter(({ key }) => ranks.has(key))
        .sort((a, b) => Number(ranks.get(a.key)) - Number(ranks.get(b.key)));
      if (!best) continue;
      columns[field] = best.column;
      unclaimed = unclaimed.filter(({ column }) => column !== best.column);
    }
    return columns;
  };
}

/** The row near the top that names the most fields, and of equals the first. Null if none names any. */
export function findHeader<Field extends string>(
  rows: SheetRow[],
  match: ColumnMatcher<Field>,
): { row: SheetRow; columns: Columns<Field> } | null {
  const [best] = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => ({ row, columns: match(row.cells) }))
    .filter(({ columns }) => Object.keys(columns).length > 0)
    .sort((a, b) => Object.keys(b.columns).length - Object.keys(a.columns).length);
  return best ?? null;
}
