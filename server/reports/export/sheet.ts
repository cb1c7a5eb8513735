// The XML of a worksheet, in pieces that can be sent one after another.
import { DAY, startOfKathmanduDay } from "@/lib/dates";
import type { Paisa } from "@/lib/money";

/** `width` is in characters. */
export type SheetColumn<Item> = { heading: string; width: number } & (
  | { kind: "text" | "time"; value(item: Item): string | null | undefined }
  | { kind: "rupees"; value(item: Item): Paisa }
);

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** Places among `cellXfs` below. */
const STYLE = { text: 1, rupees: 2, time: 3, heading: 4, rightHeading: 5 };

export const STYLES = `${XML}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<numFmts count="2">
<numFmt numFmtId="164" formatCode="&quot;Rs &quot;#,##0.00;\\-&quot;Rs &quot;#,##0.00"/>
<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>
</numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="6">
<xf numFmtId="0" fontId="0"/>
<xf numFmtId="49" fontId="0" applyNumberFormat="1"/>
<xf numFmtId="164" fontId="0" applyNumberFormat="1"/>
<xf numFmtId="165" fontId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left"/></xf>
<xf numFmtId="49" fontId="1" applyFont="1"/>
<xf numFmtId="49" fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="right"/></xf>
</cellXfs>
</styleSheet>`;

/** Spreadsheets count days from here, and know no time zone. */
const DAY_ZERO = startOfKathmanduDay("1899-12-30").getTime();

/** XML cannot hold most control characters, so the format spells them `_x0007_`. Text that looks like that is escaped too. */
function escapeText(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
      (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

function letterOf(index: number): string {
  return (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function textCell(place: string, style: number, text: string): string {
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(text)}</t></is></c>`;
}

function cellOf<Item>(place: string, column: SheetColumn<Item>, item: Item): string {
  const number = (value: number): string => `<c r="${place}" s="${STYLE[column.kind]}"><v>${value}</v></c>`;
  if (column.kind === "rupees") return number(column.value(item) / 100);
  const value = column.value(item);
  if (!value) return "";
  if (column.kind === "text") return textCell(place, STYLE.text, value);
  // In whole seconds, or a day's last instant would be shown as the next day's first.
  return number((new Date(value).setUTCMilliseconds(0) - DAY_ZERO) / DAY);
}

/** Up to and with the headings, which are row 1 and stay in view. */
export function sheetStart<Item>(columns: SheetColumn<Item>[]): string {
  const widths = columns.map(
    ({ width }, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const headings = columns.map(({ heading, kind }, index) =>
    textCell(`${letterOf(index)}1`, kind === "rupees" ? STYLE.rightHeading : STYLE.heading, heading),
  );
  return `${XML}<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols><sheetData><row r="1">${headings.join("")}</row>`;
}

export function sheetRow<Item>(columns: SheetColumn<Item>[], item: Item, row: number): string {
  return `<row r="${row}">${columns.map((column, index) => cellOf(letterOf(index) + row, column, item)).join("")}</row>`;
}

export const SHEET_END = "</sheetData></worksheet>";
