import { z } from "zod";
import type { Paisa } from "@/lib/money";

/** Why a payment needs a person, with the most pressing first. */
export const reviewReason = z.enum([
  "partial_refund",
  "refund_not_owed",
  "amount_mismatch",
  "paid_twice",
  "refund_stalled",
  "refund_to_pay",
  "held_by_provider",
  "no_answer",
  "reversed",
  "refunded_twice",
  "corrected",
  "provider_disagrees",
  "paid_again",
  "kept_as_credit",
  "oversold",
  "paid_late",
]);
export type ReviewReason = z.infer<typeof reviewReason>;

/** One thing about a payment that needs a person. */
export interface ReviewItem {
  reason: ReviewReason;
  /** The money in question. */
  amount: Paisa;
  provider: string;
  attemptId?: string;
  refundId?: string;
  /** For a partial refund: those already recorded that it may be. */
  matches?: { id: string; amount: Paisa }[];
}
