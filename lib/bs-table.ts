// The lengths of Bikram Sambat months. They are fixed by a committee, about a year ahead, so later years are estimates.
import calendar from "bikram-sambat";

export const FIRST_BS_YEAR = 1970;
/** Baisakh 1 of that year. */
export const BS_EPOCH = "1913-04-13";
const LAST_LIBRARY_YEAR = 2090;
/** Published tables agree up to here. */
const LAST_AGREED_YEAR = 2083;

/** By year, the twelve lengths that an operator has given in place of the library's. */
export type BsCorrections = Record<number, number[]>;

// Next bundles its own copies of this module, and all of them must count by one table.
const holder = globalThis as { bhuktaniBsCorrections?: BsCorrections };

export function correctBsTable(corrections: BsCorrections): void {
  holder.bhuktaniBsCorrections = corrections;
}

export function bsCorrections(): BsCorrections {
  return holder.bhuktaniBsCorrections ?? {};
}

const LIBRARY_YEARS = Array.from({ length: LAST_LIBRARY_YEAR - FIRST_BS_YEAR + 1 }, (_, index) =>
  Array.from({ length: 12 }, (_, month) => calendar.daysInMonth(FIRST_BS_YEAR + index, month + 1)),
);

/** Past the table, the last four years repeat, so that billing goes on until an operator gives better. */
export function monthLengths(year: number): number[] {
  if (year < FIRST_BS_YEAR) throw new RangeError(`${year} is before the Bikram Sambat table.`);
  const row = year > LAST_LIBRARY_YEAR ? LAST_LIBRARY_YEAR - 3 + ((year - LAST_LIBRARY_YEAR - 1) % 4) : year;
  return bsCorrections()[year] ?? LIBRARY_YEARS[row - FIRST_BS_YEAR] ?? [];
}

function lastYearFrom(known: number): number {
  return bsCorrections()[known + 1] ? lastYearFrom(known + 1) : known;
}

export function lastTabledYear(): number {
  return lastYearFrom(LAST_LIBRARY_YEAR);
}

/** A year's days in AD rest on every year before it, so a gap ends the trust. */
export function lastTrustedYear(): number {
  return lastYearFrom(LAST_AGREED_YEAR);
}

/** Reads `2084=31,32,31,32,31,30,30,30,29,29,30,31`, with `;` between years. */
export function parseBsCorrections(text: string): { corrections: BsCorrections } | { complaint: string } {
  const corrections: BsCorrections = {};
  for (const row of text.split(";").filter((part) => part.trim())) {
    const [year = 0, ...lengths] = row
      .trim()
      .split(/[\s=:,]+/)
      .filter(Boolean)
      .map(Number);
    if (!Number.isInteger(year) || year < 2060 || year > 2199 || lengths.length !== 12)
      return { complaint: "needs a BS year and its twelve lengths, like 2084=31,32,31,32,31,30,30,30,29,29,30,31" };
    if (!lengths.every((length) => [29, 30, 31, 32].includes(length)))
      return { complaint: `gives ${year} a month that is not 29 to 32 days long` };
    const days = lengths.reduce((total, length) => total + length, 0);
    if (days !== 365 && days !== 366) return { complaint: `gives ${year} ${days} days, and a year has 365 or 366` };
    if (corrections[year]) return { complaint: `gives ${year} twice` };
    corrections[year] = lengths;
  }
  return { corrections };
}
