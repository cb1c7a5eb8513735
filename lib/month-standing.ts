import type { DayRange } from "./period";
import type { Standing } from "./statements";

export type MonthStatus = "has_differences" | "running" | "needs_statement" | "reconciled" | "nothing";

export function monthStatus(standings: Standing[], month: DayRange, today: string): MonthStatus {
  if (standings.some(({ open }) => open > 0)) return "has_differences";
  if (month.to >= today) return "running";
  if (standings.some(({ uncovered }) => uncovered > 0)) return "needs_statement";
  return standings.length > 0 ? "reconciled" : "nothing";
}
