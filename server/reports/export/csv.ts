import { stringify } from "csv-stringify/sync";
import type { z } from "zod";
import { kathmanduDay } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { type PeriodQuery, resolvePeriod } from "@/lib/period";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { Member } from "@/server/accounts/auth/member";
import { parseQuery } from "@/server/platform/api/read-input";
import type { Tenant } from "@/server/platform/tenant";

const BATCH = 500;
// Every cell is quoted, so that a spreadsheet set to split at semicolons cannot find a formula inside one.
const FORMAT = { record_delimiter: "windows", quoted: true } as const;

interface Export<Query, Item> {
  /** Begins the file's name. */
  name: string;
  query: z.ZodType<Query>;
  list(tenant: Tenant, query: Query): Promise<List<Item>>;
  columns: Record<string, (item: Item) => string>;
}

/**
 * A batch is read only when the last has been sent, each in a short transaction of its own, so neither memory nor a
 * database connection is held by a long export or a slow reader.
 */
async function streamCsv<Query extends PageQuery, Item extends { id: string }>(
  member: Member,
  filter: Query,
  { list, columns }: Export<Query, Item>,
): Promise<ReadableStream<Uint8Array>> {
  const cells = Object.values(columns);
  const read = (starting_after?: string) =>
    member.read((tenant) => list(tenant, { ...filter, limit: BATCH, starting_after }));
  // Read before the response begins, so that a bad filter can still be answered as one.
  let page = await read();
  let isFirst = true;
  return new ReadableStream({
    // The byte-order mark tells Excel that the file is UTF-8.
    start: (stream) => stream.enqueue(Buffer.from(stringify([Object.keys(columns)], { ...FORMAT, bom: true }))),
    async pull(stream) {
      if (!isFirst) page = await read(page.data.at(-1)?.id);
      isFirst = false;
      const rows = page.data.map((item) => cells.map((cell) => cell(item)));
      stream.enqueue(Buffer.from(stringify(rows, FORMAT)));
      if (!page.has_more) stream.close();
    },
  });
}

function periodName(filter: PeriodQuery, today: string): string {
  const { from, to = today } = resolvePeriod(filter, today);
  if (!from) return `up-to-${to}`;
  return from === to ? from : `${from}-to-${to}`;
}

/** A list as a CSV file, under the filters in the request's query. */
export async function serveCsv<Query extends PageQuery & PeriodQuery, Item extends { id: string }>(
  member: Member,
  request: Request,
  exported: Export<Query, Item>,
): Promise<Response> {
  const { mode, now } = member.tenant;
  try {
    const filter = parse(exported.query, parseQuery(new URL(request.url).searchParams));
    return new Response(await streamCsv(member, filter, exported), {
      headers: {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": `attachment; filename="${exported.name}-${mode}-${periodName(filter, kathmanduDay(now()))}.csv"`,
        "Cache-Control": "no-store",
      },
    });
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return new Response(error.message, { status: 400 });
  }
}
