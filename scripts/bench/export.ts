import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { createInflateRaw } from "node:zlib";
import { SMALL_HEAP, SMALL_MALLOC } from "@/scripts/small-heap.mjs";
import { withClient } from "@/server/platform/db/client";
import type { Dashboard } from "./dashboard";
import { rounded } from "./statistics";

/** Before a part's name and extra field, whose lengths it ends with. */
const ZIP_HEADER_BYTES = 30;

type Chunks = AsyncIterable<Uint8Array>;

interface Format {
  path: string;
  table: string;
  /** With the row of headings. */
  countRows(file: Chunks): Promise<number>;
}

/** Counts a mark in text that comes in pieces. */
function counterOf(mark: string): { add(chunk: Uint8Array): void; count: number } {
  let tail = "";
  const counter = {
    count: 0,
    add(chunk: Uint8Array) {
      const pieces = (tail + Buffer.from(chunk).toString("latin1")).split(mark);
      counter.count += pieces.length - 1;
      tail = pieces.at(-1)?.slice(-mark.length) ?? "";
    },
  };
  return counter;
}

export const FORMATS: Record<string, Format> = {
  csv: {
    path: "/payments/export",
    table: "payments",
    async countRows(file) {
      const lines = counterOf("\n");
      for await (const chunk of file) lines.add(chunk);
      return lines.count;
    },
  },
  xlsx: {
    path: "/ledger/export/xlsx",
    table: "ledger_entries",
    async countRows(file) {
      const rows = counterOf("</row>");
      // The sheet is the zip's first part. A streaming unzipper can take bytes inside it for the start of the next.
      const zip = await buffer(file);
      const sheet = zip.subarray(ZIP_HEADER_BYTES + zip.readUInt16LE(26) + zip.readUInt16LE(28));
      for await (const chunk of createInflateRaw().end(sheet)) rows.add(chunk);
      return rows.count;
    },
  },
};

/** Loaded into the server, since Node gives no portable way to read another process's memory. */
const NOTE_MEMORY = `
  import { appendFileSync } from "node:fs";
  setInterval(() => appendFileSync(process.env.MEMORY_FILE, process.memoryUsage.rss() + " "), 50).unref();`;

/** The filter takes whole days. This is the last day that keeps the export within `most` rows. */
async function lastDay({ stack }: Dashboard, table: string, most: number): Promise<{ day: string; rows: number }> {
  const found = await withClient(stack.project.databaseUrl, (client) =>
    client.query<{ day: string; rows: number }>(
      `select * from (
         select day, sum(count(*)) over (order by day)::int as rows
         from (select (created_at at time zone 'Asia/Kathmandu')::date::text as day from ${table}) days group by day
       ) running where rows <= $1 order by day desc limit 1`,
      [most],
    ),
  );
  if (!found.rows[0]) throw new Error("There are too few payments.");
  return found.rows[0];
}

interface Export {
  rows: number;
  peak_mb: number;
  seconds: number;
}

/** Exports up to `most` rows from a server that has just started, with the heap that `npm start` gives it, and answers its peak resident memory. */
export async function measureExport(dashboard: Dashboard, format: Format, most: number): Promise<Export> {
  await using resources = new AsyncDisposableStack();
  const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-bench-"));
  resources.defer(() => rm(folder, { recursive: true }));
  const MEMORY_FILE = path.join(folder, "memory");
  const preload = `--import=data:text/javascript,${encodeURIComponent(NOTE_MEMORY)}`;
  resources.defer((await dashboard.serve([], { MEMORY_FILE, ...SMALL_MALLOC }, [...SMALL_HEAP, preload])).kill);

  const { day, rows } = await lastDay(dashboard, format.table, most);
  const started = performance.now();
  const { body } = await dashboard.get(`${format.path}?to=${day}`);
  const lines = body ? await format.countRows(body) : 0;
  const seconds = rounded((performance.now() - started) / 1000, 1);
  if (lines - 1 !== rows) throw new Error(`The export has ${lines - 1} rows, not ${rows}.`);
  const samples = (await readFile(MEMORY_FILE, "utf8")).split(" ").map(Number);
  return { rows, peak_mb: Math.round(Math.max(...samples) / 1e6), seconds };
}
