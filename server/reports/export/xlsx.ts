// A workbook is a zip of XML parts. The parts that list its sheets go last, when it is known how many there are.
import { Zip, ZipDeflate } from "fflate";
import type { PeriodQuery } from "@/lib/period";
import type { PageQuery } from "@/lib/schemas/list";
import { humanize } from "@/lib/text";
import type { Member } from "@/server/accounts/auth/member";
import { type Export, serveDownload } from "./download";
import { SHEET_END, type SheetColumn, SPREADSHEET_NAMESPACE, STYLES, sheetRow, sheetStart, XML } from "./sheet";

/** All that a sheet can hold, with its headings. */
const MAX_ROWS = 1_048_576;
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** By path. */
function otherParts(title: string, sheetCount: number): Record<string, string> {
  const eachSheet = (spell: (number: number) => string): string =>
    Array.from({ length: sheetCount }, (_, index) => spell(index + 1)).join("");
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const relations = (all: string): string =>
    `${XML}<Relationships xmlns="${PACKAGE}/relationships">${all}</Relationships>`;
  const typed = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${type}+xml"/>`;
  return {
    "xl/styles.xml": STYLES,
    "xl/workbook.xml": `${XML}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">
<bookViews><workbookView/></bookViews>
<sheets>${eachSheet((n) => `<sheet name="${n > 1 ? `${title} ${n}` : title}" sheetId="${n}" r:id="sheet${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      eachSheet((n) => relation(`sheet${n}`, "worksheet", `worksheets/sheet${n}.xml`)) +
        relation("styles", "styles", "styles.xml"),
    ),
    "_rels/.rels": relations(relation("workbook", "officeDocument", "xl/workbook.xml")),
    "[Content_Types].xml": `${XML}<Types xmlns="${PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${typed("workbook", "sheet.main")}${typed("styles", "styles")}
${eachSheet((n) => typed(`worksheets/sheet${n}`, "worksheet"))}</Types>`,
  };
}

/** Takes a batch only when its last bytes have been taken. Rows that a sheet cannot hold go on in another. */
export async function* writeXlsx<Item>(
  title: string,
  columns: SheetColumn<Item>[],
  batches: AsyncIterable<Item[]>,
): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });
  function addPart(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return part;
  }
  let [sheetCount, row, xml] = [1, 1, sheetStart(columns)];
  let sheet = addPart("xl/worksheets/sheet1.xml");
  for await (const batch of batches) {
    for (const item of batch) {
      if (row === MAX_ROWS) {
        sheet.push(Buffer.from(xml + SHEET_END), true);
        sheet = addPart(`xl/worksheets/sheet${++sheetCount}.xml`);
        [row, xml] = [1, sheetStart(columns)];
      }
      xml += sheetRow(columns, item, ++row);
    }
    sheet.push(Buffer.from(xml));
    xml = "";
    yield Buffer.concat(written.splice(0));
  }
  sheet.push(Buffer.from(xml + SHEET_END), true);
  for (const [path, text] of Object.entries(otherParts(title, sheetCount))) addPart(path).push(Buffer.from(text), true);
  zip.end();
  yield Buffer.concat(written);
}

export function serveXlsx<Query extends PageQuery & PeriodQuery, Item extends { id: string }>(
  member: Member,
  request: Request,
  exported: Export<Query, Item> & { columns: SheetColumn<Item>[] },
): Promise<Response> {
  return serveDownload(member, request, exported, {
    extension: "xlsx",
    contentType: `${TYPE}.sheet`,
    write: (batches) => writeXlsx(humanize(exported.name), exported.columns, batches),
  });
}
