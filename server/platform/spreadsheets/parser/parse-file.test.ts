import { type CellObject, CFB } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { MEGABYTE, type Sheet } from "@/lib/spreadsheets";
import { workbook } from "@/testing/workbooks";
import { parseFile } from "./parse-file";

const LIMITS = { maxBytes: MEGABYTE, maxRows: 100 };
const LIST = [
  ["Name", "Roll", "Due"],
  ["सीता राई", "007", "1,500"],
  ["Ram", "2083-02-31", "2,500"],
];
const TABS = LIST.map((row) => row.join("\t")).join("\r\n");

async function sheetsOf(file: string | Buffer): Promise<Sheet[]> {
  const answer = await parseFile(Buffer.from(file), LIMITS);
  if ("cause" in answer) throw new Error(answer.cause);
  return answer.sheets;
}
const cellsOf = async (file: string | Buffer): Promise<string[][] | undefined> =>
  (await sheetsOf(file))[0]?.rows.map(({ cells }) => cells);

function container(files: Record<string, string>, fileType: "zip" | "cfb"): Buffer {
  const made = CFB.utils.cfb_new();
  for (const [name, content] of Object.entries(files)) CFB.utils.cfb_add(made, name, Buffer.from(content));
  return Buffer.from(CFB.write(made, { type: "buffer", fileType, compression: true }));
}

/** An .xlsx file with its sheet's XML changed. */
function edited(file: Buffer, change: (xml: string) => string): Buffer {
  const zip = CFB.read(file, { type: "buffer" });
  const path = "/xl/worksheets/sheet1.xml";
  CFB.utils.cfb_add(zip, path, Buffer.from(change(Buffer.from(CFB.find(zip, path).content).toString())));
  return Buffer.from(CFB.write(zip, { type: "buffer", fileType: "zip", compression: true }));
}

