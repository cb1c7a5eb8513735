import { SLOW_FOR } from "@/lib/test-values";
import type { Action, Script } from "@/server/providers/simulator-script";
import type { Booking } from "./booking";
import { findAccount, returnData } from "./wire";

const STUCK: Booking["status"][] = ["AMBIGUOUS", "AMBIGIOUS"];

const pay: Action<Booking> = { label: "Pay", from: ["PENDING"], to: "COMPLETE", exit: "success" };

export const script: Script<Booking> = {
  label: "eSewa",
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and never return", exit: "tab_closed" },
    cancel: { ...pay, label: "Cancel", to: "NOT_FOUND", exit: "failure" },
    commas: { ...pay, label: "Return the amount with commas", also: { showsCommas: true } },
    late: { ...pay, label: "Say NOT_FOUND for 45 s, then COMPLETE", detour: "NOT_FOUND" },
    slow: { ...pay, label: "Say PENDING for 45 s, then COMPLETE", detour: "PENDING" },
    outage: { ...pay, label: "Go down for 45 s (HTTP 503)", detour: "OUTAGE_503" },
    outage_200: { ...pay, label: "Go down for 45 s (HTTP 200)", detour: "OUTAGE_200" },
    ambiguous: { ...pay, label: "Get stuck as AMBIGUOUS", to: "AMBIGUOUS", exit: "failure" },
    misspelt: { ...pay, label: "Get stuck, spelt AMBIGIOUS", to: "AMBIGIOUS", exit: "failure" },
    complete: { label: "Finish it as COMPLETE", from: STUCK, to: "COMPLETE", exit: "stay" },
    reverse: { label: "Reverse it as CANCELED", from: [...STUCK, "COMPLETE"], to: "CANCELED", exit: "stay" },
    refund: {
      label: "Refund it in full",
      from: [...STUCK, "COMPLETE", "PARTIAL_REFUND"],
      to: "FULL_REFUND",
      exit: "stay",
    },
    refund_part: { label: "Refund a part", from: ["COMPLETE"], to: "PARTIAL_REFUND", exit: "stay" },
  },
  steered: {
    // eSewa has no word for a decline, so the payment is reversed.
    insufficient_funds: { to: "CANCELED", exit: "failure" },
    timeout: { to: "CANCELED", exit: "timeout", detour: "PENDING" },
    slow: { detour: "PENDING", lasts: SLOW_FOR },
    hold: { to: "AMBIGUOUS", exit: "failure" },
  },
  decisions: { release: "COMPLETE", reject: "CANCELED" },
  pageUrl: ({ uuid }, { baseUrl }) => `${baseUrl}/epay?bookingId=${encodeURIComponent(btoa(uuid))}`,
  async leave(exit, booking, { store }) {
    const account = await findAccount(store, booking.payee);
    if (exit === "failure" || !account) return booking.failureUrl;
    // Added blindly, even after another "?".
    return `${booking.successUrl}?data=${returnData(booking, account, booking.showsCommas ?? false)}`;
  },
};
