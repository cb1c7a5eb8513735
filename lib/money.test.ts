import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mangled } from "@/testing/fuzz/values";
import { formatRupees, fromDecimalRupees, MAX_TOTAL, parseTypedRupees, toDecimalRupees } from "./money";
import { toAsciiDigits } from "./text";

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
  ["रू २५००।-", 250_000],
  ["ने.रु. २,५००।५०", 250_050],
  ["Rs 2,500/- only", 250_000],
  ["२५०० रुपैयाँ मात्र", 250_000],
  ["\u200E2500.-\u200B", 250_000],
])("%j is %i paisa", (typed, amount) => {
  expect(parseTypedRupees(typed)).toEqual({ amount });
});

test.each([
  "1,5",
  "1,50",
  "0,500",
  "1.500",
  "1.500,00",
  "-5",
  "1e3",
  "",
  "Rs",
  "Rs .50",
  "रू .५०",
  "5 5",
  "500 50",
  "5²",
  "500-",
  "₹500",
  "२५००।५०।-५",
  "9".repeat(20),
])("%j gets a complaint", (typed) => {
  expect(parseTypedRupees(typed)).toHaveProperty("complaint");
});

test("any text gives a complaint, or an amount with just the digits that were typed", async () => {
  const digitsOf = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  await fc.assert(
    fc.property(mangled("Rs. 1,00,000.50", "रू २५००।-", "99.5"), (typed) => {
      const result = parseTypedRupees(typed);
      if ("amount" in result) expect(digitsOf(String(result.amount))).toBe(digitsOf(toAsciiDigits(typed)));
      else expect(result.complaint).toBeTypeOf("string");
    }),
    { numRuns: 3000 },
  );
});
