// Some providers pay a day's takings into the bank as one credit, or two, a few days later.

import { addDays } from "@/lib/calendar";
import { sum } from "@/lib/money";
import type { Line } from "./pair";

/** A weekend and a festival. */
export const MAX_DAYS_TO_SETTLE = 5;
/** How far short a credit may be and still be suggested, for a fee that we do not know. */
const MAX_SHORTFALL = 0.05;

/** What a day's entries come to, apart from those that have a line of their own. */
export interface DayNet {
  day: string;
  charges: number;
  /** Without refunds that the merchant paid by hand, which the provider does not take off. */
  net: number;
  /** With them, for a refund that was made in the provider's portal. */
  netOfAll: number;
}

export interface Pooled {
  day: string;
  /** The day's lines together, less its net. Null for a suggestion. */
  difference: number | null;
}

/** One line, two of one day, or all of one day, that come to the amount. */
function linesMaking(amount: number, lines: Line[]): Line[] | undefined {
  const single = lines.find((line) => line.amount === amount);
  if (single) return [single];
  for (const together of Map.groupBy(lines, ({ day }) => day).values()) {
    const seen = new Map<number, Line>();
    for (const line of together) {
      const other = seen.get(amount - line.amount);
      if (other) return [other, line];
      seen.set(line.amount, line);
    }
    if (sum(together, (line) => line.amount) === amount) return together;
  }
  return undefined;
}

/** `decided` has, by fingerprint, the day that a person has set a line against. */
export function poolLines(
  lines: Line[],
  days: DayNet[],
  decided: Map<string, string>,
  heldElsewhere: (line: Line, day: string) => boolean,
): Map<Line, Pooled> {
  const pooled = new Map<Line, Pooled>();
  const undecided = Map.groupBy(
    lines.filter(({ fingerprint }) => !decided.has(fingerprint)),
    ({ day }) => day,
  );
  const chosenFor = Map.groupBy(lines, ({ fingerprint }) => decided.get(fingerprint));
  const after = ({ day }: DayNet): Line[] =>
    Array.from({ length: MAX_DAYS_TO_SETTLE + 1 }, (_, wait) => undecided.get(addDays(day, wait)) ?? [])
      .flat()
      .filter((line) => !pooled.has(line) && !heldElsewhere(line, day));
  const left = days.filter((one) => {
    const chosen = chosenFor.get(one.day) ?? [];
    // One payment and one credit of the same amount are only a match by amount and time.
    const found =
      one.charges > 1 ? (linesMaking(one.net, after(one)) ?? linesMaking(one.netOfAll, after(one))) : undefined;
    const own = chosen.length > 0 ? chosen : (found ?? []);
    const total = sum(own, ({ amount }) => amount);
    for (const line of own)
      pooled.set(line, { day: one.day, difference: total === one.netOfAll ? 0 : total - one.net });
    return own.length === 0;
  });
  for (const one of left) {
    const near = after(one).find(({ amount }) => amount <= one.net && amount >= one.net * (1 - MAX_SHORTFALL));
    if (near) pooled.set(near, { day: one.day, difference: null });
  }
  return pooled;
}
