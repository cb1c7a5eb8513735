import { SLOW_FOR } from "@/lib/test-values";
import type { Action, Script } from "@/server/providers/simulator-script";
import { type Booking, returnUrlOf, takenOf } from "./booking";

const pay: Action<Booking> = { label: "Pay", from: ["Initiated"], to: "Completed", exit: "success" };

const refund: Action<Booking> = {
  label: "Refund a part",
  from: ["Completed", "Underpaid"],
  to: "Refunded",
  also: (booking) => ({ took: takenOf(booking) }),
  exit: "stay",
};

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
    stuck: { ...pay, label: "Get stuck as Pending", to: "Pending" },
    complete: {
      label: "Finish it as Completed",
      from: ["Pending", "User canceled", "Expired"],
      to: "Completed",
      exit: "stay",
    },
    fail: { label: "End it as Failed", from: ["Pending"], to: "Failed", exit: "stay" },
    refund: { ...refund, label: "Refund it in full", from: [...refund.from, "Pending", "Partially Refunded"] },
    refund_part: { ...refund, to: "Partially Refunded" },
  },
  steered: {
    insufficient_funds: { to: "Failed", exit: "failure" },
    timeout: { to: "Failed", exit: "timeout", detour: "Initiated" },
    slow: { detour: "Initiated", lasts: SLOW_FOR },
    // Its word for "stuck" holds a payment only with the shopper's return. Another amount always does.
    hold: { to: "Underpaid" },
  },
  decisions: { release: "Completed", reject: "Failed" },
  notices: { Underpaid: "The lookup says Completed, for a rupee less than this." },
  pageUrl: ({ pidx }, { baseUrl }) => `${baseUrl}/pay/?pidx=${pidx}`,
  leave: async (_exit, booking) => returnUrlOf(booking),
};
