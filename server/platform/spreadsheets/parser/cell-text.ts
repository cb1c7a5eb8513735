import { type CellObject, SSF } from "@e965/xlsx";

/** Excel keeps this many digits, and the rest of a double is noise from arithmetic. */
const plain = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 15 });
/** Quoted text, escaped characters, and colours or currencies in brackets. */
const LITERALS = /"[^"]*"|\\.|\[[^\]]*\]/g;
const SECONDS_PER_DAY = 86_400;

function dateText(serial: number, pattern: string, date1904: boolean): string {
  const hasTime = Math.round(serial * SECONDS_PER_DAY) % SECONDS_PER_DAY !== 0;
  const hasDay = serial >= 1 || !/[hs]/i.test(pattern);
  const format = [hasDay && "yyyy-mm-dd", (hasTime || !hasDay) && "hh:mm:ss"].filter(Boolean).join(" ");
  return SSF.format(format, serial, { date1904 }) || plain.format(serial);
}

/** In full and ungrouped, whatever the column's width, but with the zeros that its format puts in front. */
function numberText(value: number, cell: CellObject, date1904: boolean): string {
  const format = String(cell.z ?? "");
  const [pattern = ""] = format.replace(LITERALS, "").split(";");
  if (SSF.is_date(format)) return dateText(value, pattern, date1904);
  if (pattern.includes("%")) return `${plain.format(value * 100)}%`;
  if (/^[0 -]*0$/.test(pattern) && format !== "0" && Number.isInteger(value) && cell.w) return cell.w;
  // A formula's third of Rs 1,000 is the 333.33 that the sheet shows.
  const decimals = /\.(0{2,15})(?!0*E)/i.exec(pattern)?.[1]?.length;
  return plain.format(decimals ? Number(value.toFixed(decimals)) : value);
}

export function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (!cell) return "";
  // A program that writes formulas may leave them uncalculated. That must not pass for an empty cell.
  if (cell.t === "z" || cell.v === undefined) return cell.f ? `=${cell.f}` : "";
  if (cell.t === "n") return numberText(Number(cell.v), cell, date1904);
  return String(cell.t === "s" ? cell.v : (cell.w ?? cell.v)).trim();
}
