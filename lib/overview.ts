import type { Language } from "./language/language";
import { paisa } from "./money";
import type { DayRange } from "./period";
import type { OrderEntry } from "./schemas/ledger";
import type { MoneyTotals } from "./totals";

/** The columns of `daily_figures`. Volumes are paisa. */
export const FIGURES = [
  "tried",
  "tried_paid",
  "attempts",
  "attempts_paid",
  "paid",
  "volume",
  "recovered",
  "recovered_volume",
  "refunded_volume",
  "fees",
  "vat",
  "unknown_fee_count",
  "unknown_fee_volume",
] as const;
export type Figures = Record<(typeof FIGURES)[number], number>;

interface Compared {
  now: Figures;
  before: Figures;
}

export interface Overview extends Compared {
  range: DayRange;
  /** Each with the day at the same place in the period before. */
  days: (Compared & { day: string })[];
  providers: (Compared & { provider: string })[];
}

/** In percent, or null when there was nothing to succeed. */
export function share(part: number, whole: number): number | null {
  return whole === 0 ? null : (100 * part) / whole;
}

export interface AttentionItem {
  kind: string;
  text: string;
  /** Which payment it is. */
  about?: string;
  /** Below the dashboard's address. */
  page: string;
}

export interface Today {
  money: MoneyTotals;
  /** The latest money that came in today. */
  latest: OrderEntry[];
  /** The payers of the oldest orders that wait to be packed, and how many wait. */
  toPack: { count: number; names: string[] };
}

/** The way to a first real payment. */
export type FirstSteps = Record<"hasProvider" | "hasAsked", boolean>;

/** To one decimal place, in the language's digits. */
export function formatPercent(t: Language, percent: number | null): string {
  return percent === null ? "–" : `${t.count(Math.round(percent * 10) / 10)}%`;
}

export type Unit = "money" | "count" | "share";

export function formatFigure(t: Language, unit: Unit, value: number | null): string {
  if (unit === "share") return formatPercent(t, value);
  return unit === "money" ? t.money(paisa(value ?? 0)) : t.count(value ?? 0);
}
