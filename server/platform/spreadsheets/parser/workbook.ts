import { type CellObject, type ParsingOptions, read, set_cptable, type WorkBook, type WorkSheet } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";
import type { Sheet, SheetLimits, SheetRow } from "@/lib/spreadsheets";
import { MAX_COLUMNS, rowKeeper } from "./budget.ts";
import { cellText } from "./cell-text.ts";
import { Unreadable } from "./protocol.ts";

// Excel 95 files name their code page.
set_cptable(codePages);

const OPTIONS: ParsingOptions = { dense: true, cellNF: true, cellHTML: false, sheetStubs: true };

function open(source: Buffer | string): WorkBook {
  try {
    return read(source, { ...OPTIONS, type: typeof source === "string" ? "string" : "buffer" });
  } catch (error) {
    const { message } = error as Error;
    if (/password|encrypt/i.test(message)) throw new Unreadable("password");
    throw new Unreadable(
      /Unsupported ZIP|(?:Cannot|Could not) find|Unknown Namespace/i.test(message) ? "no_spreadsheet" : "damaged",
    );
  }
}

/** By the row's index. Both arrays have holes, which `forEach` passes over. */
function rowsOf(sheet: WorkSheet, date1904: boolean): SheetRow[] {
  const rows: SheetRow[] = [];
  sheet["!data"]?.forEach((found: CellObject[], index: number) => {
    const cells: string[] = [];
    found.forEach((cell, column) => {
      const text = cellText(cell, date1904);
      if (text === "") return;
      if (column >= MAX_COLUMNS) throw new Unreadable("too_much");
      cells[column] = text;
    });
    if (cells.length > 0) rows[index] = { number: index + 1, cells: Array.from(cells, (cell) => cell ?? "") };
  });
  return rows;
}

/** A cell merged downwards, such as a class, belongs to each of its rows. One merged across stays in its first column. */
function repeatMerged(sheet: WorkSheet, rows: SheetRow[]): void {
  for (const { s: first, e: last } of sheet["!merges"] ?? []) {
    const text = rows[first.r]?.cells[first.c];
    if (!text) continue;
    rows.slice(first.r + 1, last.r + 1).forEach((row) => {
      while (row.cells.length < first.c) row.cells.push("");
      row.cells[first.c] = text;
      row.merged = [...(row.merged ?? []), first.c];
    });
  }
}

/** .xlsx, .xls and .ods as bytes, and Excel's XML as text. Never CSV, in which the library makes 007 a 7. */
export function parseWorkbook(source: Buffer | string, limits: SheetLimits): Sheet[] {
  const book = open(source);
  const keep = rowKeeper(limits);
  return book.SheetNames.flatMap((name, index) => {
    if (book.Workbook?.Sheets?.[index]?.Hidden) return [];
    const sheet = book.Sheets[name];
    // The library passes over a sheet that it cannot read.
    if (!sheet) throw new Unreadable("damaged");
    const found = rowsOf(sheet, Boolean(book.Workbook?.WBProps?.date1904));
    repeatMerged(sheet, found);
    const rows: SheetRow[] = [];
    for (const row of Object.values(found)) keep(rows, row);
    return [{ name, rows }];
  });
}
