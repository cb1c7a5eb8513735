import { columnLetters } from "@/lib/spreadsheets";
import type { DayOrder, Layout, Problem, StatementColumns, Understanding } from "@/lib/statement-upload";
import type { ReceivedLine } from "@/lib/statements";
import { excerpt } from "@/lib/text";
import { hasMoved, wordOf } from "./cells";
import { areHalfSwapped, type DateReader, dateReader, findDayOrder } from "./dates";
import { classifyRows } from "./kinds";
import { type LineContext, readLine } from "./line";
import { periodCells } from "./period";
import { shiftFinder } from "./shifts";
import { findColumns, type Table } from "./table";
import { checkTotals } from "./totals";

/** More than this, and the column holds something else. */
const MAX_UNKNOWN_STATUSES = 20;
const MAX_WORD_LENGTH = 60;
/** Far below where a sum of paisa stops being exact. */
const MAX_SUM = 2 ** 50;

export interface Reading extends Understanding {
  /** They are the whole statement only if `isReadable`. */
  lines: ReceivedLine[];
  /** What the dates prove, or else what the user or the preset says. */
  dayOrder: DayOrder | null;
}

type Rows = Pick<Reading, "lines" | "leftOut" | "statuses" | "problems">;

const noRows = (): Rows => ({
  lines: [],
  leftOut: { paid_out: 0, not_moved: 0, zero: 0, other: 0 },
  statuses: [],
  problems: [],
});

function refused(message: string): Rows {
  return { ...noRows(), problems: [{ row: null, message }] };
}

function readRows(table: Table, columns: StatementColumns, layout: Layout, readDate: DateReader): Rows {
  if (columns.amount === undefined) return refused("No column was found for “Money in”. Choose which one it is.");
  if ((columns.provider_reference ?? columns.our_reference ?? columns.date) === undefined)
    return refused("No column of references or dates was found. Choose which ones they are.");

  const answers = new Map(layout.statuses?.map(([status, answer]) => [wordOf(status), answer]));
  const unknown = new Map<string, Rows["statuses"][number]>();
  const context: LineContext = {
    columns,
    readDate,
    headingOf: (field) =>
      excerpt(table.header?.cells[columns[field] ?? 0] || columnLetters(columns[field] ?? 0), MAX_WORD_LENGTH),
    hasMoved(cell) {
      const status = excerpt(cell, MAX_WORD_LENGTH);
      const [known, word] = [hasMoved(status), wordOf(status)];
      if (known === null) unknown.set(word, [status, answers.get(word) ?? null]);
      return known ?? answers.get(word) ?? null;
    },
  };
  const rows = classifyRows(table.header, table.body, columns, readDate);
  const transactions = rows.filter(({ kind }) => kind === "transaction");
  const shiftOf = shiftFinder(table, transactions, columns);
  const { lines, leftOut, problems } = noRows();
  leftOut.other = rows.length - transactions.length;
  for (const row of transactions) {
    const shift = shiftOf(row);
    const outcome = shift ? { problem: { row: row.number, message: shift } } : readLine(row, context);
    if ("line" in outcome) lines.push(outcome.line);
    if ("leftOut" in outcome) leftOut[outcome.leftOut] += 1;
    if ("problem" in outcome) problems.push(outcome.problem);
  }
  if (unknown.size > MAX_UNKNOWN_STATUSES)
    return refused("The column of statuses holds too many words. Choose another.");
  if (lines.reduce((sum, { amount, fee }) => sum + amount + (fee ?? 0), 0) > MAX_SUM)
    return refused("The amounts are too large to be rupees. Choose another column.");
  if (transactions.length === 0 && rows.some(({ cells }) => cells.filter(Boolean).length > 3))
    return refused("No row has an amount in the column for “Money in”. Choose another column.");
  // A bad row would spoil the sum too, and is the better thing to name.
  return {
    lines,
    leftOut,
    statuses: [...unknown.values()],
    problems: problems.length > 0 ? problems : checkTotals(rows, lines, columns),
  };
}

const SWAPPED: Problem = {
  row: null,
  message:
    "Excel seems to have swapped the day and the month in some dates. Download the file again, and do not save it in Excel.",
};

/** A table's money received, with whatever must be answered or mended before that can be trusted. */
export function readTable(table: Table, layout: Layout): Reading {
  const { preset, columns } = findColumns(table, layout);
  const ends = periodCells(table.title);
  const dates = table.body.map(({ cells }) => cells[columns.date ?? -1] ?? "");
  const { proven, example } = findDayOrder([...dates, ...ends]);
  const dayOrder = proven ?? layout.day_order ?? preset?.dayOrder ?? null;
  // Until the user answers, either order serves to count and check the rows.
  const readDate = dateReader(dayOrder ?? "day_first");
  const [from, to] = ends.map((end) => readDate(end)).map((end) => ("day" in end ? end.day : null));
  const rows = readRows(table, columns, layout, readDate);
  return {
    ...rows,
    problems: areHalfSwapped(dates) ? [SWAPPED, ...rows.problems] : rows.problems,
    preset: preset?.name ?? null,
    columns,
    isBank: layout.is_bank ?? preset?.isBank ?? false,
    period: from && to && from <= to && (dayOrder || !example) ? { from, to } : null,
    dayOrder,
    twoWayDate: example === null ? null : { example: excerpt(example, MAX_WORD_LENGTH), order: dayOrder },
  };
}
