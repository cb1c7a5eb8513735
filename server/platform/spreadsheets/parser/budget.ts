import type { SheetLimits, SheetRow } from "@/lib/spreadsheets";
import { Unreadable } from "./protocol.ts";

/** Beyond the limit, for a title, headings and totals. */
const SPARE_ROWS = 100;
export const MAX_COLUMNS = 1000;
/** What even an empty cell takes of the server's memory. */
const CELL_BYTES = 8;
/** A workbook stores a repeated text once, so its cells can hold far more than its size. */
const TEXT_PER_FILE_BYTE = 4;

export function checkRowCount(count: number, { maxRows }: SheetLimits): void {
  if (count > maxRows + SPARE_ROWS) throw new Unreadable("too_many_rows");
}

/** Adds a row to a sheet's unless it is empty, and stops a file as soon as it is more than the server should hold. */
export function rowKeeper(limits: SheetLimits): (rows: SheetRow[], row: SheetRow) => void {
  let left = limits.maxBytes * TEXT_PER_FILE_BYTE;
  return (rows, row) => {
    if (row.cells.every((cell) => cell === "")) return;
    left -= row.cells.reduce((sum, cell) => sum + cell.length + CELL_BYTES, 0);
    if (left < 0 || row.cells.length > MAX_COLUMNS) throw new Unreadable("too_much");
    checkRowCount(rows.push(row), limits);
  };
}
