// A subscription's periods. Each end is worked out from the anchor day, and never from the date before it, which a short
// month may have cut. Each start is the day after the end before, so a correction of the calendar leaves no gap.
import { addDays } from "@/lib/calendar";
import { dayOfMonth, placeOf } from "@/lib/months";
import type { PlanRow, SubscriptionRow } from "./rows";

/** Where a subscription's next period starts. */
export type Cycle = Pick<SubscriptionRow, "anchor_day" | "next_month" | "next_start">;
type Rhythm = Pick<PlanRow, "calendar" | "interval_months">;

export interface Period {
  month: number;
  start: string;
  end: string;
}

export function cycleFrom({ calendar }: Rhythm, start: string): Cycle {
  const { month, day } = placeOf(calendar, start);
  return { anchor_day: day, next_month: month, next_start: start };
}

export function nextPeriod({ calendar, interval_months }: Rhythm, cycle: Cycle): Period {
  const end = addDays(dayOfMonth(calendar, cycle.next_month + interval_months, cycle.anchor_day), -1);
  return { month: cycle.next_month, start: cycle.next_start, end };
}

/** Moves the cycle on by a period, and answers that period. */
export function takePeriod(rhythm: Rhythm, cycle: Cycle): Period {
  const period = nextPeriod(rhythm, cycle);
  cycle.next_month += rhythm.interval_months;
  cycle.next_start = addDays(period.end, 1);
  return period;
}
