import { randomInt } from "node:crypto";
import { type Scenario, SLOW_FOR, scenarioOf, TIMES_OUT_AFTER } from "@/lib/test-values";
import type { Booking } from "./booking";

interface Action {
  label: string;
  from: Booking["status"][];
  to: Booking["status"];
  /** Where the shopper's browser goes. */
  exit: "success" | "success_with_commas" | "failure" | "tab_closed" | "stay" | "timeout" | "bad_gateway";
  detour?: NonNullable<Booking["detour"]>["says"];
  lasts?: number;
}

const pay = { from: ["PENDING"], to: "COMPLETE", exit: "success" } satisfies Partial<Action>;

/** What can be done on a booking's page, by the value that the button posts. */
export const ACTIONS: Record<string, Action> = {
  pay: { ...pay, label: "Pay" },
  pay_no_return: { ...pay, label: "Pay and never return", exit: "tab_closed" },
  cancel: { label: "Cancel", from: ["PENDING"], to: "NOT_FOUND", exit: "failure" },
  commas: { ...pay, label: "Return the amount with commas", exit: "success_with_commas" },
  late: { ...pay, label: "Say NOT_FOUND for 45 s, then COMPLETE", detour: "NOT_FOUND" },
  slow: { ...pay, label: "Say PENDING for 45 s, then COMPLETE", detour: "PENDING" },
  outage: { ...pay, label: "Go down for 45 s (HTTP 503)", detour: "OUTAGE_503" },
  outage_200: { ...pay, label: "Go down for 45 s (HTTP 200)", detour: "OUTAGE_200" },
  ambiguous: { label: "Get stuck as AMBIGUOUS", from: ["PENDING"], to: "AMBIGUOUS", exit: "failure" },
  complete: { label: "Finish it as COMPLETE", from: ["AMBIGUOUS"], to: "COMPLETE", exit: "stay" },
  reverse: { label: "Reverse it as CANCELED", from: ["AMBIGUOUS"], to: "CANCELED", exit: "stay" },
  refund: { label: "Refund it in full", from: ["COMPLETE", "PARTIAL_REFUND"], to: "FULL_REFUND", exit: "stay" },
  refund_part: { label: "Refund a part", from: ["COMPLETE"], to: "PARTIAL_REFUND", exit: "stay" },
};

function newTransactionCode(): string {
  return randomInt(36 ** 7)
    .toString(36)
    .toUpperCase()
    .padStart(7, "0");
}

/** What "Pay" does for a test amount. eSewa has no word for a decline, so the payment is reversed. */
const STEERED: Partial<Record<Scenario, Action>> = {
  insufficient_funds: { ...pay, label: "Pay", to: "CANCELED", exit: "failure" },
  timeout: { ...pay, label: "Pay", to: "CANCELED", exit: "timeout", detour: "PENDING" },
  slow: { ...pay, label: "Pay", detour: "PENDING", lasts: SLOW_FOR },
  hold: { ...pay, label: "Pay", to: "AMBIGUOUS", exit: "failure" },
};

export function findAction(name: string, booking: Booking): Action | undefined {
  const scenario = name === "pay" ? scenarioOf(booking.paisa) : undefined;
  if (scenario === "flaky" && !booking.hasStumbled) return { ...pay, label: "Pay", to: "PENDING", exit: "bad_gateway" };
  return (scenario && STEERED[scenario]) ?? (Object.hasOwn(ACTIONS, name) ? ACTIONS[name] : undefined);
}

export function apply(booking: Booking, action: Action, now: Date): Booking {
  return {
    ...booking,
    status: action.to,
    code: booking.code ?? (action.to === "NOT_FOUND" || action.to === "PENDING" ? null : newTransactionCode()),
    hasStumbled: action.exit === "bad_gateway",
    detour: action.detour && { says: action.detour, until: now.getTime() + (action.lasts ?? TIMES_OUT_AFTER) },
  };
}
