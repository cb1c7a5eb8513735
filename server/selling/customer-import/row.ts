import type { ListedCustomer } from "@/lib/customer-import";
import type { Fault, ListChoices, ListColumns, ListField } from "@/lib/customer-list";
import type { SheetRow } from "@/lib/spreadsheets";
import { cleanTyped } from "@/lib/text";
import {
  type Reading,
  readDiscount,
  readEmail,
  readLabel,
  readName,
  readPhone,
  readReference,
  readRupees,
} from "./cells";
import type { Layout } from "./layout";

/** What people write where there is nothing. */
const NOTHING = /^(?:[\p{Pd}_.]+|n\/a|n\.a\.?|nil|none|null|छैन)$/iu;
/** Longer than any field may be, so that its complaint stands and no more is worked on. */
const MAX_CELL_LENGTH = 300;

export interface ReadRow {
  customer: ListedCustomer;
  faults: Fault[];
}

/** A field's cell on one line. Empty if it has no column. */
export function cellOf({ cells }: SheetRow, columns: ListColumns, field: ListField): string {
  const cell = cleanTyped((cells[columns[field] ?? -1] ?? "").replace(/\s+/g, " ").slice(0, MAX_CELL_LENGTH));
  return NOTHING.test(cell) ? "" : cell;
}

/** The first part may be the full name already. */
function fullName(first: string, middle: string, last: string): string {
  const isFull = last !== "" && first.endsWith(` ${last}`);
  return isFull || first === "" ? first : [first, middle, last].filter(Boolean).join(" ");
}

/** "5A", and "Nursery A". */
function fullGroup(group: string, section: string): string {
  return /\p{Nd}$/u.test(group) && /^[A-Z]$/i.test(section) ? group + section : `${group} ${section}`.trim();
}

/** A field that is at fault is left empty. */
export function readRow(row: SheetRow, { header, columns }: Layout, choices: ListChoices): ReadRow {
  const faults: Fault[] = [];
  const cell = (field: ListField): string => cellOf(row, columns, field);
  function read<T>(field: ListField, reader: (text: string) => Reading<T>, text: string = cell(field)): T | null {
    const reading = text === "" ? { value: null } : reader(text);
    if ("value" in reading) return reading.value;
    faults.push({ field, ...reading });
    return null;
  }

  const name = fullName(cell("name"), cell("middle_name"), cell("last_name"));
  if (name === "") faults.push({ field: "name", complaint: "is required" });
  const group = read("group", readLabel, fullGroup(cell("group") || (choices.group ?? ""), cell("section")));
  const number = read("reference", readReference);
  const discountHeading = header ? cellOf(header, columns, "discount") : "";
  const customer = {
    row: row.number,
    name: read("name", readName, name) ?? "",
    phone: read("phone", readPhone),
    email: read("email", readEmail),
    reference:
      choices.group_in_reference && group && number ? read("reference", readLabel, `${group}-${number}`) : number,
    group,
    plan: read("plan", readName),
    discount: read("discount", (text) => readDiscount(text, discountHeading, choices.discount_unit)),
    opening_due: read("opening_due", readRupees),
  };
  if (customer.opening_due && row.merged?.includes(columns.opening_due ?? -1))
    faults.push({ field: "opening_due", complaint: "is merged with the row above, and would be owed twice" });
  return { customer, faults };
}
