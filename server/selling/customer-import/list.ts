import type { ListedCustomer } from "@/lib/customer-import";
import type { BadRow, Fault, ListChoices } from "@/lib/customer-list";
import type { Sheet, SheetRow } from "@/lib/spreadsheets";
import { bodyOf } from "./body";
import { type Layout, layoutOf } from "./layout";
import { repeatedReferences } from "./repeats";
import { cellOf, readRow } from "./row";

/** "नाम" as the Preeti font stores it. */
const NAME_IN_PREETI = /\bgfd\b/;
const MAX_QUOTED_LENGTH = 40;

export interface CustomerList extends Layout {
  /** Those that stand for a customer, as corrected. */
  rows: SheetRow[];
  /** The rows without a fault. */
  customers: ListedCustomer[];
  problems: BadRow[];
  /** Totals, repeated headings and notes. */
  skipped: number[];
}

function corrected(sheet: Sheet, { corrections = [], left_out = [] }: ListChoices, header: SheetRow | null): Sheet {
  const [byRow, leftOut] = [Map.groupBy(corrections, ({ row }) => row), new Set(left_out)];
  const rows = sheet.rows
    .filter((row) => row === header || !leftOut.has(row.number))
    .map((row) => {
      const own = row === header ? undefined : byRow.get(row.number);
      if (!own) return row;
      const cells = [...row.cells];
      for (const { column, text } of own) cells[column] = text;
      const merged = row.merged?.filter((one) => own.every(({ column }) => column !== one));
      return { ...row, cells: Array.from(cells, (cell) => cell ?? ""), merged };
    });
  return { ...sheet, rows };
}

/** A row that is at fault as a whole. */
export function wholeRow(row: number, ...sentences: string[]): BadRow {
  return { row, message: sentences.join(" "), faults: sentences.map((complaint) => ({ field: null, complaint })) };
}

function badRow(row: SheetRow, faults: Fault[], { columns }: Layout): BadRow {
  const sentences = faults.map(({ field, complaint }) => {
    if (!field) return complaint;
    const cell = cellOf(row, columns, field).slice(0, MAX_QUOTED_LENGTH).toWellFormed();
    return `${[field, cell && `"${cell}"`, complaint].filter(Boolean).join(" ")}.`;
  });
  return { row: row.number, message: sentences.join(" "), faults };
}

function whyNoNames({ sheet, header }: Layout): BadRow {
  const inPreeti = sheet.rows.find(({ cells }) => cells.some((cell) => NAME_IN_PREETI.test(cell)));
  return inPreeti
    ? wholeRow(inPreeti.number, "The file is typed in a font like Preeti. Convert it to Unicode first.")
    : wholeRow(header?.number ?? 1, "No column has a heading like Name. Choose the column of names.");
}

/** In CSV, an unquoted 1,500 is two cells, and moves those after it. */
function splitCheck({ sheet, header }: Layout, rows: SheetRow[]): (row: SheetRow) => Fault[] {
  const width = sheet.name === null && header ? header.cells.length : Number.POSITIVE_INFINITY;
  const someFit = rows.some(({ cells }) => cells.length === width);
  const complaint = "This row has more cells than there are headings. Put quotes around a cell that holds a comma.";
  return ({ cells }) => (cells.slice(width).some((cell) => someFit || cell !== "") ? [{ field: null, complaint }] : []);
}

export function readCustomerList(sheets: [Sheet, ...Sheet[]], choices: ListChoices = {}): CustomerList {
  const found = layoutOf(sheets, choices);
  const layout = { ...found, sheet: corrected(found.sheet, choices, found.header) };
  if (layout.columns.name === undefined)
    return { ...found, rows: [], customers: [], problems: [whyNoNames(layout)], skipped: [] };

  const { rows, skipped, otherHeaders } = bodyOf(layout);
  const read = rows.map((row) => ({ row, ...readRow(row, layout, choices) }));
  const [repeats, splitFaults] = [repeatedReferences(read), splitCheck(layout, rows)];
  const customers: ListedCustomer[] = [];
  const problems = otherHeaders.map((row) =>
    wholeRow(row, "These headings are in another order than the first ones. Import this table by itself."),
  );
  for (const { row, customer, faults } of read) {
    const all = [...splitFaults(row), ...faults, repeats.get(row.number) ?? []].flat();
    if (all.length > 0) problems.push(badRow(row, all, layout));
    else customers.push(customer);
  }
  if (rows.length === 0) problems.push(wholeRow(layout.header?.number ?? 1, "There are no customers below this row."));
  return { ...found, rows, customers, problems: problems.sort((a, b) => a.row - b.row), skipped };
}