test.each<[string, string | Buffer]>([
  ["pasted cells", TABS],
  ["commas", 'Name,Roll,Due\nसीता राई,007,"1,500"\nRam,2083-02-31,"2,500"\n'],
  ["commas and spaces", 'Name, Roll, Due\nसीता राई , 007, "1,500" \nRam, 2083-02-31, "2,500"'],
  ["semicolons", TABS.replaceAll("\t", ";")],
  ["a sep= line", `sep=~\r\n${TABS.replaceAll("\t", "~")}`],
  ["old Mac line ends", TABS.replaceAll("\n", "")],
  ["a byte-order mark", `\uFEFF${TABS}`],
  ["Ctrl-Z at the end", `${TABS}\r\n\x1a`],
  ["a cell padded with NULs", TABS.replace("Ram", "Ram\0\0")],
  ["cells kept as text", TABS.replace("007", '="007"').replace("2083", "'2083")],
  ["UTF-16", Buffer.from(`\uFEFF${TABS}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(TABS, "utf16le")],
  ["big-endian UTF-16", Buffer.from(TABS, "utf16le").swap16()],
  [".xlsx", workbook({ List: LIST })],
  [".xls", workbook({ List: LIST }, { type: "biff8" })],
  [".ods", workbook({ List: LIST }, { type: "ods" })],
  ["Excel's XML", workbook({ List: LIST }, { type: "xlml" })],
  [
    "HTML",
    `<html><style>td{}</style><TABLE><tr><th>Name<th>Roll<th>Due<tr><td>&#2360;ीता <b>राई</b></td><td>007&nbsp;<td>1,500
     <tr><td>Ram<td>2083-02-31<td>2,500</table>`,
  ],
])("%s: the cells are as typed", async (_, file) => {
  expect(await cellsOf(file)).toEqual(LIST);
});

test("empty rows are left out and counted, and a cell of two lines is one row", async () => {
  const [sheet] = await sheetsOf('Fees, 2083\n\n;;\nName;Roll\n"Sita\nRai";1\nRam;2');
  expect(sheet?.rows.map(({ number, cells }) => [number, cells[0]])).toEqual([
    [1, "Fees, 2083"],
    [4, "Name"],
    [5, "Sita\nRai"],
    [6, "Ram"],
  ]);
});

test("an empty first cell of pasted rows keeps its place", async () => {
  expect(await cellsOf("Roll\tName\n\tSita")).toEqual([
    ["Roll", "Name"],
    ["", "Sita"],
  ]);
});

test("an HTML table is read in the encoding that it declares, with its merged cells", async () => {
  const html = `<meta charset="windows-1252"><table><tr><td colspan=2>List<td>2083<tr><td rowspan=2>5A<td>Zoë<tr><td>Ram`;
  expect((await sheetsOf(Buffer.from(html, "latin1")))[0]?.rows).toEqual([
    { number: 1, cells: ["List", "", "2083"] },
    { number: 2, cells: ["5A", "Zoë"] },
    { number: 3, cells: ["5A", "Ram"], merged: [0] },
  ]);
});

describe.each(["xlsx", "biff8"] as const)("a workbook (%s)", (type) => {
  test.each<[string, CellObject]>([
    ["007", { t: "n", v: 7, z: "000" }],
    ["01-4412345", { t: "n", v: 14412345, z: "00\\-0000000" }],
    ["9779841234567", { t: "n", v: 9779841234567 }],
    ["9841234567", { t: "n", v: 9841234567, z: "0.00E+00" }],
    ["1500.5", { t: "n", v: 1500.5, z: '"Rs." #,##0' }],
    ["333.33", { t: "n", v: 1000 / 3, z: "#,##0.00" }],
    ["0.3", { t: "n", v: 0.1 + 0.2, f: "0.1+0.2" }],
    ["7%", { t: "n", v: 0.07, z: "0%" }],
    ["2026-12-20", { t: "n", v: 46376, z: "m/d/yy" }],
    ["2026-12-20 18:00:00", { t: "n", v: 46376.75, z: "d-mmm-yy h:mm" }],
    ["06:00:00", { t: "n", v: 0.25, z: "h:mm" }],
    ["#N/A", { t: "e", v: 0x2a }],
  ])("gives %s", async (text, cell) => {
    expect(await cellsOf(workbook({ List: [[cell]] }, { type }))).toEqual([[text]]);
  });

  test("repeats a cell that is merged downwards, and not one that is merged across", async () => {
    const file = workbook({ List: [["Title"], ["Sita", "5A"], ["Ram"]] }, { type, merges: ["A1:B1", "B2:B4"] });
    expect((await sheetsOf(file))[0]?.rows).toEqual([
      { number: 1, cells: ["Title"] },
      { number: 2, cells: ["Sita", "5A"] },
      { number: 3, cells: ["Ram", "5A"], merged: [1] },
    ]);
  });

  test("gives its sheets, without the empty and the hidden ones", async () => {
    const settings = { Sheets: [{ Hidden: 1 as const }, {}, {}] };
    const file = workbook({ Old: LIST, Blank: [[]], "कक्षा ५": [[], [null, "Sita"]] }, { type, settings });
    expect(await sheetsOf(file)).toEqual([{ name: "कक्षा ५", rows: [{ number: 2, cells: ["", "Sita"] }] }]);
  });
});

test("days counted from 1904 are the same days", async () => {
  const settings = { WBProps: { date1904: true } };
  const file = workbook({ List: [[{ t: "n", v: 46376 - 1462, z: "m/d/yy" }]] }, { settings });
  expect(await cellsOf(file)).toEqual([["2026-12-20"]]);
});

test.each(["", "<v></v>", "<v/>"])("a formula that was never calculated (%s) is not an empty cell", async (value) => {
  const file = edited(workbook({ List: [[5]] }), (xml) => xml.replace("<v>5</v>", `<f>2+3</f>${value}`));
  expect(await cellsOf(file)).toEqual([["=2+3"]]);
});

const MANY = Array.from({ length: 201 }, (_, index) => [`Pupil ${index}`]);

test.each<[string, string | Buffer, object]>([
  ["a PDF", "%PDF-1.7\n", { cause: "pdf" }],
  ["a photo", Buffer.from("ffd8ffe000104a464946", "hex"), { cause: "picture" }],
  ["a program", Buffer.from("7f454c460201010000000000ff", "hex"), { cause: "no_spreadsheet" }],
  ["a zip of other files", container({ "notes.txt": "hello" }, "zip"), { cause: "no_spreadsheet" }],
  ["an old Word file", container({ WordDocument: "hello" }, "cfb"), { cause: "no_spreadsheet" }],
  ["a page without a table", "<html><p>Sign in</p>", { cause: "no_spreadsheet" }],
  ["an encrypted workbook", container({ EncryptionInfo: "x", EncryptedPackage: "x" }, "cfb"), { cause: "password" }],
  ["half an .xlsx", workbook({ List: LIST }).subarray(0, 3000), { cause: "damaged" }],
  ["half an .xls", workbook({ List: LIST }, { type: "biff8" }).subarray(0, 1500), { cause: "damaged" }],
  ["a code page", Buffer.from("Name\r\nRam\r\nZoë", "latin1"), { cause: "not_utf8", row: 3 }],
  ["a quote left open", 'Name,Roll\n"Sita,1\nRam,2', { cause: "open_quote", row: 2 }],
  ["a quote closed rows later", 'Name,Roll\n"Sita,1\n"Ram",2', { cause: "open_quote", row: 2 }],
  ["a long CSV", MANY.join("\n"), { cause: "too_many_rows" }],
  ["a long .xlsx", workbook({ List: MANY }), { cause: "too_many_rows" }],
  ["a long .xls", workbook({ List: MANY }, { type: "biff8" }), { cause: "too_many_rows" }],
  ["endless columns", "a,".repeat(1001), { cause: "too_much" }],
  ["a zip that inflates", edited(workbook({ List: LIST }), (xml) => xml.padEnd(11 * MEGABYTE)), { cause: "too_much" }],
  ["one text in every cell", workbook({ List: MANY.slice(1).map(() => ["x".repeat(30_000)]) }), { cause: "too_much" }],
])("%s is refused", async (_, file, refusal) => {
  expect(await parseFile(Buffer.from(file), LIMITS)).toEqual(refusal);
});
