// How a statement's file is read, and what its user may say about that.
import type { FormState } from "./form-state";
import type { Paisa } from "./money";
import type { DayRange } from "./period";
import { MEGABYTE, type SheetLimits } from "./spreadsheets";

/** A row of the widest layout, Khalti's, takes about 250 bytes of CSV. */
export const STATEMENT_LIMITS: SheetLimits = { maxBytes: 30 * MEGABYTE, maxRows: 100_000 };
/** The page sends a file gzipped, which leaves a fifth of a CSV file. */
export const MAX_PACKED_BYTES = 10 * MEGABYTE;

/** `amount` is money in, or a signed amount. `direction` holds Dr and Cr marks. */
export const STATEMENT_FIELDS = [
  "provider_reference",
  "our_reference",
  "date",
  "time",
  "amount",
  "debit",
  "direction",
  "status",
  "fee",
  "description",
] as const;
export type StatementField = (typeof STATEMENT_FIELDS)[number];
/** For each field that has one, its column, from 0. */
export type StatementColumns = Partial<Record<StatementField, number>>;

export const DAY_ORDERS = ["day_first", "month_first"] as const;
export type DayOrder = (typeof DAY_ORDERS)[number];

export type PresetName = "esewa" | "khalti" | "nps" | "bank";

/** What is remembered for the next file with the same headings. */
export interface Layout {
  /** Null leaves a field out. */
  columns?: Partial<Record<StatementField, number | null>>;
  day_order?: DayOrder;
  /** For each status that was asked about, whether money moved. */
  statuses?: [status: string, hasMoved: boolean][];
  is_bank?: boolean;
}

export interface StatementChoices extends Layout {
  /** From 0. */
  sheet?: number;
  /** As a spreadsheet program numbers it, or 0 for none. */
  header_row?: number;
}

/** Why a row is no line of money received. `other` is a total, a balance, a heading or a note. */
export type LeftOut = "paid_out" | "not_moved" | "zero" | "other";

export interface Problem {
  /** Null for the file as a whole. */
  row: number | null;
  /** The cell at fault. With it, `message` is a complaint that completes the sentence. */
  cell?: string;
  message: string;
}

/** What was made of a file, apart from its lines. */
export interface Understanding {
  preset: PresetName | null;
  columns: StatementColumns;
  isBank: boolean;
  period: DayRange | null;
  /** Where no date shows the order: one that reads both ways, and the order taken, if any is known. */
  twoWayDate: { example: string; order: DayOrder | null } | null;
  /** Those that we do not know, each with the user's answer. */
  statuses: [status: string, hasMoved: boolean | null][];
  leftOut: Record<LeftOut, number>;
  problems: Problem[];
}

export interface StatementPreview extends Understanding {
  sheets: string[];
  sheet: number;
  headerRow: number;
  /** The rows that could be the header: each one's number, and how it begins. */
  topRows: [number, string][];
  /** For each column. */
  headings: string[];
  isRemembered: boolean;
  rows: number;
  sum: Paisa;
  fees: Paisa;
  /** `problems` has only the first few. */
  problemCount: number;
}

export interface UploadState extends FormState {
  preview?: StatementPreview;
}

export function isReadable({ problems, twoWayDate, statuses }: Understanding): boolean {
  return problems.length === 0 && twoWayDate?.order !== null && statuses.every(([, hasMoved]) => hasMoved !== null);
}
