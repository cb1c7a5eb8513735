import { expect, test } from "vitest";
import { findWrongReceipts } from "./receipts";

const receipt = (to, rupees = "1,000.50") => ({ to, text: `You paid Rs ${rupees} to Ilam Tea.` });

function found(heard, isReceiptInDoubt = false) {
  const records = {
    payments: [{ id: "paid", isReceiptInDoubt }, { id: "unpaid" }],
    contacts: new Map([
      ["paid", "sita"],
      ["unpaid", "ram"],
    ]),
    events: [{ type: "payment.succeeded", paymentId: "paid" }],
    attempts: [{ id: "a1", paymentId: "paid" }],
    takings: [{ attemptId: "a1", paisa: 100_050 }],
  };
  return findWrongReceipts(records, heard);
}

test("one receipt for the one who paid is right, whatever else they are told", () => {
  expect(found([receipt("sita"), { to: "sita", text: "Ilam Tea has refunded Rs 5." }])).toEqual([]);
});

test("an SMS that the log marks as unknown may be missing, but not doubled", () => {
  expect(found([], true)).toEqual([]);
  expect(found([receipt("sita"), receipt("sita")], true)).toHaveLength(1);
});

test.each([
  ["none", [], "0 receipts, not 1"],
  ["two", [receipt("sita"), receipt("sita")], "2 receipts, not 1"],
  ["one for another amount", [receipt("sita", "1,000")], "says 100000 paisa"],
  ["one to a shopper who never paid", [receipt("sita"), receipt("ram")], "1 receipts, not 0"],
  ["one to someone else", [receipt("sita"), receipt("hari")], "hari got a receipt unasked"],
])("%s is wrong", (_, heard, words) => {
  expect(found(heard)).toEqual([expect.stringContaining(words)]);
});
