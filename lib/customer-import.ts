import type { Paisa } from "./money";

/** A customer as a row of an imported list gives them. */
export interface ListedCustomer {
  /** The row's number in the file, from 1. */
  row: number;
  name: string;
  phone: string | null;
  email: string | null;
  reference: string | null;
  group: string | null;
  /** A plan's name, as the file has it. */
  plan: string | null;
  discount: { percent: number } | { amount: Paisa } | null;
  /** More than 0. */
  opening_due: Paisa | null;
}

export interface RowProblem {
  row: number;
  message: string;
}
