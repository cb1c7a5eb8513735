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

export interface Export<Query, Item> {
  /** Begins the file's name. */
  name: string;
  query: z.ZodType<Query>;
  list(tenant: Tenant, query: Query): Promise<List<Item>>;
}

interface Format<Item> {
  extension: string;
  contentType: string;
  write(batches: AsyncIterable<Item[]>): AsyncIterator<Uint8Array>;
}

async function* batchesFrom<Item extends { id: string }>(
  first: List<Item>,
  read: (after?: string) => Promise<List<Item>>,
): AsyncGenerator<Item[]> {
  let page = first;
  yield page.data;
  while (page.has_more) {
    page = await read(page.data.at(-1)?.id);
    yield page.data;
  }
}

function streamOf(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(stream) {
      const { done, value } = await chunks.next();
      if (done) stream.close();
      else stream.enqueue(value);
    },
  });
}

function periodName(filter: PeriodQuery, today: string): string {
  const { from, to = today } = resolvePeriod(filter, today);
  if (!from) return `up-to-${to}`;
  return from === to ? from : `${from}-to-${to}`;
}

/**
 * A list as a file, under the filters in the request's query. A batch is read only when the last has been sent, each in
 * a short transaction of its own, so neither memory nor a database connection is held by a long export or a slow reader.
 */
export async function serveDownload<Query extends PageQuery & PeriodQuery, Item extends { id: string }>(
  member: Member,
  request: Request,
  { name, query, list }: Export<Query, Item>,
  { extension, contentType, write }: Format<Item>,
): Promise<Response> {
  const { mode, now } = member.tenant;
  try {
    const filter = parse(query, parseQuery(new URL(request.url).searchParams));
    const read = (starting_after?: string) =>
      member.read((tenant) => list(tenant, { ...filter, limit: BATCH, starting_after }));
    // Read before the response begins, so that a bad filter can still be answered as one.
    const first = await read();
    return new Response(streamOf(write(batchesFrom(first, read))), {
      headers: {
        "Content-Type": contentType,
        "Content-Disposition": `attachment; filename="${name}-${mode}-${periodName(filter, kathmanduDay(now()))}.${extension}"`,
        "Cache-Control": "no-store",
      },
    });
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return new Response(error.message, { status: 400 });
  }
}
