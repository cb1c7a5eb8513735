import { expect, test } from "vitest";
import { findUntold } from "./untold";

const records = {
  payments: [
    { id: "once", merchantId: "mer", reviewReason: null },
    { id: "back", merchantId: "mer", reviewReason: "reversed" },
    { id: "elsewhere", merchantId: "other", reviewReason: "oversold" },
  ],
  attempts: [
    { id: "a1", paymentId: "once" },
    { id: "a2", paymentId: "back" },
  ],
  entries: [
    { attemptId: "a1", type: "charge", paisa: 100_050 },
    { attemptId: "a2", type: "charge", paisa: 500 },
    { attemptId: "a2", type: "refund", paisa: -500 },
  ],
};
const single = { messageId: "1", subject: "Rs 1,000.50 received through eSewa.", text: "Open: http://x/payments/once" };
const digest = {
  messageId: "2",
  subject: "Needs attention: taken back. Rs 5 received. Rs 5 went back.",
  text: ["Taken back.", "Rs 5 received through eSewa.", "Rs 5 went back to the customer."]
    .map((line) => `${line}\n  http://x/payments/back`)
    .join("\n"),
};

test("a letter that came twice counts once", () => {
  expect(findUntold(records, "mer", [single, single, digest])).toEqual([]);
});

test.each([
  ["a letter is lost", [digest]],
  ["money is told under two ids", [single, { ...single, messageId: "3" }, digest]],
  ["an amount is wrong", [{ ...single, subject: "Rs 1,000 received through eSewa." }, digest]],
  [
    "a digest's total is wrong",
    [single, { ...digest, subject: digest.subject.replace("Rs 5 received", "Rs 6 received") }],
  ],
  ["attention does not come first", [single, { ...digest, subject: "Rs 5 received. Needs attention." }]],
])("it is found when %s", (_, letters) => {
  expect(findUntold(records, "mer", letters)).toHaveLength(1);
});
