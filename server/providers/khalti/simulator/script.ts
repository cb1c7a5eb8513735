import { SLOW_FOR } from "@/lib/test-values";
import type { Action, Script } from "@/server/providers/simulator-script";
import { type Booking, returnUrlOf } from "./booking";

const pay: Action<Booking> = { label: "Pay", from: ["Initiated"], to: "Completed", exit: "success" };

export const script: Script<Booking> = {
  label: "Khalti",
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and never return", exit: "tab_closed" },
    cancel: { ...pay, label: "Cancel", to: "User canceled", exit: "failure" },
    layout_b: { ...pay, label: "Return in the other layout", also: { layout: "B" } },
    bare: { ...pay, label: "Return with no parameters", also: { layout: "bare" } },
    bank: { ...pay, label: "Pay from a bank, so that a refund needs a mobile", also: { isFromBank: true } },
    slow: { ...pay, label: "Say Pending for 45 s, then Completed", detour: "Pending" },
    outage: { ...pay, label: "Go down for 45 s (HTTP 503)", detour: "outage" },
    underpay: { ...pay, label: "Report a rupee less", to: "Underpaid" },
    expire: { ...pay, label: "Let the link expire", to: "Expired", exit: "stay" },
    complete: { label: "Finish it as Completed", from: ["User canceled", "Expired"], to: "Completed", exit: "stay" },
    refund: { label: "Refund it in full", from: ["Completed", "Partially Refunded"], to: "Refunded", exit: "stay" },
    refund_part: { label: "Refund a part", from: ["Completed"], to: "Partially Refunded", exit: "stay" },
  },
  steered: {
    insufficient_funds: { to: "Failed", exit: "failure" },
    timeout: { to: "Failed", exit: "timeout", detour: "Pending" },
    slow: { detour: "Pending", lasts: SLOW_FOR },
    // Khalti has no word that means only "stuck". Another amount is how it can put a payment on hold.
    hold: { to: "Underpaid" },
  },
  decisions: { release: "Completed", reject: "Failed" },
  notices: { Underpaid: "The lookup says Completed, for a rupee less than this." },
  pageUrl: ({ pidx }, { baseUrl }) => `${baseUrl}/pay/?pidx=${pidx}`,
  leave: async (_exit, booking) => returnUrlOf(booking),
};
