// NCHL's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.
import { randomInt } from "node:crypto";
import type { SimulatorHost } from "@/server/providers/simulator";
import { type Booked, bookingKey } from "@/server/providers/simulator-script";
import { findAccount, isSignedBy } from "./accounts";

/**
 * Two are not NCHL's words, and both have a `creditStatus` that is a failure: UNCREDITED reads as SUCCESS, and DEBITED
 * as FAILED. A plain FAILED has none, because no money left the payer.
 */
type Status = "NOT FOUND" | "INCOMPLETE" | "SUCCESS" | "FAILED" | "UNCREDITED" | "DEBITED";

/** Its `payee` is the app id. */
export interface Booking extends Booked<Status, "INCOMPLETE" | "outage" | "detail_outage"> {
  txnId: string;
  /** NCHL's own number for it. */
  serial: number;
  bookedAt: number;
  refId: string;
  remarks: string;
  particulars: string;
  creditStatus?: "999" | "DEFER";
  merchantPaysCharge?: boolean;
  /** What the detail says was paid, if not what was asked. */
  took?: number;
}

/** In signing order. */
const RULES: Record<string, RegExp> = {
  MERCHANTID: /^\d{1,20}$/,
  APPID: /^.{1,20}$/,
  APPNAME: /^.{1,30}$/,
  TXNID: /^[\w-]{1,20}$/,
  TXNDATE: /^(0[1-9]|[12]\d|3[01])-(0[1-9]|1[0-2])-\d{4}$/,
  TXNCRNCY: /^NPR$/,
  TXNAMT: /^[1-9]\d{0,14}$/,
  REFERENCEID: /^.{1,20}$/,
  REMARKS: /^.{1,50}$/,
  PARTICULARS: /^.{1,100}$/,
};

/** Checks a posted form and books it. The TXNID is spent from then on, paid or not. */
export async function book(
  form: URLSearchParams,
  { store, now }: SimulatorHost,
): Promise<{ booking: Booking } | { status: 400 | 403; message: string }> {
  const field = (name: string): string => form.get(name) ?? "";
  const malformed = Object.entries({ ...RULES, TOKEN: /^.{1,512}$/ }).find(([name, rule]) => !rule.test(field(name)));
  if (malformed) return { status: 400, message: `${malformed[0]} is missing, too long or not valid.` };

  const account = await findAccount(store, field("APPID"));
  if (account?.merchant_id !== field("MERCHANTID")) return { status: 400, message: "Unknown merchant or app." };
  const pairs = Object.keys(RULES).map((name) => `${name}=${field(name)},`);
  if (!isSignedBy(account, `${pairs.join("")}TOKEN=TOKEN`, field("TOKEN")))
    return { status: 400, message: "The token is not valid." };

  const booking: Booking = {
    txnId: field("TXNID"),
    payee: account.app_id,
    paisa: Number(field("TXNAMT")),
    serial: randomInt(10_000_000, 100_000_000),
    bookedAt: now().getTime(),
    refId: field("REFERENCEID"),
    remarks: field("REMARKS"),
    particulars: field("PARTICULARS"),
    status: "NOT FOUND",
  };
  const isNew = await store.add(bookingKey(booking.txnId), booking);
  return isNew ? { booking } : { status: 403, message: "Multiple gateway payments are not allowed." };
}
