// Khalti's side of the wire, written apart from the adapter so that one mistake cannot pass on both sides.
import type { SimulatorStore } from "@/server/providers/simulator";
import type { Booked } from "@/server/providers/simulator-script";

type Status =
  | "Initiated"
  | "Pending"
  | "Completed"
  | "Expired"
  | "User canceled"
  | "Failed"
  | "Refunded"
  | "Partially Refunded"
  /** Not Khalti's word: the lookup says Completed, for a rupee less. */
  | "Underpaid";

export interface Booking extends Booked<Status, "Initiated" | "Pending" | "outage"> {
  pidx: string;
  transactionId: string;
  orderId: string;
  orderName: string;
  returnUrl: string;
  /** The `merchant_*` fields, which come back in the return. */
  extras: Record<string, string>;
  layout?: "B" | "bare";
  isFromBank?: boolean;
  /** What it had taken, once some has gone back. */
  took?: number;
}

export function takenOf({ took, status, paisa }: Booking): number {
  return took ?? paisa - (status === "Underpaid" ? 100 : 0);
}

export const OPEN_ACCOUNT = { secret_key: "simulator-key" };

/** The open account's name, or the one that a test has put in the store as `key:SECRET_KEY`. */
export async function merchantOf(store: SimulatorStore, secretKey: string): Promise<string | undefined> {
  return secretKey === OPEN_ACCOUNT.secret_key ? "Test merchant" : store.get<string>(`key:${secretKey}`);
}

export function tookMoney(status: Status): boolean {
  return ["Completed", "Underpaid", "Refunded", "Partially Refunded"].includes(status);
}

function amountComplaint({ amount, amount_breakdown }: Record<string, unknown>): string | null {
  if (!/^\d{1,15}$/.test(String(amount))) return "A valid integer is required.";
  if (Number(amount) < 1000) return "Amount should be greater than Rs. 10, that is 1000 paisa.";
  if (!Array.isArray(amount_breakdown)) return null;
  const sum = amount_breakdown.reduce((total: number, line) => total + Number(line?.amount), 0);
  return sum === Number(amount) ? null : "Amount Breakdown mismatch.";
}

function complaintAbout(name: string, body: Record<string, unknown>): string | null {
  const value = body[name];
  if (value === undefined || value === null) return "This field is required.";
  if (name === "amount") return amountComplaint(body);
  if (String(value).trim() === "") return "This field may not be blank.";
  return name.endsWith("_url") && !/^https?:\/\/[!-~]+$/.test(String(value)) ? "Enter a valid URL." : null;
}

/** What is wrong with a request to initiate, by field. */
export function complaintsAbout(body: Record<string, unknown>): [string, string[]][] {
  return ["return_url", "website_url", "amount", "purchase_order_id", "purchase_order_name"].flatMap((name) => {
    const complaint = complaintAbout(name, body);
    return complaint ? [[name, [complaint]]] : [];
  });
}

export function returnUrlOf(booking: Booking): string {
  if (booking.layout === "bare") return booking.returnUrl;
  const { pidx } = booking;
  const status = booking.detour?.says === "Pending" ? "Pending" : booking.status;
  const isPaid = tookMoney(status);
  const id = isPaid ? booking.transactionId : "";
  const amount = String(booking.paisa);
  const said = { status: isPaid ? "Completed" : status };
  const money = { transaction_id: id, tidx: id, amount, total_amount: amount, mobile: isPaid ? "98XXXXX001" : "" };
  const order = { purchase_order_id: booking.orderId, purchase_order_name: booking.orderName };
  const extras = isPaid ? booking.extras : {};
  if (booking.layout === "B") {
    const legacy = { t: "txn", idx: id, token: id, bank_reference: "None" };
    // Glued on with a slash, even after another query.
    return `${booking.returnUrl}/?${new URLSearchParams({ ...said, ...legacy, ...money, ...order, pidx, ...extras })}`;
  }
  const query = String(new URLSearchParams({ pidx, ...money, ...said, ...order, ...extras })).replaceAll("+", "%20");
  return `${booking.returnUrl}${booking.returnUrl.includes("?") ? "&" : "?"}${query}`;
}
