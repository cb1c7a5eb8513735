// From a file to a statement, for the page and the command line alike.
import { AppError, invalid } from "@/lib/errors";
import type { DayRange } from "@/lib/period";
import type { Sheet } from "@/lib/spreadsheets";
import { type Layout, STATEMENT_LIMITS, type StatementChoices } from "@/lib/statement-upload";
import type { StatementFile } from "@/lib/statements";
import { excerpt } from "@/lib/text";
import { readSpreadsheet } from "@/server/platform/spreadsheets/read";
import type { Tenant } from "@/server/platform/tenant";
import { PROVIDERS } from "@/server/providers/registry";
import { type Reading, readTable } from "@/server/reports/statement-files/read";
import { findTable, type Table } from "@/server/reports/statement-files/table";
import { recallLayout, saveLayout } from "./layouts";

const MAX_NAME_LENGTH = 200;

/** Whose entries a statement can be set against. Cash has none. */
export const STATEMENT_SOURCES = [...PROVIDERS.map(({ name }) => name), "bank", "cheque"];

export interface Upload extends Partial<DayRange> {
  provider: string;
  file: Blob;
  name: string;
  choices: StatementChoices;
}

export interface Opened {
  sheets: Sheet[];
  table: Table;
  reading: Reading;
  isRemembered: boolean;
  /** To be stored only if the reading `isReadable`. */
  statement: StatementFile;
  /** Keeps what the user said, and the order of day and month, for the next such file. */
  remember(): Promise<void>;
}

function periodOf({ period, lines }: Reading, typed: Partial<DayRange>): DayRange | null {
  if (!typed.from && !typed.to) return period;
  const days = lines.flatMap(({ day }) => day ?? []).sort();
  const [from, to] = [typed.from ?? period?.from ?? days[0], typed.to ?? period?.to ?? days.at(-1)];
  if (!from || !to) throw new AppError("invalid_request", "Give both the first day and the last.");
  if (from > to) throw new AppError("invalid_request", "The first date is after the last.");
  return { from, to };
}

export async function openStatement(tenant: Tenant, upload: Upload): Promise<Opened> {
  const { provider, choices } = upload;
  if (!STATEMENT_SOURCES.includes(provider)) throw invalid("provider", "provider must be one that has statements.");
  const sheets = await readSpreadsheet(tenant.app, upload.file, STATEMENT_LIMITS);
  const table = findTable(sheets, choices);
  const headings = table.header?.cells;
  const saved = headings && (await recallLayout(tenant, provider, headings));
  const layout: Layout = {
    columns: { ...saved?.columns, ...choices.columns },
    day_order: choices.day_order ?? saved?.day_order,
    statuses: [...new Map([...(saved?.statuses ?? []), ...(choices.statuses ?? [])])],
    is_bank: choices.is_bank ?? saved?.is_bank,
  };
  const read = readTable(table, layout);
  const reading = { ...read, period: periodOf(read, upload) };
  const { isBank, period, lines, dayOrder } = reading;
  return {
    sheets,
    table,
    reading,
    isRemembered: saved !== undefined,
    statement: { provider, name: excerpt(upload.name, MAX_NAME_LENGTH), isBank, period, lines },
    async remember() {
      if (headings) await saveLayout(tenant, provider, headings, { ...layout, day_order: dayOrder ?? undefined });
    },
  };
}
