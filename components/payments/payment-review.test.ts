import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { reviewReason } from "@/lib/schemas/review";
import { PaymentReview } from "./payment-review";

const action = async () => ({});
const actions = {
  decide: { accept: action, resolve: action, markReviewed: action },
  refund: { create: action, record: action, complete: action, cancel: action },
};

test.each(reviewReason.options)("a payment that needs attention for %s has a button that ends that", (reason) => {
  const html = renderToStaticMarkup(
    createElement(PaymentReview, {
      items: [{ reason, amount: 5000, provider: "esewa", attemptId: "A" }],
      payment: { id: "pay_1", total_amount: 5000 },
      refundable: [{ attemptId: "A", provider: "eSewa", left: 5000, of: "payment", sends: "nothing" }],
      providers: {},
      actions,
    }),
  );
  expect(html).toContain("<button");
});
