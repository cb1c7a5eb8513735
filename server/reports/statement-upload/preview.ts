import { sum } from "@/lib/money";
import type { StatementPreview } from "@/lib/statement-upload";
import { excerpt } from "@/lib/text";
import { HEADER_SEARCH_ROWS } from "@/server/platform/spreadsheets/header";
import type { Opened } from "./open";

const MAX_PROBLEMS = 100;
const MAX_TEXT_LENGTH = 40;

export function previewOf({ sheets, table, reading, isRemembered }: Opened): StatementPreview {
  const { lines, dayOrder: _, problems, ...understood } = reading;
  const top = table.sheet.rows.slice(0, HEADER_SEARCH_ROWS);
  const width = Math.max(...top.map(({ cells }) => cells.length));
  // With no headings, a column goes by what its first row holds.
  const named = (table.header ?? table.body[0])?.cells ?? [];
  const days = lines.flatMap(({ day }) => day ?? []).sort();
  const [from, to] = reading.twoWayDate?.order === null ? [] : [days[0], days.at(-1)];
  return {
    ...understood,
    period: reading.period ?? (from && to ? { from, to } : null),
    sheets: sheets.map(({ name }) => name ?? ""),
    sheet: sheets.indexOf(table.sheet),
    headerRow: table.header?.number ?? 0,
    topRows: top.map(({ number, cells }) => [number, excerpt(cells.filter(Boolean).join(", "), MAX_TEXT_LENGTH)]),
    headings: Array.from({ length: width }, (_, column) => excerpt(named[column] ?? "", MAX_TEXT_LENGTH)),
    isRemembered,
    rows: lines.length,
    sum: sum(lines, ({ amount }) => amount),
    fees: sum(lines, ({ fee }) => fee ?? 0),
    problems: problems.slice(0, MAX_PROBLEMS),
    problemCount: problems.length,
  };
}
