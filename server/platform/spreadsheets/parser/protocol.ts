// What the server and the parser's process say to each other.
import type { Sheet, SheetLimits } from "@/lib/spreadsheets";

export interface Job extends SheetLimits {
  maxMemoryMb: number;
  timeoutMs: number;
}

export type Cause =
  | "too_many_rows"
  | "too_much"
  | "pdf"
  | "picture"
  | "password"
  | "damaged"
  | "no_spreadsheet"
  | "not_utf8"
  | "open_quote";

export interface Refusal {
  cause: Cause;
  row?: number;
}

export type Answer = { sheets: Sheet[] } | Refusal;

export class Unreadable extends Error {
  readonly refusal: Refusal;

  constructor(cause: Cause, row?: number) {
    super(cause);
    this.refusal = { cause, row };
  }
}
