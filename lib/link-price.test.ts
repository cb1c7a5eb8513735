import { expect, test } from "vitest";
import { isVat, withVat } from "./link-price";

test.each([
  [100_000, 0, 13_000, true],
  [100_000, 10_000, 14_300, true],
  [100_000, 0, 13_001, false],
  [100_000, 0, 10_000, false],
  [0, 0, 0, false],
])("on a price of %i with a service charge of %i, a tax of %i is VAT: %s", (price, service, tax, expected) => {
  expect(isVat({ price, service, tax })).toBe(expected);
});

test("the VAT that a link works out is always called VAT", () => {
  for (const vat_included of [true, false])
    for (let subtotal = 100; subtotal < 2000; subtotal++) {
      const { amount, tax_amount } = withVat(subtotal, { vat: true, vat_included });
      expect(isVat({ price: amount, service: 0, tax: tax_amount })).toBe(true);
    }
});
