import { BS_MONTHS } from "@/lib/calendar";
import { toDevanagariDigits } from "@/lib/numbers";

const ERAS = new Map([
  ["AD", "ई.सं."],
  ["BS", "वि.सं."],
]);

/** "Poush 2083", with or without a day before it. */
function bsInNepali(text: string): string | undefined {
  const name = /^(?:\d+ )?(\w+) \d{4}$/.exec(text)?.[1] ?? "";
  const month = BS_MONTHS.ne[BS_MONTHS.en.indexOf(name)];
  return month && toDevanagariDigits(text.replace(name, month));
}

/** A number, an amount or a date that an error holds, as Nepali pages write it. Undefined for anything else. */
export function valueInNepali(value: string): string | undefined {
  if (/^(?:Rs )?\d[\d,.]*$/.test(value)) return toDevanagariDigits(value).replace("Rs", "रु");
  const [, ad, clock = "", bs = ""] = /^(\d+ \w+ \d+), (\d\d:\d\d) \((.+)\)$/.exec(value) ?? [];
  const day = bsInNepali(bs);
  return day ? `${day}, ${toDevanagariDigits(clock)} (${ad})` : (bsInNepali(value) ?? ERAS.get(value));
}
