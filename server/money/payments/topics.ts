import type { PaymentRow, State } from "@/server/money/state/rows";
import type { Transition } from "@/server/money/state/transitions";
import { defineTopic } from "@/server/platform/events/topics";

/** With a payment as it stands just before money pays it. A subscriber says whether what it sold is still there. */
export const paymentSucceeding = defineTopic<PaymentRow, Pick<PaymentRow, "oversold">>("payment.succeeding");

export interface PaymentChange {
  before: State;
  after: Transition;
}

export const paymentChanged = defineTopic<PaymentChange>("payment.changed");
