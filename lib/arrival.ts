import type { Paisa } from "./money";

/** News of a payment, for a dashboard that is open. */
export interface Arrival {
  paymentId: string;
  /** What the merchant now holds for it. */
  amount: Paisa;
  about: string;
  needsAttention: boolean;
}
