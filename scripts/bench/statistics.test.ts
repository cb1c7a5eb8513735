import { expect, test } from "vitest";
import { median, percentile } from "./statistics";

test("a percentile goes by value, not by spelling or arrival", () => {
  const hundred = Array.from({ length: 100 }, (_, index) => 100 - index);
  expect([percentile(hundred, 95), median([10, 9, 200]), percentile([7], 95)]).toEqual([95, 10, 7]);
});

test("no samples is an error, not a figure", () => {
  expect(() => median([])).toThrow("Nothing was measured.");
});
