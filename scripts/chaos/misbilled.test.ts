import { expect, test } from "vitest";
import { findMisbilled } from "./misbilled";

/** Two months of a plan and an exam fee, of which Rs 12 is paid. */
function soundRecords() {
  const invoice = (count, periodStart, status, paid) => ({
    id: `in${count}`,
    merchantId: "mer",
    customerId: "cus",
    number: `2083-84/000${count}`,
    periodStart,
    status,
    billed: 1000,
    paid,
    due: 1000 - paid,
  });
  return {
    customers: [{ id: "cus", due: 1800, credit: 0 }],
    invoices: [
      invoice(1, "2026-11-01", "paid", 1000),
      invoice(2, "2026-12-01", "open", 200),
      invoice(3, null, "open", 0),
    ],
    payments: [{ id: "pay", customerId: "cus" }],
    attempts: [{ id: "a1", paymentId: "pay" }],
    takings: [{ attemptId: "a1", paisa: 1200, returned: 0 }],
    paidBack: new Map(),
    invoiced: new Set(["in3"]),
    subscribedFrom: new Map([["cus", "2026-11-01"]]),
  };
}

function foundAfter(plant) {
  const records = soundRecords();
  plant(records);
  return findMisbilled(records, "2026-12-25");
}

test.each(
  Object.entries({
    "part of a debt is paid": () => {},
    "what was left is written off": (r) => {
      Object.assign(r.invoices[1], { status: "uncollectible", due: 0 });
      r.customers[0].due = 1000;
    },
  }),
)("nothing is found when %s", (_, plant) => {
  expect(foundAfter(plant)).toEqual([]);
});

test.each([
  ["money that paid no invoice", (r) => (r.takings[0].paisa = 1300), "by the books 1700,0,1700"],
  ["a refund that reopened nothing", (r) => r.paidBack.set("a1", 1200), "by the books 3000,0,3000"],
  ["an invoice that disagrees with its customer", (r) => (r.invoices[2].due = 900), "1800,0,1700"],
  ["a month billed twice", (r) => (r.invoices[0].periodStart = "2026-12-01"), "billed for 2026-12-01,2026-12-01"],
  ["a month left out", (r) => r.subscribedFrom.set("cus", "2026-10-01"), "subscribed from 2026-10-01"],
  ["a gap in the numbers", (r) => (r.invoices[2].number = "2083-84/0004"), "has the number 4"],
  ["an invoice that is gone", (r) => r.invoiced.add("in9"), "in9 was issued, and is gone"],
  ["an invoice from a repeated request", (r) => r.invoiced.clear(), "never heard so"],
])("%s is found", (_, plant, words) => {
  expect(foundAfter(plant)).toEqual([expect.stringContaining(words)]);
});
