// Web applications export an HTML table under the name .xls.
import { Parser } from "htmlparser2";
import type { Sheet, SheetLimits, SheetRow } from "@/lib/spreadsheets";
import { MAX_COLUMNS, rowKeeper } from "./budget.ts";
import { Unreadable } from "./protocol.ts";

interface Cell {
  text: string;
  columns: number;
  rows: number;
}

const isCell = (tag: string): boolean => tag === "td" || tag === "th";
const spanOf = (typed?: string): number => Math.max(Number.parseInt(typed ?? "", 10) || 1, 1);

/** Answers a function that places each row's cells around those that reach down from the rows above. */
function rowPlacer(): (found: Cell[]) => SheetRow {
  const reaching = new Map<number, { text: string; lastRow: number }>();
  let number = 0;
  return (found) => {
    const cells: string[] = [];
    const merged: number[] = [];
    number += 1;
    function passMerged(): void {
      for (let above = reaching.get(cells.length); above && above.lastRow >= number; above = reaching.get(cells.length))
        merged.push(cells.push(above.text) - 1);
    }
    for (const { text, columns, rows } of found) {
      passMerged();
      if (cells.length + columns > MAX_COLUMNS) throw new Unreadable("too_much");
      for (let offset = 0; offset < columns; offset++) {
        const shown = offset === 0 ? text.replace(/\s+/g, " ").trim() : "";
        reaching.set(cells.push(shown) - 1, { text: shown, lastRow: number + rows - 1 });
      }
    }
    if (found.length > 0) passMerged();
    return { number, cells, ...(merged.length > 0 && { merged }) };
  };
}

/** All of a page's tables are one sheet, as they are in Excel. */
export function parseHtml(html: string, limits: SheetLimits): Sheet {
  if (!/<table\b/i.test(html)) throw new Unreadable("no_spreadsheet");
  const [keep, place] = [rowKeeper(limits), rowPlacer()];
  const rows: SheetRow[] = [];
  let found: Cell[] = [];
  let open: Cell | undefined;
  let isCode = false;
  new Parser({
    onopentag(tag, { colspan, rowspan }) {
      isCode = tag === "script" || tag === "style";
      if (tag === "tr") found = [];
      if (open && ["br", "p", "div"].includes(tag)) open.text += " ";
      if (!isCell(tag)) return;
      open = { text: "", columns: spanOf(colspan), rows: spanOf(rowspan) };
      found.push(open);
    },
    ontext(text) {
      if (open && !isCode) open.text += text;
    },
    onclosetag(tag) {
      isCode = false;
      if (isCell(tag)) open = undefined;
      if (tag === "tr") keep(rows, place(found.splice(0)));
    },
  }).end(html);
  return { name: "HTML", rows };
}
