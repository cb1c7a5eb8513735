import { stringify } from "csv-stringify/sync";
import type { PeriodQuery } from "@/lib/period";
import type { PageQuery } from "@/lib/schemas/list";
import type { Member } from "@/server/accounts/auth/member";
import { type Export, serveDownload } from "./download";

// Every cell is quoted, so that a spreadsheet set to split at semicolons cannot find a formula inside one.
const FORMAT = { record_delimiter: "windows", quoted: true } as const;

type Columns<Item> = Record<string, (item: Item) => string>;

async function* writeCsv<Item>(columns: Columns<Item>, batches: AsyncIterable<Item[]>): AsyncGenerator<Uint8Array> {
  const cells = Object.values(columns);
  // The byte-order mark tells Excel that the file is UTF-8.
  yield Buffer.from(stringify([Object.keys(columns)], { ...FORMAT, bom: true }));
  for await (const batch of batches) {
    const rows = batch.map((item) => cells.map((cell) => cell(item)));
    yield Buffer.from(stringify(rows, FORMAT));
  }
}

export function serveCsv<Query extends PageQuery & PeriodQuery, Item extends { id: string }>(
  member: Member,
  request: Request,
  exported: Export<Query, Item> & { columns: Columns<Item> },
): Promise<Response> {
  return serveDownload(member, request, exported, {
    extension: "csv",
    contentType: "text/csv; charset=utf-8",
    write: (batches) => writeCsv(exported.columns, batches),
  });
}
