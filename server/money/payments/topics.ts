import { defineTopic } from "@/server/platform/events/topics";
import type { PaymentRows } from "./queries";
import type { PaymentRow } from "./rows";
import type { Cause, Transition } from "./transitions";

/** Before a payment is first marked paid. A subscriber may add to what its event will say. */
export const paymentSucceeding = defineTopic<PaymentRow, Pick<PaymentRow, "oversold">>("payment.succeeding");

export interface PaymentChange {
  rows: PaymentRows;
  cause: Cause;
  transition: Transition;
}

export const paymentChanged = defineTopic<PaymentChange>("payment.changed");
