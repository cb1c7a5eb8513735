import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { withClient } from "@/server/platform/db/client";
import type { Dashboard } from "./dashboard";
import { rounded } from "./statistics";

const NEWLINE = 0x0a;

/** Loaded into the server, since Node gives no portable way to read another process's memory. */
const NOTE_MEMORY = `
  import { appendFileSync } from "node:fs";
  setInterval(() => appendFileSync(process.env.MEMORY_FILE, process.memoryUsage.rss() + " "), 50).unref();`;

/** The filter takes whole days. This is the last day that keeps the export within `most` rows. */
async function lastDay({ stack }: Dashboard, most: number): Promise<{ day: string; rows: number }> {
  const found = await withClient(stack.project.databaseUrl, (client) =>
    client.query<{ day: string; rows: number }>(
      `select * from (
         select day, sum(count(*)) over (order by day)::int as rows
         from (select (created_at at time zone 'Asia/Kathmandu')::date::text as day from payments) days group by day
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

/** Exports up to `most` payments from a server that has just started, and answers its peak resident memory. */
export async function measureExport(dashboard: Dashboard, most: number): Promise<Export> {
  await using resources = new AsyncDisposableStack();
  const folder = await mkdtemp(path.join(tmpdir(), "bhuktani-bench-"));
  resources.defer(() => rm(folder, { recursive: true }));
  const MEMORY_FILE = path.join(folder, "memory");
  const preload = `--import=data:text/javascript,${encodeURIComponent(NOTE_MEMORY)}`;
  resources.defer((await dashboard.serve([], { MEMORY_FILE }, [preload])).kill);

  const { day, rows } = await lastDay(dashboard, most);
  const started = performance.now();
  let lines = 0;
  for await (const chunk of (await dashboard.get(`/payments/export?to=${day}`)).body ?? []) {
    for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++;
  }
  const seconds = rounded((performance.now() - started) / 1000, 1);
  if (lines - 1 !== rows) throw new Error(`The export has ${lines - 1} rows, not ${rows}.`);
  const samples = (await readFile(MEMORY_FILE, "utf8")).split(" ").map(Number);
  return { rows, peak_mb: Math.round(Math.max(...samples) / 1e6), seconds };
}
