// A provider's or a bank's statement, and how it compares with the ledger.
import type { Paisa } from "./money";
import type { DayRange } from "./period";

/** A line of money received. */
export interface ReceivedLine {
  /** As a spreadsheet program numbers it. */
  row: number;
  providerReference: string | null;
  /** An attempt's id, a payment's id, or a payment's `reference`. */
  ourReference: string | null;
  description: string | null;
  /** More than zero, and before any fee. */
  amount: Paisa;
  /** Null where the file does not say. */
  fee: Paisa | null;
  /** In Kathmandu, in AD. */
  day: string | null;
  /** Null where the file gives only the day. */
  time: Date | null;
}

/** A file, once it has been read. */
export interface StatementFile {
  /** Whose entries it is set against. */
  provider: string;
  name: string;
  /** A bank's credits may each pool a day's payments. */
  isBank: boolean;
  /** What the file, or its user, says that it covers. Without it, that is from its first line to its last. */
  period: DayRange | null;
  lines: ReceivedLine[];
}

export type StatementStage = "matching" | "checking" | "done";

export const VERDICTS = ["matched", "amount_differs", "only_in_statement", "only_in_ledger"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface UploadedStatement {
  id: string;
  provider: string;
  fileName: string;
  isBank: boolean;
  period: DayRange | null;
  rows: number;
  stage: StatementStage;
  /** Of the lines to ask the provider about or to take a fee from. */
  progress: { done: number; total: number };
  created_at: string;
}

export interface ListedStatement extends UploadedStatement {
  /** Differences that nobody has explained. Null until it has been worked through. */
  open: number | null;
}

/** A line of the statement, or a charge that it lacks. */
export interface Finding {
  verdict: Verdict;
  /** Names it in a decision. */
  subject: string;
  /** Null for a charge that the statement lacks. */
  row: number | null;
  provider_reference: string | null;
  /** The statement's, or the ledger's where the statement has none. */
  amount: Paisa;
  /** The ledger's side: what the attempt received, or the net of the day that it is set against. */
  ledger_amount: Paisa | null;
  fee: Paisa | null;
  /** It is more than `fee` where the ledger had more already. A fee is never taken back. */
  ledger_fee: Paisa | null;
  day: string | null;
  description: string | null;
  /** Also where the line names an attempt that has no money. */
  payment_id: string | null;
  pooled_day: string | null;
  /** By amount and time alone. Nothing follows from these until a person agrees. */
  suggested_payment_id: string | null;
  suggested_day: string | null;
  /** It names an unpaid attempt, and the provider cannot be asked. */
  can_confirm: boolean;
  /** A person's explanation, with which it no longer keeps its month open. */
  note: string | null;
}

/** With what a statement's page says of it. */
export interface ShownFinding extends Finding {
  /** A person agreed with its suggestion. */
  isDecided: boolean;
  /** A person confirmed its money, and has not undone that. */
  isByHand: boolean;
  /** It names an attempt for which no money ever came. */
  isUnpaid: boolean;
  /** What a seller knows the suggested payment by, which may be empty, and when it was tried. */
  suggestion: { name: string; time: string } | null;
}

/** `open` leaves out what has been explained. */
export type Tally = Record<Verdict, { count: number; open: number; amount: Paisa }>;

/** One provider's standing over some days. They are reconciled when both counts are 0. */
export interface Standing {
  provider: string;
  /** Charges that no statement has covered yet. For a provider that has never had one, the count stops at 1. */
  uncovered: number;
  /** Differences that nobody has explained. */
  open: number;
}
