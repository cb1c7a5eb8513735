// What the commands that read a spreadsheet share.
import { openAsBlob } from "node:fs";
import { stat } from "node:fs/promises";
import { InvalidArgumentError } from "commander";
import { AppError } from "@/lib/errors";
import { columnLetters } from "@/lib/spreadsheets";

type Columns<Field extends string> = Partial<Record<Field, number | null>>;

const LETTERS = Array.from({ length: 1000 }, (_, column) => columnLetters(column));

export function countFrom(least: number): (typed: string) => number {
  return (typed) => {
    if (!/^\d{1,7}$/.test(typed) || Number(typed) < least)
      throw new InvalidArgumentError(`Give a number from ${least}.`);
    return Number(typed);
  };
}

/** Gathers options like `name=B`. With no letter, the field is left out. */
export function columnOption<Field extends string>(
  fields: readonly Field[],
): (typed: string, columns?: Columns<Field>) => Columns<Field> {
  return (typed, columns = {}) => {
    const [, name, letters = ""] = /^(\w+)=(\w*)$/.exec(typed) ?? [];
    const field = fields.find((one) => one === name);
    const column = letters === "" ? null : LETTERS.indexOf(letters.toUpperCase());
    if (!field || column === -1)
      throw new InvalidArgumentError(`Give one of ${fields.join(", ")}, as in ${fields[0]}=B.`);
    return { ...columns, [field]: column };
  };
}

/** Not read yet, so that its size can refuse it. */
export async function openFile(path: string): Promise<Blob> {
  const found = await stat(path).catch(() => null);
  if (!found?.isFile()) throw new AppError("not_found", `There is no file at ${path}.`);
  return openAsBlob(path);
}
