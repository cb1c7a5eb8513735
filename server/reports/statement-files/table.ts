// Finds the table in a file, and which of its columns holds what.
import type { Sheet, SheetRow } from "@/lib/spreadsheets";
import { type Layout, STATEMENT_FIELDS, type StatementChoices, type StatementColumns } from "@/lib/statement-upload";
import { findHeader, HEADER_SEARCH_ROWS } from "@/server/platform/spreadsheets/header";
import { directionOf, readMoney } from "./cells";
import { findTypeColumn, guessColumns, PRESETS, type Preset } from "./headings";

export interface Table {
  sheet: Sheet;
  title: SheetRow[];
  header: SheetRow | null;
  body: SheetRow[];
}

const filledIn = ({ cells }: SheetRow): number => cells.filter(Boolean).length;

/** One known word could be a title's. Without two, it is the first of the fullest rows, unless that holds a number. */
function headerOf({ rows }: Sheet): SheetRow | null {
  const found = findHeader(rows, guessColumns);
  if (found && Object.keys(found.columns).length > 1) return found.row;
  const [fullest] = rows.slice(0, HEADER_SEARCH_ROWS).sort((a, b) => filledIn(b) - filledIn(a));
  return fullest?.cells.every((cell) => "complaint" in readMoney(cell)) ? fullest : null;
}

/** Of several sheets, the first of those that name the most fields. */
export function findTable(sheets: [Sheet, ...Sheet[]], choices: StatementChoices): Table {
  const known = (one: Sheet): number => Object.keys(guessColumns(headerOf(one)?.cells ?? [])).length;
  const sheet = sheets[choices.sheet ?? -1] ?? sheets.reduce((best, one) => (known(one) > known(best) ? one : best));
  const { rows } = sheet;
  const header =
    choices.header_row === undefined
      ? headerOf(sheet)
      : (rows.find((row) => row.number === choices.header_row) ?? null);
  const at = header ? rows.indexOf(header) : -1;
  return { sheet, title: rows.slice(0, Math.max(at, 0)), header, body: rows.slice(at + 1) };
}

function guessed({ header, body }: Table): StatementColumns {
  const columns = guessColumns(header?.cells ?? []);
  const { type = -1 } = findTypeColumn(header?.cells ?? []);
  const needsMarks = (columns.debit ?? columns.direction) === undefined;
  if (needsMarks && body.some(({ cells }) => directionOf(cells[type] ?? "") === "out")) columns.direction = type;
  // A lone "Time" holds the day too.
  return columns.date === undefined ? { ...columns, date: columns.time, time: undefined } : columns;
}

/** What the user chose wins, and takes its column from any field that was guessed to have it. */
export function findColumns(
  table: Table,
  { columns: chosen = {} }: Layout,
): { preset?: Preset; columns: StatementColumns } {
  const headings = table.header?.cells ?? [];
  const preset = PRESETS.find(({ match }) => match(headings));
  const found = preset?.match(headings) ?? guessed(table);
  const columns: StatementColumns = {};
  for (const field of STATEMENT_FIELDS) {
    const isTaken = Object.values(chosen).includes(found[field] ?? -1);
    const column = chosen[field] === undefined && !isTaken ? found[field] : chosen[field];
    if (typeof column === "number") columns[field] = column;
  }
  return { preset, columns };
}
