import type { Context } from "@/server/money/state/draft";
import type { PaymentRow, State } from "@/server/money/state/rows";
import type { Transition } from "@/server/money/state/transitions";
import { defineTopic } from "@/server/platform/events/topics";

/** With a payment as it stands just before money pays it. A subscriber says whether it is still wanted. */
export const paymentSucceeding = defineTopic<PaymentRow, Pick<Context, "isOversold" | "isUnowed">>(
  "payment.succeeding",
);

export interface PaymentChange {
  before: State;
  after: Transition;
}

export const paymentChanged = defineTopic<PaymentChange>("payment.changed");
