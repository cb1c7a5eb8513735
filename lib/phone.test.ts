import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mangled } from "@/testing/fuzz/values";
import { landlineOf, normalizePhone } from "./phone";

test.each([
  "9812345678",
  "+977 981-2345678",
  "977-9812345678",
  "009779812345678",
  "९८१२३४५६७८",
  "9812345678\u200B",
  "\u202A+977 981‑2345678\u202C",
  "09812345678",
])("%s is stored as E.164", (typed) => {
  expect(normalizePhone(typed)).toBe("+9779812345678");
});

test("a number that itself starts with 977 is not taken for a country code", () => {
  expect(normalizePhone("9771234567")).toBe("+9779771234567");
});

test.each(["981234567", "9512345678", "+977123", "call me", "4412345", "01-441234", "+97798123456"])(
  "%s is refused",
  (typed) => {
    expect(normalizePhone(typed)).toBeNull();
  },
);

test.each([
  ["+97714412345", "+97714412345"],
  ["01-4412345", "+97714412345"],
  ["+977 (0)1 441 2345", "+97714412345"],
  ["०६१-५२३४५६", "+97761523456"],
])("the landline %s is stored as %s, and is known for one", (typed, stored) => {
  expect(normalizePhone(typed)).toBe(stored);
  expect([landlineOf(stored) !== null, landlineOf("+9779812345678")]).toEqual([true, null]);
});

test("any text is refused, or gives E.164 that reads as itself", async () => {
  await fc.assert(
    fc.property(mangled("+977 981-2345678", "01-4412345", "+44 20 7946 0000"), (typed) => {
      const number = normalizePhone(typed);
      if (number !== null) expect([/^\+[1-9]\d{7,14}$/.test(number), normalizePhone(number)]).toEqual([true, number]);
    }),
    { numRuns: 3000 },
  );
});
