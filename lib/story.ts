// What a payment's page is told, as data. Its components put it into words.
import type { Paisa } from "./money";
import type { RecordedMethod } from "./recorded-methods";
import type { FulfillmentStatus } from "./schemas/order";

/** One line of a payment's timeline. */
export type Moment = { at: Date } & (
  | { type: "created" | "ordered" | "canceled" | "expired" | "reviewed" }
  | { type: "left" | "shown_code"; provider: string }
  /** Repeats are one moment, with the last one's outcome. */
  | { type: "returned" | "asked" | "rechecked"; provider: string; outcome: string; count: number; until: Date }
  | {
      type: "received" | "fee" | "taken_back" | "never_came" | "refund_started" | "refund_failed";
      provider: string;
      amount: Paisa;
    }
  | { type: "refunded" | "refunded_by_hand"; provider: string; amount: Paisa }
  | { type: "accepted" | "marked_paid" | "marked_not_paid"; provider: string; amount: Paisa; by: string | undefined }
  | { type: `recorded_${RecordedMethod}` | "undone"; amount: Paisa; by: string | undefined }
  | { type: "fulfillment"; status: FulfillmentStatus }
);

/** Money of one attempt that can still be given back. */
export interface RefundOffer {
  attemptId: string;
  provider: string;
  left: Paisa;
  /** `order` is the sale's own money, while an extra payment is held too. */
  of: "payment" | "order" | "extra" | "other_amount";
  /** Cash, a bank deposit or a cheque, which has no provider to speak of. */
  isRecorded?: boolean;
  /** What the provider sends back itself. The merchant pays back the rest. */
  sends: "nothing" | "whole" | "any";
}

/** Who rang up a counter sale. One who has left the team has no email. */
export interface Cashier {
  email: string | null;
}
