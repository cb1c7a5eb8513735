import { expect, test } from "vitest";
import { refundComplaint } from "./check-amount";

test.each([
  ["9999", "must be at most Rs 2,825.00"],
  ["0", "must be more than zero"],
  ["all", "must be an amount in rupees, like 1,500 or 99.50"],
  ["२,८२५", undefined],
])("a refund of %s from Rs 2,825 gets the complaint %j", (typed, complaint) => {
  expect(refundComplaint(typed, 282_500)).toBe(complaint);
});
