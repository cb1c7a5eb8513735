// Which attempt each line of a statement is. It is pure: `match.ts` reads what it needs, and stores what it answers.
import { addDays, daysBetween } from "@/lib/calendar";
import { DAY, HOUR, kathmanduDay } from "@/lib/dates";
import type { LineRow } from "./rows";

export type Line = Pick<
  LineRow,
  | "row_number"
  | "fingerprint"
  | "provider_reference"
  | "our_reference"
  | "description"
  | "amount"
  | "fee"
  | "day"
  | "time"
>;

export interface Candidate {
  id: string;
  payment_id: string;
  provider_reference: string | null;
  /** The merchant's own, on its payment. */
  reference: string | null;
  amount: number;
  /** What the provider took and handed over, before refunds. */
  received: number;
  fee: number | null;
  /** When it began, which is within minutes of when it was paid, however late we heard. */
  created_at: Date;
}

/** How far apart a line's time and an attempt's may be, for a suggestion. */
const NEAR = 2 * HOUR;

/** Spreadsheets drop the zeros from the front of a number, and people change a code's case. */
export function foldReference(reference: string): string {
  return reference.toUpperCase().replace(/^0+(?=.)/, "");
}

/** A bank has no column for a provider's reference, and runs it into the description. Short words could be anything. */
export function wordsOf({ description }: Line): string[] {
  return description?.match(/[A-Za-z0-9]{7,}/g)?.filter((word) => /\d/.test(word)) ?? [];
}

function indexBy(candidates: Candidate[], keysOf: (one: Candidate) => (string | null)[]): (key: string) => Candidate[] {
  const index = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    for (const key of keysOf(candidate)
      .filter((one) => one !== null)
      .map(foldReference)) {
      if (!index.get(key)?.push(candidate)) index.set(key, [candidate]);
    }
  }
  return (key) => index.get(foldReference(key)) ?? [];
}

/** Of several that a reference could mean, the one that has money; failing that, none, unless only one is left. */
function chosenFor(line: Line, free: Candidate[]): Candidate | undefined {
  const paid = free.filter(({ received }) => received > 0);
  const likely = paid.length > 0 ? paid : free;
  const exact = likely.filter(({ received, amount }) => (received || amount) === line.amount);
  return [likely, exact].find(({ length }) => length === 1)?.[0];
}

/** By the provider's reference, then what a person has said, then ours. An attempt is one line at most. */
export function pairLines(lines: Line[], candidates: Candidate[], decided: Map<string, string>): Map<Line, Candidate> {
  const [pairs, taken] = [new Map<Line, Candidate>(), new Set<Candidate>()];
  const byTheirs = indexBy(candidates, (one) => [one.provider_reference]);
  const byId = indexBy(candidates, (one) => [one.id]);
  const byOrder = indexBy(candidates, (one) => [one.payment_id, one.reference]);
  const named = (find: typeof byId, key: string | null | undefined): Candidate[] => (key ? find(key) : []);
  const ways: ((line: Line) => Candidate[])[] = [
    // Where a reference stands twice, the line that agrees is the payment, and the other is the odd one.
    (line) => named(byTheirs, line.provider_reference).filter(({ received }) => received === line.amount),
    (line) => named(byTheirs, line.provider_reference),
    (line) => named(byId, decided.get(line.fingerprint)),
    (line) => [line.our_reference, line.provider_reference].flatMap((key) => named(byId, key)).slice(0, 1),
    (line) => [...new Set(wordsOf(line).flatMap((word) => [...byTheirs(word), ...byId(word)]))],
    (line) => named(byOrder, line.our_reference),
  ];
  for (const way of ways) {
    for (const line of lines.filter((one) => !pairs.has(one))) {
      const chosen = chosenFor(
        line,
        way(line).filter((one) => !taken.has(one)),
      );
      if (!chosen) continue;
      pairs.set(line, chosen);
      taken.add(chosen);
    }
  }
  return pairs;
}

function distance({ day, time }: Line, { created_at }: Candidate): number | null {
  if (time) return Math.abs(+time - +created_at) <= NEAR ? Math.abs(+time - +created_at) : null;
  const days = day ? Math.abs(daysBetween(day, kathmanduDay(created_at))) : Number.POSITIVE_INFINITY;
  return days <= 1 ? days * DAY : null;
}

/** For each line, the nearest in time of the same amount: one that has money, if there is one. */
export function suggest(lines: Line[], candidates: Candidate[]): Map<Line, Candidate> {
  const keyOf = (amount: number, day: string): string => `${amount} ${day}`;
  const free = Map.groupBy(candidates, (one) => keyOf(one.received || one.amount, kathmanduDay(one.created_at)));
  const suggestions = new Map<Line, Candidate>();
  for (const line of lines) {
    const { day, amount } = line;
    const lists = day ? [-1, 0, 1].map((offset) => free.get(keyOf(amount, addDays(day, offset))) ?? []) : [];
    let best: { list: Candidate[]; index: number; cost: number } | undefined;
    for (const list of lists) {
      for (const [index, candidate] of list.entries()) {
        const cost = (distance(line, candidate) ?? Number.NaN) + (candidate.received > 0 ? 0 : 2 * DAY);
        if (cost < (best?.cost ?? Number.POSITIVE_INFINITY)) best = { list, index, cost };
      }
    }
    const [chosen] = best?.list.splice(best.index, 1) ?? [];
    if (chosen) suggestions.set(line, chosen);
  }
  return suggestions;
}
