import { randomInt } from "node:crypto";
import { SECOND } from "@/lib/dates";
import type { Booking } from "./booking";

/** Long enough to see the waiting page, and over by the third poll. */
const DETOUR = 45 * SECOND;

interface Action {
  label: string;
  from: Booking["status"][];
  to: Booking["status"];
  /** Where the shopper's browser goes. */
  exit: "success" | "success_with_commas" | "failure" | "tab_closed" | "stay";
  detour?: NonNullable<Booking["detour"]>["says"];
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

export function apply(booking: Booking, action: Action, now: Date): Booking {
  return {
    ...booking,
    status: action.to,
    code: booking.code ?? (action.to === "NOT_FOUND" ? null : newTransactionCode()),
    detour: action.detour && { says: action.detour, until: now.getTime() + DETOUR },
  };
}
