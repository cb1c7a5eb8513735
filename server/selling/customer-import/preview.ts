import { type BadRow, type ImportPreview, LIST_FIELDS } from "@/lib/customer-list";
import { sum } from "@/lib/money";
import type { SheetRow } from "@/lib/spreadsheets";
import { excerpt } from "@/lib/text";
import { HEADER_SEARCH_ROWS } from "@/server/platform/spreadsheets/header";
import type { FileImport } from "./import-file";
import { cellOf } from "./row";

const SHOWN_CUSTOMERS = 10;
const SHOWN_PROBLEMS = 50;
const SHOWN_LENGTH = 50;

function headingsOf(top: SheetRow[], header: SheetRow | null): ImportPreview["headings"] {
  const rows = header ? [header, ...top.filter(({ number }) => number > header.number)] : top;
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, column) => ({
    column,
    text: excerpt(rows.find(({ cells }) => cells[column])?.cells[column] ?? "", SHOWN_LENGTH),
  })).filter(({ text }) => text !== "");
}

export function previewOf({ sheets, list, counts, idleDiscounts }: FileImport): ImportPreview {
  const { sheet, header, columns, customers } = list;
  const top = sheet.rows.slice(0, HEADER_SEARCH_ROWS);
  const problems = list.problems.filter(({ faults }) => faults.some(({ mendedBy }) => !mendedBy));
  function withCells(problem: BadRow): ImportPreview["problems"][number] {
    const row = list.rows.find(({ number }) => number === problem.row);
    const fields = LIST_FIELDS.filter((field) => field in columns);
    return {
      ...problem,
      cells: row ? Object.fromEntries(fields.map((one) => [one, cellOf(row, columns, one)])) : null,
    };
  }
  return {
    sheets: sheets.map(({ name }) => excerpt(name ?? "", SHOWN_LENGTH)),
    sheet: sheets.indexOf(sheet),
    topRows: top.map(({ number, cells }) => ({
      number,
      text: excerpt(cells.filter(Boolean).join(", "), SHOWN_LENGTH),
    })),
    headerRow: header?.number ?? 0,
    headings: headingsOf(top, header),
    columns,
    questions: [...new Set(list.problems.flatMap(({ faults }) => faults.flatMap(({ mendedBy }) => mendedBy ?? [])))],
    problems: problems.slice(0, SHOWN_PROBLEMS).map(withCells),
    problemCount: problems.length,
    customers: customers.slice(0, SHOWN_CUSTOMERS),
    customerCount: customers.length,
    openingTotal: sum(customers, ({ opening_due }) => opening_due ?? 0),
    skipped: list.skipped,
    counts,
    idleDiscounts,
  };
}
