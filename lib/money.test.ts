import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatRupees, fromDecimalRupees, MAX_TOTAL, parseTypedRupees, toDecimalRupees } from "./money";

test("digits group in lakhs", () => {
  expect(formatRupees(1_234_567_850)).toBe("Rs 1,23,45,678.50");
});

test("every amount survives being written and read back", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 0, max: MAX_TOTAL }), (amount) => {
      expect(fromDecimalRupees(toDecimalRupees(amount))).toBe(amount);
      expect(parseTypedRupees(formatRupees(amount))).toEqual({ amount });
    }),
  );
});

test.each([
  ["1,00,000", 10_000_000],
  ["100,000", 10_000_000],
  ["Rs. 500", 50_000],
  ["रु ५००", 50_000],
  ["रू. ५००.५", 50_050],
  ["NPR 500/-", 50_000],
  [" 1 500.5\u00a0", 150_050],
  [".5", 50],
])("%j is %i paisa", (typed, amount) => {
  expect(parseTypedRupees(typed)).toEqual({ amount });
});

test.each(["1,5", "1,50", "0,500", "1.500", "1.500,00", "-5", "1e3", "", "Rs", "5 5", "500 50", "9".repeat(20)])(
  "%j gets a complaint",
  (typed) => {
    expect(parseTypedRupees(typed)).toHaveProperty("complaint");
  },
);
