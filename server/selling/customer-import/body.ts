// Tells the rows of customers from the titles, headings and totals around them.
import type { ListField } from "@/lib/customer-list";
import type { SheetRow } from "@/lib/spreadsheets";
import { readRupees } from "./cells";
import { type Layout, matchColumns } from "./layout";
import { cellOf } from "./row";

/** The whole cell, since "Total Fitness" and "कुल बहादुर" are customers. */
const TOTAL =
  /^(?:(?:grand |sub[ -]?)?totals?|(?:क[ुू]ल )?जम्मा|क[ुू]ल)(?: (?:dues?|amount|students|members|customers|rows|records|रकम|बाँकी|विद्यार्थी|संख्या))?[\s\p{P}\p{Nd}=]*$/iu;
const FOOTNOTE =
  /^(?:(?:prepared|checked|approved|printed|generated|exported) (?:by|on|at)\b|(?:note|source|नोट) ?:|तयार गर्ने)/i;

export interface Body {
  rows: SheetRow[];
  /** The rows below the header that hold words, and no customer. */
  skipped: number[];
  /** Headings that stand in other columns than the first ones did. */
  otherHeaders: number[];
}

const filledCells = ({ cells }: SheetRow): string[] => cells.filter((cell) => cell !== "");

/** A last row with nothing but the sum of the dues above it. */
function endsInBareSum(rows: SheetRow[], { columns }: Layout): boolean {
  const last = rows.at(-1);
  if (!last || (["name", "phone", "reference"] as const).some((field) => cellOf(last, columns, field))) return false;
  const dues = rows.map((row) => {
    const reading = readRupees(cellOf(row, columns, "opening_due"));
    return "value" in reading ? (reading.value ?? 0) : 0;
  });
  const sum = dues.pop();
  return sum !== 0 && sum === dues.reduce((total: number, due) => total + due, 0);
}

export function bodyOf(layout: Layout): Body {
  const { sheet, header, columns } = layout;
  const fields = Object.keys(columns) as ListField[];
  const start = header ? sheet.rows.indexOf(header) + 1 : 0;
  const titles = new Set(sheet.rows.slice(0, start).map((row) => filledCells(row).join()));
  const below = sheet.rows.slice(start);
  const isHeader = (row?: SheetRow): boolean =>
    row !== undefined && matchColumns([cellOf(row, columns, "name")]).name !== undefined;
  function isAside(row: SheetRow, next?: SheetRow): boolean {
    const filled = filledCells(row);
    const [first = ""] = filled;
    if (titles.has(filled.join()) || FOOTNOTE.test(first)) return true;
    if (TOTAL.test(cellOf(row, columns, "name") || first)) return true;
    // The title of the next class. In the column of names, it may as well be the last pupil of this one.
    return filled.length === 1 && isHeader(next) && cellOf(row, columns, "name") === "";
  }
  function hasMoved(row: SheetRow): boolean {
    const found = matchColumns(row.cells);
    const first = matchColumns(header?.cells ?? []);
    return fields.some((field) => field in found && field in first && found[field] !== first[field]);
  }

  const body: Body = { rows: [], skipped: [], otherHeaders: [] };
  for (const [index, row] of below.entries()) {
    // A rule, or the fence around pasted text.
    if (!row.cells.some((cell) => /[^\s`*=_~+|-]/.test(cell))) continue;
    // A register is often numbered further down than it is filled in.
    const isBlank = fields.every((field) => cellOf(row, columns, field) === "");
    if (isBlank && !row.cells.some((cell) => /\p{L}/u.test(cell))) continue;
    if (isHeader(row)) (hasMoved(row) ? body.otherHeaders : body.skipped).push(row.number);
    else if (isBlank || isAside(row, below[index + 1])) body.skipped.push(row.number);
    else body.rows.push(row);
  }
  if (endsInBareSum(body.rows, layout)) body.skipped.push(...body.rows.splice(-1).map(({ number }) => number));
  return body;
}
