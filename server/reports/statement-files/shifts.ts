import type { StatementColumns } from "@/lib/statement-upload";
import type { Row } from "./kinds";
import type { Table } from "./table";

/**
 * Answers a function that says why a row's cells may stand under the wrong headings, as when a comma in a message is
 * not quoted. A workbook's rows end at their last value, so only in CSV does a row's length tell.
 */
export function shiftFinder(
  { sheet, header }: Table,
  rows: Row[],
  columns: StatementColumns,
): (row: Row) => string | null {
  const lengths = [...Map.groupBy(rows, ({ cells }) => cells.length)];
  const [usual = 0] = lengths.sort(([a, some], [b, others]) => others.length - some.length || a - b)[0] ?? [];
  const width = header?.cells.length ?? usual;
  const needed = Math.min(usual, Math.max(...Object.values(columns)) + 1);
  const isCsv = sheet.name === null;
  return ({ cells }) => {
    const overflows = (isCsv || header !== null) && cells.slice(width).some(Boolean);
    if (overflows || (isCsv && cells.length > Math.max(width, usual)))
      return "It has more cells than there are headings, so they may have shifted. Look for a comma inside a cell.";
    return isCsv && cells.length < needed ? "It has fewer cells than the other rows, so it may be cut short." : null;
  };
}
