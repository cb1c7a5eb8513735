import { stringify } from "csv-stringify/sync";
import type { Member } from "@/server/accounts/auth/member";
import { listTransactions, type TransactionQuery } from "@/server/reports/dashboard/transactions";
import { COLUMNS } from "./cells";

const BATCH = 500;
// Every cell is quoted, so that a spreadsheet set to split at semicolons cannot find a formula inside one.
const FORMAT = { record_delimiter: "windows", quoted: true } as const;

/**
 * The filtered payments as CSV. A batch is read only when the last has been sent, each in a short transaction of
 * its own, so neither memory nor a database connection is held by a long export or a slow reader.
 */
export async function exportPayments(member: Member, filter: TransactionQuery): Promise<ReadableStream<Uint8Array>> {
  const cells = Object.values(COLUMNS);
  const read = (starting_after?: string) =>
    member.read((tenant) => listTransactions(tenant, { ...filter, limit: BATCH, starting_after }));
  // Read before the response begins, so that a bad filter can still be answered as one.
  let page = await read();
  let isFirst = true;
  return new ReadableStream({
    // The byte-order mark tells Excel that the file is UTF-8.
    start: (stream) => stream.enqueue(Buffer.from(stringify([Object.keys(COLUMNS)], { ...FORMAT, bom: true }))),
    async pull(stream) {
      if (!isFirst) page = await read(page.data.at(-1)?.id);
      isFirst = false;
      stream.enqueue(
        Buffer.from(
          stringify(
            page.data.map((payment) => cells.map((cell) => cell(payment))),
            FORMAT,
          ),
        ),
      );
      if (!page.has_more) stream.close();
    },
  });
}
