export interface SheetRow {
  /** As a spreadsheet program numbers it, from 1. */
  number: number;
  /** From column A. A row may be shorter than its neighbours. */
  cells: string[];
  /** The columns in which a merged cell repeats what the row above has. */
  merged?: number[];
}

export interface Sheet {
  /** Null for CSV and pasted cells. */
  name: string | null;
  /** Without the empty ones. */
  rows: SheetRow[];
}

export interface SheetLimits {
  maxBytes: number;
  /** For each sheet. Empty rows do not count. */
  maxRows: number;
}

export const MEGABYTE = 1024 * 1024;

/** "A" for 0, and "AA" for 26. */
export function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

type ColumnChoices<Field extends string> = Partial<Record<Field, number | null>>;

/** The choices that give a column to a field, and take it from the field that had it. */
export function assignColumn<Field extends string>(
  columns: ColumnChoices<Field>,
  field: Field,
  value: string,
): ColumnChoices<Field> {
  const column = value === "" ? null : Number(value);
  const losers = Object.entries(columns).filter(([, other]) => column !== null && other === column);
  return { ...Object.fromEntries(losers.map(([other]) => [other, null])), [field]: column } as ColumnChoices<Field>;
}
