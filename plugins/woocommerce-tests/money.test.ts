import { expect, test } from "vitest";
import { call, callPhp } from "./php";

test("every amount to Rs 200, and near the largest, survives the trip to rupees and back", () => {
  const amounts = Array.from({ length: 20_001 }, (_, paisa) => [paisa, 10_000_000_000 - paisa]).flat();
  const there = "fn ($paisa) => Bhuktani\\Money::toPaisa(Bhuktani\\Money::toRupees($paisa))";
  expect(
    callPhp(
      there,
      amounts.map((paisa) => [paisa]),
    ),
  ).toEqual(amounts);
});

test.each([
  ["19.99", 1999],
  ["159.20", 15_920],
  [159.2, 15_920],
  ["1.005", 101],
  [450, 45_000],
  ["", 0],
])("%j rupees are %d paisa", (rupees, paisa) => {
  expect(call("Money::toPaisa", rupees)).toBe(paisa);
});

test.each([
  [5, "Rs 0.05"],
  [99_999, "Rs 999.99"],
  [12_345_650, "Rs 1,23,456.50"],
  [10_000_000_000, "Rs 10,00,00,000.00"],
])("%d paisa are written %s", (paisa, text) => {
  expect(call("Money::format", paisa)).toBe(text);
});

test.each([
  [99, "NPR", false],
  [100, "NPR", true],
  [10_000_000_000, "NPR", true],
  [10_000_000_001, "NPR", false],
  [100, "INR", false],
])("%d paisa in %s can be paid: %s", (paisa, currency, canBePaid) => {
  expect(call("Money::canBePaid", paisa, currency)).toBe(canBePaid);
});
