// How a sheet is read as a list of customers: what is guessed, and what a person may choose instead.

import type { ListedCustomer, RowProblem } from "./customer-import";
import type { FormState } from "./form-state";
import type { Paisa } from "./money";
import { MEGABYTE, type SheetLimits } from "./spreadsheets";

export const LIST_LIMITS: SheetLimits = { maxBytes: 10 * MEGABYTE, maxRows: 10_000 };

export const LIST_FIELDS = [
  "name",
  "middle_name",
  "last_name",
  "phone",
  "email",
  "reference",
  "group",
  "section",
  "plan",
  "discount",
  "opening_due",
] as const;
export type ListField = (typeof LIST_FIELDS)[number];

/** For each field that has one, its column, from 0. */
export type ListColumns = Partial<Record<ListField, number>>;

/** Whatever is left out is guessed. */
export interface ListChoices {
  /** From 0. */
  sheet?: number;
  /** 0 says that there is none. */
  header_row?: number;
  /** Null leaves a field out. */
  columns?: Partial<Record<ListField, number | null>>;
  /** For rows that name none. */
  group?: string;
  /** Makes 12 of 5A into 5A-12. */
  group_in_reference?: boolean;
  /** Of a discount that is a bare number. */
  discount_unit?: "percent" | "rupees";
  /** Text to read in place of a cell's. */
  corrections?: { row: number; column: number; text: string }[];
  left_out?: number[];
}

export interface Fault {
  /** Null for the row as a whole. */
  field: ListField | null;
  /** Completes a sentence that begins with the field's name. For a whole row, it is the sentence. */
  complaint: string;
  /** The choice that would mend it. */
  mendedBy?: "group_in_reference" | "discount_unit";
}

export interface BadRow extends RowProblem {
  faults: Fault[];
}

export interface ImportCounts {
  created: number;
  updated: number;
  unchanged: number;
  subscriptions: number;
  /** How many of those run beside another of the same customer's. */
  secondPlans: number;
  /** Of customers who move to another group, whose one subscription moves to its plan. */
  planChanges: number;
  openingDues: number;
}

/** What an import would do, cut down to what a page can show. */
export interface ImportPreview {
  sheets: string[];
  sheet: number;
  /** The rows that could hold the headings. */
  topRows: { number: number; text: string }[];
  /** 0 if there is none. */
  headerRow: number;
  /** Each column that holds something, by its heading or else its first cell. */
  headings: { column: number; text: string }[];
  columns: ListColumns;
  /** The choices that would each mend many rows. Those rows are not among the problems. */
  questions: NonNullable<Fault["mendedBy"]>[];
  /** The first ones. `cells` is null where the fault is the list's, and not the row's. */
  problems: (BadRow & { cells: Partial<Record<ListField, string>> | null })[];
  problemCount: number;
  /** The first ones. */
  customers: ListedCustomer[];
  customerCount: number;
  /** Of the opening dues in the list, also any that an earlier import billed. */
  openingTotal: Paisa;
  skipped: number[];
  counts: ImportCounts;
  /** Rows with a discount and no plan to take it off. */
  idleDiscounts: number;
}

export interface ImportState extends FormState {
  preview?: ImportPreview;
  imported?: ImportCounts;
}
