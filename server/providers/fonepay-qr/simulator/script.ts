import { randomInt } from "node:crypto";
import { SLOW_FOR } from "@/lib/test-values";
import type { SimulatorHost } from "@/server/providers/simulator";
import { bankAppUrl, bookCode, dynamicCode, PAID_NOTICE } from "@/server/providers/simulator-qr";
import type { Action, Booked, Script } from "@/server/providers/simulator-script";

/** "open" is a code that nobody has scanned. "review" is no word of Fonepay's, and reads as pending. */
type Status = "open" | "failed" | "expired" | "cancelled" | "review" | "success" | "underpaid";

/** Its `payee` is the merchant code, or the terminal. */
export interface Booking extends Booked<Status, "open" | "failed" | "outage"> {
  prn: string;
  traceId: number;
}

/** Answers the code's payload, or null if the reference has been used. */
export async function book(host: SimulatorHost, prn: string, payee: string, paisa: number): Promise<string | null> {
  const account: [string, string][] = [
    ["00", "fonepay.com"],
    ["07", "0000000000000000"],
  ];
  const payload = dynamicCode({ account: ["26", account], payee, paisa, details: [["05", prn]] });
  const booking: Booking = { prn, payee, paisa, status: "open", traceId: randomInt(10_000_000, 100_000_000) };
  return (await bookCode(host, prn, booking, payload)) ? payload : null;
}

const pay: Action<Booking> = {
  label: "Pay",
  from: ["open", "failed", "expired", "cancelled"],
  to: "success",
  exit: "stay",
};
const stillPayable = (word: string): string => `The status call now says ${word}. The code can still be paid.`;

export const script: Script<Booking> = {
  label: "Fonepay QR",
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and close the app", exit: "tab_closed" },
    cancel: { ...pay, label: "Cancel", to: "cancelled" },
    decline: { ...pay, label: "Decline it at the bank", to: "failed" },
    expire: { ...pay, label: "Scan it and wait too long", to: "expired" },
    late: { ...pay, label: "Pay, and say failed for 45 s", detour: "failed" },
    outage: { ...pay, label: "Pay while the status call is down for 45 s", detour: "outage" },
  },
  steered: {
    insufficient_funds: { to: "failed" },
    timeout: { to: "failed", exit: "timeout", detour: "open" },
    slow: { detour: "open", lasts: SLOW_FOR },
    hold: { to: "review" },
  },
  decisions: { release: "success", reject: "failed" },
  notices: {
    success: PAID_NOTICE,
    failed: stillPayable("failed"),
    expired: stillPayable("expired"),
    cancelled: stillPayable("cancelled"),
    review: "The bank is holding it. Fonepay has no word for that, and says pending.",
  },
  pageUrl: ({ prn }, host) => bankAppUrl(prn, host),
  leave: async (_exit, { prn }, host) => bankAppUrl(prn, host),
};
