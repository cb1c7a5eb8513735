// What the lists add up to. Sums are paisa, without a sign.
import type { Paisa } from "./money";

/** Stands in for the totals of a list that is too long to add up at each refresh. */
interface TooMany {
  moreThan: number;
}

export type PaymentTotals = TooMany | ({ count: number } & Record<"paid" | "unpaid" | "refunded", Paisa>);
export type RefundTotals = TooMany | ({ count: number } & Record<"succeeded" | "open" | "failed", Paisa>);
export type MoneyTotals = Record<"received" | "refunded" | "fees", Paisa>;
/** VAT has a sign. A sum is left out where it would take too many entries to add up. */
export interface EntryTotals {
  money?: MoneyTotals;
  vat?: Paisa;
}

/** A statement's fee is recorded on the day of the upload, which may be in another period than its charge. */
export interface FeesLearntLater {
  /** On the period's charges, and recorded after it. */
  recordedLater: Paisa;
  /** Recorded in the period, on charges from before it. */
  forEarlierDays: Paisa;
}
