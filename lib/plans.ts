// Plans and their subscribers, as the dashboard shows them.
import { addDays } from "./calendar";
import { type Paisa, paisa, percentOf } from "./money";
import { dayOfMonth, placeOf, splitMonth } from "./months";
import type { Plan, Subscription } from "./schemas/subscription";

export interface PlanSummary extends Plan {
  /** Without those who have canceled. */
  subscribers: number;
}

export interface Subscriber extends Subscription {
  name: string;
  reference: string | null;
  group: string | null;
}

export interface Joiners {
  /** Of the group. */
  name: string;
  /** Its members who have never been on the plan. */
  joining: number;
  /** The first few of them. */
  names: string[];
}

/** For one period, with its VAT and no discount. */
export function priceWithVat({ amount, vat_rate }: Plan): Paisa {
  return paisa(amount + percentOf(amount, vat_rate));
}

/** Dues are for whole months of the plan's calendar. Prepaid time runs from the day that it is taken. */
export function usualStart({ kind, calendar }: Pick<Plan, "kind" | "calendar">, today: string): string {
  return kind === "dues" ? dayOfMonth(calendar, placeOf(calendar, today).month, 1) : today;
}

/** How many invoices a new subscription gets at once. */
export function invoicesAtOnce(plan: Plan, start: string, trialDays: number, today: string): number {
  const first = addDays(start, trialDays);
  if (first > today) return 0;
  if (plan.kind === "prepaid") return 1;
  const { month, day } = placeOf(plan.calendar, first);
  let count = 0;
  for (let next = month; dayOfMonth(plan.calendar, next, day) <= today; next += plan.interval_months)
    if (!plan.skip_months.includes(splitMonth(next).month)) count++;
  return count;
}
