// CSV, and the tab-separated text that copied cells become.
import { CsvError, type Options, parse } from "csv-parse/sync";
import type { Sheet, SheetLimits, SheetRow } from "@/lib/spreadsheets";
import { rowKeeper } from "./budget.ts";
import { Unreadable } from "./protocol.ts";

/** The earlier wins a tie: names and amounts hold commas, and seldom tabs. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 64 * 1024;
const SAMPLE_ROWS = 200;
/** Excel's own way to name the separator. It does not show the line as a row. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i;
/** How exports keep Excel from making a number or a formula of a cell: `="007"` and `'+977…`. A space after quotes leaves them too. */
const KEPT_AS_TEXT = /^=?"([^"]*)"$|^'([\d+=@-].*)$/;

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** How many of the first rows the separator splits. A wrong one splits only those that happen to hold it. */
function rowsSplitBy(delimiter: string, sample: string): number {
  const options = { ...LENIENT, delimiter, to: SAMPLE_ROWS, skip_empty_lines: true, skip_records_with_error: true };
  return parse(sample, options).filter((cells) => cells.length > 1).length;
}

function separatorOf(text: string): string {
  const counts = SEPARATORS.map((separator) => rowsSplitBy(separator, text.slice(0, SAMPLE_LENGTH)));
  const most = Math.max(...counts);
  return (most > 0 && SEPARATORS[counts.indexOf(most)]) || ",";
}

/** The lenient parser closes an open quote at the next one, and keeps both, with the rows in between. */
function hasSwallowedRows(cell: string, delimiter: string): boolean {
  return cell.startsWith('"') && /[\r\n]/.test(cell) && cell.includes(delimiter);
}

export function parseDelimited(text: string, limits: SheetLimits): Sheet {
  const [separatorLine = "", delimiter = separatorOf(text)] = SEPARATOR_LINE.exec(text) ?? [];
  const keep = rowKeeper(limits);
  const rows: SheetRow[] = [];
  let number = 0;
  function take(record: string[]): null {
    number += 1;
    if (record.some((cell) => hasSwallowedRows(cell, delimiter))) throw new Unreadable("open_quote", number);
    keep(rows, { number, cells: record.map((cell) => cell.trim().replace(KEPT_AS_TEXT, "$1$2")) });
    return null;
  }
  try {
    parse(text.slice(separatorLine.length), { ...LENIENT, delimiter, on_record: take });
  } catch (error) {
    throw error instanceof CsvError ? new Unreadable("open_quote", number + 1) : error;
  }
  return { name: null, rows };
}
