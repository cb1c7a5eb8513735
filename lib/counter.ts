import type { Paisa } from "./money";

/** "paid" is the provider's word alone, and "marked_paid" a person's. One that is "unpaid" can still be paid late. */
export type SaleState = "waiting" | "paid" | "marked_paid" | "other_amount" | "held" | "refunded" | "unpaid";

export interface Sale {
  id: string;
  state: SaleState;
  /** What was asked for. */
  amount: Paisa;
  /** What the business holds for it. */
  received: Paisa;
  /** How much of that is the customer's, because they paid twice. */
  toReturn: Paisa;
  /** Its provider is not answering, so it may have been paid. */
  isUnanswered: boolean;
  provider: string | null;
  created_at: string;
  paid_at: string | null;
}

export interface CounterCode {
  /** A bank's app pays a provider's code. A phone's camera opens the checkout's. */
  kind: "provider" | "checkout";
  payload: string;
  /** In test mode, where to play the customer. */
  simulatorUrl: string | null;
}

/** All that a counter's screen shows. */
export interface CounterView {
  /** Today's charges less its refunds, from the ledger. */
  takings: Paisa;
  /** The latest of today's, newest first. */
  sales: Sale[];
  /** The one on the screen. */
  shown: (Sale & { code: CounterCode | null }) | null;
}
