import { SLOW_FOR } from "@/lib/test-values";
import type { Action, Booked, Script } from "@/server/providers/simulator-script";

/** PACO's own letters, but for "underpaid", and for the two steps of a refund, which both read R. */
type Status = "PCPS" | "A" | "S" | "F" | "C" | "E" | "V" | "RP" | "RF" | "underpaid";

/** Its `payee` is the office id. */
export interface Booking extends Booked<Status, "P" | "no_row" | "other_rows" | "outage"> {
  orderNo: string;
  description: string;
  invoiceNo: string;
  urls: Record<"confirmationURL" | "failedURL" | "cancellationURL", string>;
  /** In paisa, where it is not what was asked for. */
  took?: number;
}

const pay: Action<Booking> = { label: "Pay", from: ["PCPS"], to: "A", also: { took: undefined }, exit: "success" };
const underpay = { to: "underpaid", also: ({ paisa }: Booking) => ({ took: paisa - 100 }) } as const;
const later = (label: string, to: Status): Action<Booking> => ({
  label,
  from: ["A", "S", "RP", "underpaid"],
  to,
  exit: "stay",
});

export const script: Script<Booking> = {
  label: "Himalayan Bank",
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and never return", exit: "tab_closed" },
    cancel: { ...pay, label: "Cancel", to: "C", exit: "failure" },
    decline: { ...pay, label: "Decline the card", to: "F", exit: "failure" },
    underpay: { ...pay, label: "Report a rupee less", ...underpay },
    lag: { ...pay, label: "Leave it out of the list for 45 s", detour: "no_row" },
    ignore: { ...pay, label: "List other orders for 45 s", detour: "other_rows" },
    outage: { ...pay, label: "Go down for 45 s (HTTP 503)", detour: "outage" },
    settle: later("Settle it", "S"),
    ask_refund: later("Start a refund that waits for an approver", "RP"),
    refund: later("Refund it in full", "RF"),
    reverse: later("Void it", "V"),
  },
  steered: {
    insufficient_funds: { to: "F", exit: "failure" },
    timeout: { to: "F", exit: "timeout", detour: "P" },
    slow: { detour: "P", lasts: SLOW_FOR },
    // PACO has no word for "stuck". Another amount is how it can put a payment on hold.
    hold: { to: "underpaid" },
  },
  decisions: { release: "A", reject: "V" },
  notices: {
    PCPS: "On the bank's own page a shopper types their card here. This one asks for none.",
    underpaid: "The list says approved, for a rupee less than this.",
  },
  pageUrl: ({ orderNo }, { baseUrl }) => `${baseUrl}/pay?id=${orderNo}`,
  async leave(exit, { urls, status, orderNo, description, invoiceNo }) {
    const url = exit === "success" ? urls.confirmationURL : status === "C" ? urls.cancellationURL : urls.failedURL;
    return `${url}?${new URLSearchParams({ orderNo, productDescription: description, controllerInternalId: invoiceNo })}`;
  },
};
