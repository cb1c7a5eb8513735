// Tells a statement's transactions from the rows around and among them.
import type { SheetRow } from "@/lib/spreadsheets";
import { STATEMENT_FIELDS, type StatementColumns, type StatementField } from "@/lib/statement-upload";
import { cleanTyped } from "@/lib/text";
import { isEmpty, wordOf } from "./cells";
import type { DateReader } from "./dates";

export interface Row extends SheetRow {
  /** Empty for a field with no column. */
  fields: Record<StatementField, string>;
  kind: "transaction" | "total" | "other";
}

const TOTAL =
  /^(?:(?:grand|sub|page)?totals?(?:amount|credits?|deposits?|received)?|sum|(?:कुल)?जम्मा|कुल)(?:rs|npr|रकम)?$/;
const SUMMARY = /^(?:(?:grand|net)?total|net(?:amount)?$|count$|transactionsummary)/;
const BALANCE =
  /^(?:(?:opening|closing|available)balance|balance(?:[bc][fd]$|brought|carried)|(?:brought|carried)forward|(?:सुरु|अन्तिम)(?:को)?मौज्दात)/;

function kindOf({ cells, fields }: Omit<Row, "kind">, header: Row["fields"] | null, readDate: DateReader): Row["kind"] {
  const { provider_reference, our_reference, date, status, amount, debit, description } = fields;
  if (header && amount !== "" && wordOf(amount) === wordOf(header.amount)) return "other";
  const isDated = "day" in readDate(date);
  const isLabel = (cell: string): boolean => [TOTAL, SUMMARY, BALANCE].some((label) => label.test(wordOf(cell)));
  const isNamed = [provider_reference, our_reference, status].some((cell) => !isEmpty(cell) && !isLabel(cell));
  // A payer can write "Total" or "Opening balance" as a remark.
  if (isDated && isNamed) return "transaction";
  const words = cells.map(wordOf);
  const has = (label: RegExp): boolean => words.some((word) => label.test(word));
  const hasMoney = [amount, debit].some((cell) => /\p{Nd}/u.test(cell));
  if (!isNamed && has(BALANCE)) return "other";
  if (isDated) return hasMoney || words.filter(Boolean).length > 1 ? "transaction" : "other";
  if (!isNamed && has(TOTAL)) return /\p{Nd}/u.test(amount) ? "total" : "other";
  if (!hasMoney || (!isNamed && has(SUMMARY))) return hasMoney || !isNamed || status === "" ? "other" : "transaction";
  if (isNamed || date !== "" || description !== "") return "transaction";
  // A sum needs no label, and a note that falls in the amount's column is no sum.
  return /^[^\p{L}]+$/u.test(amount) ? "total" : "other";
}

export function classifyRows(
  header: SheetRow | null,
  body: SheetRow[],
  columns: StatementColumns,
  readDate: DateReader,
): Row[] {
  const fieldsOf = ({ cells }: SheetRow): Row["fields"] =>
    Object.fromEntries(
      STATEMENT_FIELDS.map((field) => [field, cleanTyped(cells[columns[field] ?? -1] ?? "")]),
    ) as Row["fields"];
  const headings = header && fieldsOf(header);
  return body.map((found) => {
    const row = { ...found, fields: fieldsOf(found) };
    return { ...row, kind: kindOf(row, headings, readDate) };
  });
}
