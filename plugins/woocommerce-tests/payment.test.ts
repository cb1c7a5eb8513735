import { expect, test } from "vitest";
import { callPhp } from "./php";

const FIELDS = {
  id: "pay_1",
  status: "pending",
  is_test: true,
  total_amount: 45_000,
  amount_received: 0,
  refunded_amount: 0,
  amount_to_return: 0,
  review_reason: null,
  checkout_url: "https://pay.example.com/pay/pay_1",
  expires_at: "2026-12-20T10:00:00.250Z",
  provider: null,
  provider_reference: null,
  attempts: [],
};

const read = (changes, what = "") =>
  callPhp(`fn ($fields) => (new Bhuktani\\Payment($fields))${what}`, [[{ ...FIELDS, ...changes }]])[0];

test("a new payment has no source and no payer", () => {
  expect(read({})).toMatchObject({ source: "", reviewReason: "", payerAttemptId: "", expiresAt: 1_797_760_800 });
});

test("the payer is the attempt that succeeded, and not a second payment", () => {
  const attempts = ["failed", "succeeded", "duplicate"].map((status) => ({ id: `att_${status}`, status }));
  expect(read({ attempts, provider: "esewa", provider_reference: "000AB12" })).toMatchObject({
    payerAttemptId: "att_succeeded",
    source: "esewa 000AB12",
  });
});

test.each([
  ["pending", ["isOpen", "isUndecided"]],
  ["failed", ["isOpen", "isUndecided"]],
  ["on_hold", ["isUndecided"]],
  ["succeeded", ["wasPaid"]],
  ["partially_refunded", ["wasPaid"]],
  ["refunded", ["wasPaid"]],
  ["expired", []],
  ["canceled", []],
])("one that is %s answers yes to %j", (status, yes) => {
  expect(["wasPaid", "isOpen", "isUndecided"].filter((method) => read({ status }, `->${method}()`))).toEqual(yes);
});
