import { SLOW_FOR } from "@/lib/test-values";
import type { Action, Script } from "@/server/providers/simulator-script";
import { type Booking, findAccount, returnUrlOf } from "./booking";

const pay: Action<Booking> = { label: "Pay", from: ["pending"], to: "success", exit: "success" };
// A signed return settles a payment at once, so a fault of the status call shows only without one.
const payUnseen: Action<Booking> = { ...pay, label: "Pay and never return", exit: "tab_closed" };

export const script: Script<Booking> = {
  label: "Fonepay",
  actions: {
    pay,
    pay_no_return: payUnseen,
    cancel: { ...pay, label: "Cancel", to: "canceled", exit: "failure" },
    decline: { ...pay, label: "Decline it at the bank", to: "failed", exit: "failure" },
    charge: { ...pay, label: "Pay with a charge of Rs 5 on top", also: { charge: 500 } },
    underpay: { ...pay, label: "Report a rupee less", to: "underpaid" },
    outage: { ...pay, label: "Return while the status call is down for 45 s", detour: "outage" },
    slow: { ...payUnseen, label: "Never return; say pending for 45 s", detour: "pending" },
    late: { ...payUnseen, label: "Never return; say failed for 45 s", detour: "lapsed" },
    error: { ...payUnseen, label: "Never return; answer an error for 45 s", detour: "error" },
  },
  steered: {
    insufficient_funds: { to: "failed", exit: "failure" },
    timeout: { to: "failed", exit: "timeout", detour: "pending" },
    slow: { exit: "tab_closed", detour: "pending", lasts: SLOW_FOR },
    // Fonepay has no word for "stuck". Another amount is how it can put a payment on hold.
    hold: { to: "underpaid" },
  },
  decisions: { release: "success", reject: "failed" },
  notices: { underpaid: "Fonepay says that it was paid, for a rupee less than this." },
  pageUrl: ({ prn }, { baseUrl }) => `${baseUrl}/pay?prn=${prn}`,
  async leave(_exit, booking, { store }) {
    const account = await findAccount(store, booking.payee);
    return account ? returnUrlOf(booking, account) : booking.returnUrl;
  },
};
