import { type BookType, type CellObject, utils, type WorkBook, write } from "@e965/xlsx";

type Cells = (string | number | CellObject | null)[][];

/** A workbook as a spreadsheet program would save it. `merges` are ranges of its first sheet, like "A2:A4". */
export function workbook(
  sheets: Record<string, Cells>,
  {
    type = "xlsx",
    merges = [],
    settings,
  }: { type?: BookType; merges?: string[]; settings?: WorkBook["Workbook"] } = {},
): Buffer<ArrayBuffer> {
  const book = { ...utils.book_new(), Workbook: settings };
  for (const [name, cells] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(cells, { dense: true });
    if (book.SheetNames.length === 0) sheet["!merges"] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
  }
  return Buffer.from(write(book, { type: "buffer", bookType: type, bookSST: true, compression: true }));
}
