import type { DayRange } from "./period";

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

export function formatShare(percent: number | null): string {
  return percent === null ? "–" : `${percent.toFixed(1)}%`;
}

export interface AttentionItem {
  kind: string;
  text: string;
  /** Which payment it is. */
  about?: string;
  /** Below the dashboard's address. */
  page: string;
}
