import { randomText } from "@/lib/ids";
import { SLOW_FOR } from "@/lib/test-values";
import { bankAppUrl, PAID_NOTICE } from "@/server/providers/simulator-qr";
import type { Action, Booked, Script } from "@/server/providers/simulator-script";

/** A row of the report, but for the credit status of one that is `stuck`. */
export interface Row {
  id: string;
  type: "PMT" | "RFND";
  paisa: number;
  debit: "000" | "B002";
}

/** These are no words of NepalPay's, which only lists rows. They say what became of the debit that went through. */
type Status = "open" | "paid" | "stuck" | "bounced" | "refunded";

/** Its `payee` is the merchant's name. It is kept by its trace id. */
export interface Booking extends Booked<Status, "no_rows" | "E010" | "outage"> {
  traceId: string;
  merchantId: string;
  billNumber: string;
  rows: Row[];
}

function heldOf({ rows }: Booking): number {
  return rows.reduce((held, row) => held + (row.debit !== "000" ? 0 : row.type === "PMT" ? row.paisa : -row.paisa), 0);
}

function adding(row: (booking: Booking) => Partial<Row>): (booking: Booking) => Partial<Booking> {
  return (booking) => ({
    rows: [
      ...booking.rows,
      { id: randomText(19).toUpperCase(), type: "PMT", paisa: booking.paisa, debit: "000", ...row(booking) },
    ],
  });
}

const pay: Action<Booking> = { label: "Pay", from: ["open"], to: "paid", also: adding(() => ({})), exit: "stay" };
const decline: Action<Booking> = {
  ...pay,
  label: "Decline it at the bank",
  to: "open",
  also: adding(() => ({ debit: "B002" })),
};
const refund = (label: string, to: Status, partOf: (held: number) => number): Action<Booking> => ({
  label,
  from: ["paid"],
  to,
  also: adding((booking) => ({ type: "RFND", paisa: partOf(heldOf(booking)) })),
  exit: "stay",
});

export const script: Script<Booking> = {
  label: "NepalPay QR",
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and close the app", exit: "tab_closed" },
    cancel: { label: "Cancel", from: ["open"], exit: "stay" },
    decline,
    underpay: { ...pay, label: "Report a rupee less", also: adding(({ paisa }) => ({ paisa: paisa - 100 })) },
    stuck: { ...pay, label: "Debit the payer, and fail to credit the shop", to: "stuck" },
    unknown: { ...pay, label: "Pay, and answer E010 for 45 s", detour: "E010" },
    outage: { ...pay, label: "Pay while the report is down for 45 s", detour: "outage" },
    complete: { label: "Credit the shop", from: ["stuck"], to: "paid", exit: "stay" },
    pay_again: { ...pay, label: "Pay the same code again", from: ["paid", "refunded"] },
    refund: { ...refund("Refund all of it at the bank", "refunded", (held) => held), from: ["paid", "stuck"] },
    refund_part: refund("Refund a part at the bank", "paid", (held) => Math.min(25_000, Math.ceil(held / 2))),
  },
  steered: {
    insufficient_funds: decline,
    timeout: { ...decline, exit: "timeout", detour: "no_rows" },
    slow: { detour: "no_rows", lasts: SLOW_FOR },
    hold: { to: "stuck" },
  },
  decisions: { release: "paid", reject: "bounced" },
  notices: { paid: PAID_NOTICE, stuck: "The payer was debited, and the shop was not credited." },
  pageUrl: ({ traceId }, host) => bankAppUrl(traceId, host),
  leave: async (_exit, { traceId }, host) => bankAppUrl(traceId, host),
};
