// Fonepay's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.
import { createHmac, randomInt } from "node:crypto";
import { HOUR } from "@/lib/dates";
import type { SimulatorHost, SimulatorStore } from "@/server/providers/simulator";
import { type Booked, bookingKey } from "@/server/providers/simulator-script";

export type Account = Record<"merchant_code" | "secret_key" | "username" | "password", string>;

/** Only "pending", "success" and "failed" are Fonepay's words. */
type Status = "pending" | "success" | "failed" | "canceled" | "lapsed" | "underpaid";

/** Its `payee` is the merchant code. */
export interface Booking extends Booked<Status, "pending" | "lapsed" | "error" | "outage"> {
  prn: string;
  /** AMT, as it was written. */
  amount: string;
  returnUrl: string;
  traceId: number;
  /** What the payer paid on top, in paisa. */
  charge?: number;
}

/** Fonepay does not say how long its page lives. */
const PAGE_LIFE = HOUR;
export const PAYER = "9800000000";

export const OPEN_ACCOUNT: Account = {
  merchant_code: "fonepay123",
  secret_key: "fonepay",
  username: "demo-user",
  password: "demo-pass",
};

/** The open account, or one that a test has put in the store as `account:MERCHANT_CODE`. */
export async function findAccount(store: SimulatorStore, merchantCode: string): Promise<Account | undefined> {
  return merchantCode === OPEN_ACCOUNT.merchant_code ? OPEN_ACCOUNT : store.get<Account>(`account:${merchantCode}`);
}

export function mac(message: string, account: Account): string {
  return createHmac("sha512", account.secret_key).update(message).digest("hex").toUpperCase();
}

/** In signing order. A remark with other characters has been seen to break the DV. */
const RULES: Record<string, RegExp> = {
  PID: /^.{3,20}$/,
  MD: /^P$/,
  PRN: /^[\w-]{3,25}$/,
  AMT: /^\d{1,12}(\.\d{1,2})?$/,
  CRN: /^NPR$/,
  DT: /^(0[1-9]|1[0-2])\/(0[1-9]|[12]\d|3[01])\/\d{4}$/,
  R1: /^[\w /-]{1,160}$/,
  R2: /^[\w /-]{1,50}$/,
  RU: /^(?=.{1,150}$)https?:\/\/[!-~]+$/,
};

/** Checks a request and books it. The PRN is spent from then on, paid or not. */
export async function book(
  form: URLSearchParams,
  { store, now }: SimulatorHost,
): Promise<{ booking: Booking } | { message: string }> {
  const field = (name: string): string => form.get(name) ?? "";
  const account = await findAccount(store, field("PID"));
  const isWellFormed = Object.entries(RULES).every(([name, rule]) => rule.test(field(name)));
  const message = Object.keys(RULES).map(field).join(",");
  if (!account || !isWellFormed || field("DV").toUpperCase() !== mac(message, account))
    return { message: "Data Validation Failed" };

  const booking: Booking = {
    prn: field("PRN"),
    payee: account.merchant_code,
    amount: field("AMT"),
    paisa: Math.round(Number(field("AMT")) * 100),
    returnUrl: field("RU"),
    traceId: randomInt(10_000_000, 100_000_000),
    status: "pending",
    lapse: { at: now().getTime() + PAGE_LIFE, to: "lapsed" },
  };
  return (await store.add(bookingKey(booking.prn), booking)) ? { booking } : { message: "Duplicate PRN" };
}

/** What was asked for, like 30, and what was paid, like 30.0. */
export function amountsOf({ status, amount, paisa, charge = 0 }: Booking): { requested: string; paid: string } {
  const short = status === "underpaid" ? Math.min(100, paisa) : 0;
  const paid = (paisa - short + charge) / 100;
  return {
    requested: short ? String((paisa - short) / 100) : amount,
    paid: Number.isInteger(paid) ? paid.toFixed(1) : String(paid),
  };
}

export function returnUrlOf(booking: Booking, account: Account): string {
  const isPaid = booking.status === "success" || booking.status === "underpaid";
  const isCanceled = booking.status === "canceled";
  const { requested, paid } = amountsOf(booking);
  const unpaid = isCanceled ? "cancel" : "failed";
  const head = { PRN: booking.prn, PID: booking.payee, PS: String(isPaid), RC: isPaid ? "successful" : unpaid };
  const tail = {
    UID: isCanceled ? "" : String(booking.traceId),
    BC: isCanceled ? "N/A" : "GLBBNPKA",
    INI: isCanceled ? "N/A" : PAYER,
    P_AMT: isPaid ? paid : "0.0",
    R_AMT: requested,
  };
  const DV = mac(Object.values({ ...head, ...tail }).join(","), account);
  return `${booking.returnUrl}?${new URLSearchParams({ ...head, DV, ...tail })}`;
}
