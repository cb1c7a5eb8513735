import { randomInt } from "node:crypto";
import { MINUTE } from "@/lib/dates";
import type { SimulatorStore } from "@/server/providers/simulator";
import { type Booked, bookingKey } from "@/server/providers/simulator-script";
import { findAccount, mac, readAmount } from "./wire";

const BOOKING_LIFE = 50 * MINUTE;

type Status =
  "PENDING" | "COMPLETE" | "NOT_FOUND" | "AMBIGUOUS" | "AMBIGIOUS" | "CANCELED" | "FULL_REFUND" | "PARTIAL_REFUND";

/** Its `payee` is the product code. */
export interface Booking extends Booked<Status, "NOT_FOUND" | "PENDING" | "OUTAGE_200" | "OUTAGE_503"> {
  uuid: string;
  successUrl: string;
  failureUrl: string;
  /** Shown once money has moved. */
  code: string;
  showsCommas?: boolean;
}

function newTransactionCode(): string {
  return randomInt(36 ** 7)
    .toString(36)
    .toUpperCase()
    .padStart(7, "0");
}

const FIELDS = [
  "amount",
  "tax_amount",
  "product_service_charge",
  "product_delivery_charge",
  "total_amount",
  "transaction_uuid",
  "product_code",
  "success_url",
  "failure_url",
  "signed_field_names",
  "signature",
];

type Refusal = { code: string; message: string } | { error_message: string; code: 0 };

/** Checks a posted form and books it. The uuid is spent from then on, paid or not. */
export async function book(
  form: URLSearchParams,
  store: SimulatorStore,
  now: Date,
): Promise<{ booking: Booking } | { refusal: Refusal }> {
  const field = (name: string): string => form.get(name) ?? "";
  const refuse = (code: string, message: string): { refusal: Refusal } => ({ refusal: { code, message } });

  const missing = FIELDS.find((name) => field(name) === "");
  if (missing) return refuse("ES200", `${missing} field is required.`);
  const malformed = ["success_url", "failure_url"].find((name) => !/^https?:\/\/[!-~]+$/.test(field(name)));
  if (malformed || !/^[\w-]{1,64}$/.test(field("transaction_uuid"))) {
    return refuse("ES200", `${malformed ?? "transaction_uuid"} field is invalid.`);
  }

  const parts = FIELDS.slice(0, 4).reduce((sum, name) => sum + readAmount(field(name)), 0);
  const paisa = readAmount(field("total_amount"));
  if (Number.isNaN(parts + paisa)) return refuse("ES705", "Invalid transaction amount.");
  if (parts !== paisa) return refuse("ES704", "Invalid total transaction amount.");

  const account = await findAccount(store, field("product_code"));
  if (!account) return { refusal: { error_message: "Unable to fetch merchant key. Please try again later.", code: 0 } };
  const message = `total_amount=${field("total_amount")},transaction_uuid=${field("transaction_uuid")},product_code=${field("product_code")}`;
  if (
    field("signed_field_names") !== "total_amount,transaction_uuid,product_code" ||
    field("signature") !== mac(message, account)
  ) {
    return refuse("ES104", "Invalid payload signature.");
  }

  const booking: Booking = {
    uuid: field("transaction_uuid"),
    payee: account.product_code,
    paisa,
    successUrl: field("success_url"),
    failureUrl: field("failure_url"),
    status: "PENDING",
    // An unpaid booking lapses, and is then as unknown as one that never was.
    lapse: { at: now.getTime() + BOOKING_LIFE, to: "NOT_FOUND" },
    code: newTransactionCode(),
  };
  const isNew = await store.add(bookingKey(booking.uuid), booking);
  return isNew ? { booking } : { refusal: { error_message: "Duplicate transaction UUID.", code: 0 } };
}
