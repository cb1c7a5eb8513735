import type { Sheet, SheetLimits } from "@/lib/spreadsheets";
import { decodeText } from "./decode.ts";
import { parseDelimited } from "./delimited.ts";
import { parseHtml } from "./html.ts";
import { type Answer, Unreadable } from "./protocol.ts";
import { checkZip } from "./zip.ts";

const ZIP = /^504b0304/;
const COMPOUND_FILE = /^d0cf11e0/;
/** PNG, JPEG, GIF, WebP and HEIC. */
const PICTURE = /^(?:89504e47|ffd8ff|47494638|52494646.{8}57454250|000000..66747970)/;
const MARKUP = /^\s*<(?:[!?]|(?:html|head|meta|style|body|div|table|h\d|p|center)\b)/i;
const EXCEL_XML = /^<\?xml[\s\S]{0,500}<(?:ss:)?Workbook\b/;

/** The library is slow to load, and CSV does without it. */
const workbooks = (): Promise<typeof import("./workbook.ts")> => import("./workbook.ts");

/** Goes by the first bytes, because exports are often named for what they are not. */
async function sheetsOf(bytes: Buffer, limits: SheetLimits): Promise<Sheet[]> {
  const start = bytes.toString("hex", 0, 12);
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new Unreadable("pdf");
  if (PICTURE.test(start)) throw new Unreadable("picture");
  if (ZIP.test(start)) checkZip(bytes, limits);
  if (ZIP.test(start) || COMPOUND_FILE.test(start)) return (await workbooks()).parseWorkbook(bytes, limits);
  const text = decodeText(bytes);
  if (!MARKUP.test(text)) return [parseDelimited(text, limits)];
  return EXCEL_XML.test(text) ? (await workbooks()).parseWorkbook(text, limits) : [parseHtml(text, limits)];
}

export async function parseFile(bytes: Buffer, limits: SheetLimits): Promise<Answer> {
  try {
    return { sheets: (await sheetsOf(bytes, limits)).filter(({ rows }) => rows.length > 0) };
  } catch (error) {
    if (error instanceof Unreadable) return error.refusal;
    throw error;
  }
}
