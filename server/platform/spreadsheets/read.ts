import { SECOND } from "@/lib/dates";
import type { Sheet, SheetLimits } from "@/lib/spreadsheets";
import type { App } from "@/server/platform/app";
import type { Job } from "./parser/protocol";
import { refusalOf } from "./refusals";
import { runParser } from "./run-parser";

/** 450 MB and 20 seconds for 10,000 rows; 1,350 MB and 65 seconds for 100,000. */
function jobFor({ maxBytes, maxRows }: SheetLimits): Job {
  return { maxBytes, maxRows, maxMemoryMb: 350 + maxRows / 100, timeoutMs: 15 * SECOND + maxRows / 2 };
}

/** The visible sheets of a file or of pasted cells, as text. Throws an error that names the cause if there are none. */
export async function readSpreadsheet(
  app: Pick<App, "packageRoot">,
  source: Blob | string,
  limits: SheetLimits,
): Promise<[Sheet, ...Sheet[]]> {
  const file = typeof source === "string" ? new Blob([source]) : source;
  if (file.size > limits.maxBytes) throw refusalOf({ cause: "too_large" }, limits);
  const answer = await runParser(app, new Uint8Array(await file.arrayBuffer()), jobFor(limits));
  if ("cause" in answer) throw refusalOf(answer, limits);
  const [first, ...others] = answer.sheets;
  if (!first) throw refusalOf({ cause: "empty" }, limits);
  return [first, ...others];
}
