import { LIST_FIELDS, type ListChoices, type ListColumns } from "@/lib/customer-list";
import { invalid } from "@/lib/errors";
import type { Sheet, SheetRow } from "@/lib/spreadsheets";
import { columnMatcher, findHeader } from "@/server/platform/spreadsheets/header";
import { HEADINGS } from "./headings";

export interface Layout {
  sheet: Sheet;
  header: SheetRow | null;
  columns: ListColumns;
}

export const matchColumns = columnMatcher(HEADINGS);

function sheetOf(sheets: [Sheet, ...Sheet[]], index: number | undefined): Sheet {
  const hasNames = ({ rows }: Sheet): boolean => findHeader(rows, matchColumns)?.columns.name !== undefined;
  const sheet = index === undefined ? (sheets.find(hasNames) ?? sheets[0]) : sheets[index];
  if (!sheet) throw invalid("sheet", "The file has no such sheet.");
  return sheet;
}

function headerOf({ rows }: Sheet, chosen: number | undefined): SheetRow | null {
  if (chosen === undefined) return findHeader(rows, matchColumns)?.row ?? null;
  const header = rows.find(({ number }) => number === chosen) ?? null;
  if (!header && chosen > 0) throw invalid("header_row", `Row ${chosen} is empty, so it cannot hold the headings.`);
  return header;
}

/** Where the list is: as chosen, and for the rest as guessed. */
export function layoutOf(sheets: [Sheet, ...Sheet[]], choices: ListChoices): Layout {
  const sheet = sheetOf(sheets, choices.sheet);
  const header = headerOf(sheet, choices.header_row);
  const chosen = choices.columns ?? {};
  const taken = Object.values(chosen);
  const guessed = matchColumns(header?.cells.map((cell, column) => (taken.includes(column) ? "" : cell)) ?? []);
  const columns = LIST_FIELDS.flatMap((field) => {
    const column = chosen[field] === undefined ? guessed[field] : chosen[field];
    return column === undefined || column === null ? [] : [[field, column]];
  });
  return { sheet, header, columns: Object.fromEntries(columns) };
}
