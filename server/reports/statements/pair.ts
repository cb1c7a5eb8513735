// Which attempt each line of a statement is. It is pure: `match.ts` reads what it needs, and stores what it answers.
import { daysBetween } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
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

/** An order's reference that more attempts share than this names none of them. */
const MAX_SHARING = 50;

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
export function pairLines(
  lines: Line[],
  candidates: Candidate[],
  decided: Map<string, string>,
  heldElsewhere: (line: Line, attemptId: string) => boolean,
): Map<Line, Candidate> {
  const [pairs, taken] = [new Map<Line, Candidate>(), new Set<Candidate>()];
  const byTheirs = indexBy(candidates, (one) => [one.provider_reference]);
  const byId = indexBy(candidates, (one) => [one.id]);
  const byOrder = indexBy(candidates, (one) => [one.payment_id, one.reference]);
  const named = (find: typeof byId, key: string | null | undefined): Candidate[] => {
    const found = key ? find(key) : [];
    return found.length > MAX_SHARING ? [] : found;
  };
  // A merchant may use one reference every month, so another transaction under it is this payment only if it is as old.
  const mayBe = ({ provider_reference, day }: Line, one: Candidate): boolean =>
    !provider_reference ||
    !one.provider_reference ||
    !day ||
    Math.abs(daysBetween(day, kathmanduDay(one.created_at))) <= 1;
  /** A line whose own reference we know is that attempt, or a repeat of it, and never another. */
  const ifUnknown = (way: (line: Line) => Candidate[]) => (line: Line) =>
    named(byTheirs, line.provider_reference).length > 0 ? [] : way(line);
  const ways: ((line: Line) => Candidate[])[] = [
    // Where a reference stands twice, the line that agrees is the payment, and the other is the odd one.
    (line) => named(byTheirs, line.provider_reference).filter(({ received }) => received === line.amount),
    (line) => named(byTheirs, line.provider_reference),
    ifUnknown((line) => named(byId, decided.get(line.fingerprint))),
    ifUnknown((line) => [line.our_reference, line.provider_reference].flatMap((key) => named(byId, key)).slice(0, 1)),
    ifUnknown((line) => [...new Set(wordsOf(line).flatMap((word) => [...byTheirs(word), ...byId(word)]))]),
    ifUnknown((line) => named(byOrder, line.our_reference).filter((one) => mayBe(line, one))),
  ];
  for (const way of ways) {
    for (const line of lines.filter((one) => !pairs.has(one))) {
      const chosen = chosenFor(
        line,
        way(line).filter((one) => !taken.has(one) && !heldElsewhere(line, one.id)),
      );
      if (!chosen) continue;
      pairs.set(line, chosen);
      taken.add(chosen);
    }
  }
  return pairs;
}
