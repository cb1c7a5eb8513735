// Reads one transaction: as money received, as something to leave out, or as a problem.
import { paisa } from "@/lib/money";
import type { LeftOut, Problem, StatementColumns, StatementField } from "@/lib/statement-upload";
import type { ReceivedLine } from "@/lib/statements";
import { excerpt } from "@/lib/text";
import { directionOf, isEmpty, readMoney, readReference } from "./cells";
import type { DateReader } from "./dates";
import type { Row } from "./kinds";

const MAX_DESCRIPTION_LENGTH = 500;
const MAX_QUOTED_LENGTH = 40;

export interface LineContext {
  columns: StatementColumns;
  headingOf(field: StatementField): string;
  readDate: DateReader;
  /** Null while the user has not said. */
  hasMoved(status: string): boolean | null;
}

export type Outcome = { line: ReceivedLine } | { leftOut: LeftOut } | { problem: Problem } | { isUndecided: true };

/** Above zero for money in, and below for money out. */
export function signedAmount(
  { fields }: Row,
  columns: StatementColumns,
): number | { field: StatementField; complaint: string } {
  const sides = { amount: 0, debit: 0 };
  for (const field of ["amount", "debit"] as const) {
    const read = isEmpty(fields[field]) ? { amount: 0 } : readMoney(fields[field]);
    if ("complaint" in read) return { field, ...read };
    sides[field] = read.amount;
  }
  if (sides.amount !== 0 && sides.debit !== 0)
    return { field: "amount", complaint: "is in a row that also has money out" };
  if (sides.debit !== 0) return -Math.abs(sides.debit);
  if (columns.direction === undefined || sides.amount <= 0) return sides.amount;
  const direction = directionOf(fields.direction);
  if (!direction) return { field: "direction", complaint: "must be Dr or Cr" };
  return direction === "in" ? sides.amount : -sides.amount;
}

export function readLine(row: Row, { columns, headingOf, readDate, hasMoved }: LineContext): Outcome {
  const { fields } = row;
  function refuse(field: StatementField, { complaint }: { complaint: string }, text = fields[field]): Outcome {
    const cell = `${headingOf(field)} “${excerpt(text, MAX_QUOTED_LENGTH)}”`;
    return { problem: { row: row.number, cell, message: complaint } };
  }
  const amount = signedAmount(row, columns);
  if (typeof amount === "number" && amount < 0) return { leftOut: "paid_out" };
  const moved = columns.status === undefined || hasMoved(fields.status);
  if (moved === false) return { leftOut: "not_moved" };
  if (typeof amount !== "number") return refuse(amount.field, amount);
  // "n/a" or a blank may stand on the unused side of a row, but is no amount by itself.
  const isMissing = /^n/i.test(fields.amount) || (fields.amount === "" && columns.debit === undefined);
  if (amount === 0 && isMissing)
    return refuse("amount", { complaint: "must be an amount in rupees, like 1,500 or 99.50" });
  if (amount === 0) return { leftOut: "zero" };
  if (moved === null) return { isUndecided: true };

  const theirs = readReference(fields.provider_reference);
  if ("complaint" in theirs) return refuse("provider_reference", theirs);
  const ours = readReference(fields.our_reference);
  if ("complaint" in ours) return refuse("our_reference", ours);
  const fee = isEmpty(fields.fee) ? null : readMoney(fields.fee, true);
  if (fee && "complaint" in fee) return refuse("fee", fee);
  const moment = columns.date === undefined ? { day: null, time: null } : readDate(fields.date, fields.time);
  if ("complaint" in moment) return refuse("date", moment, `${fields.date} ${fields.time}`.trim());
  return {
    line: {
      row: row.number,
      providerReference: theirs.reference,
      ourReference: ours.reference,
      description: excerpt(fields.description, MAX_DESCRIPTION_LENGTH) || null,
      amount: paisa(amount),
      // Some files show a fee as a deduction.
      fee: fee && paisa(Math.abs(fee.amount)),
      ...moment,
    },
  };
}
