import { expect, test } from "vitest";
import { taxHeldBy } from "./balance";

test.each([
  ["all of it", 113_000, null, 0, 13_000],
  ["half of it, accepted", 56_500, 56_500, 0, 6500],
  ["twice as much, accepted, with the extra refunded", 226_000, 226_000, 113_000, 13_000],
  ["twice as much, accepted, and all refunded", 226_000, 226_000, 226_000, 0],
])("the VAT held when a payment of Rs 1,130 gets %s", (_, amount_received, accepted_amount, back, vat) => {
  const state = {
    payment: { total_amount: 113_000, tax_amount: 13_000 },
    attempts: [{ status: "succeeded", amount_received, accepted_amount, refunded_amount: back }],
    refunds: [{ status: "succeeded", sale_amount: back }],
  };
  expect(taxHeldBy(state)).toBe(vat);
});
