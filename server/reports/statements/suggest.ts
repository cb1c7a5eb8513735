// Guesses by amount and time alone.
import { DAY, HOUR, startOfKathmanduDay } from "@/lib/dates";
import type { Candidate, Line } from "./pair";

/** When a line's attempt may have begun: within two hours of its time, or else on its day or one beside it. */
export function windowOf({ day, time }: Pick<Line, "day" | "time">): { middle: number; reach: number } | null {
  if (time) return { middle: time.getTime(), reach: 2 * HOUR };
  return day ? { middle: startOfKathmanduDay(day).getTime() + DAY / 2, reach: 1.5 * DAY } : null;
}

/** Takes the nearest out of a list that is in order of time, if it is near enough. */
function takeNearest(list: Candidate[], middle: number, reach: number): Candidate | undefined {
  const timeAt = (index: number): number => list[index]?.created_at.getTime() ?? Number.POSITIVE_INFINITY;
  let [low, high] = [0, list.length];
  while (low < high) {
    const half = (low + high) >> 1;
    if (timeAt(half) < middle) low = half + 1;
    else high = half;
  }
  const gapAt = (index: number): number => Math.abs(timeAt(index) - middle);
  const nearest = gapAt(low - 1) <= gapAt(low) ? low - 1 : low;
  return gapAt(nearest) <= reach ? list.splice(nearest, 1)[0] : undefined;
}

/** For each line, the nearest in time of the same amount: one that has money, if there is one. */
export function suggest(lines: Line[], candidates: Candidate[]): Map<Line, Candidate> {
  const inOrder = candidates.toSorted((a, b) => a.created_at.getTime() - b.created_at.getTime());
  const free = Map.groupBy(inOrder, ({ received, amount }) => (received > 0 ? `paid ${received}` : `unpaid ${amount}`));
  const suggestions = new Map<Line, Candidate>();
  for (const line of lines) {
    const near = windowOf(line);
    if (!near) continue;
    const take = (kind: string): Candidate | undefined =>
      takeNearest(free.get(`${kind} ${line.amount}`) ?? [], near.middle, near.reach);
    const chosen = take("paid") ?? take("unpaid");
    if (chosen) suggestions.set(line, chosen);
  }
  return suggestions;
}
