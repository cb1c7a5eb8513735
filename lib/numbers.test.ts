import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseTypedCount, survivesReading } from "./numbers";

test.each([
  ["१०\u200B", 10],
  ["1,00,000", 100_000],
  [" 12 000 ", 12_000],
  ["007", 7],
  ...["", "1,5", "1.5", "-1", "1e3", "0x10", "5²", "9".repeat(16)].map((typed) => [typed, null]),
])("the count %j is %j", (typed, count) => {
  expect(parseTypedCount(typed)).toBe(count);
});

test.each(["0", "-0.0", "1.10", "1e3", "1E+21", "9007199254740992", "1311768467463790000", "0.10000000000000001"])(
  "the JSON number %s is kept",
  (literal) => {
    expect(survivesReading(literal)).toBe(true);
  },
);

test.each([
  "1311768467463790321",
  "1311768467463790336",
  "9007199254740993",
  "100.00000000000000001",
  "0.1234567890123456789",
  "1e999",
  "1e-999",
])("the JSON number %s would change", (literal) => {
  expect(survivesReading(literal)).toBe(false);
});

test("every double is kept, and a whole number only if it comes back the same", async () => {
  await fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt(0n, 10n ** 20n), (double, whole) => {
      expect(survivesReading(JSON.stringify(double))).toBe(true);
      expect(survivesReading(String(whole))).toBe(JSON.stringify(Number(whole)) === String(whole));
    }),
  );
});
