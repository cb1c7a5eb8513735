import { expect, test } from "vitest";
import { findMisbilled } from "./misbilled";

/** Two months of a plan and an exam fee, of which Rs 600 is paid. */
function soundRecords() {
  const invoice = (count, periodStart, status, paid) => ({
    id: `in${count}`,
    merchantId: "mer",
    customerId: "cus",
    number: `2083-84/000${count}`,
    periodStart,
    status,
    billed: 50_000,
    paid,
    due: 50_000 - paid,
  });
  return {
    customers: [{ id: "cus", due: 90_000, credit: 0 }],
    invoices: [
      invoice(1, "2026-11-01", "paid", 50_000),
      invoice(2, "2026-12-01", "open", 10_000),
      invoice(3, null, "open", 0),
    ],
    payments: [{ id: "pay", customerId: "cus" }],
    attempts: [{ id: "a1", paymentId: "pay" }],
    takings: [{ attemptId: "a1", paisa: 60_000, returned: 0 }],
    paidBack: new Map(),
    invoiced: new Map([["in3", { least: 50_000, most: 50_000, mayBe: "uncollectible" }]]),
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
      Object.assign(r.invoices[2], { status: "uncollectible", due: 0 });
      r.customers[0].due = 40_000;
    },
  }),
)("nothing is found when %s", (_, plant) => {
  expect(foundAfter(plant)).toEqual([]);
});

test.each([
  ["money that paid no invoice", (r) => (r.takings[0].paisa = 61_000), "by the books 89000,0,89000"],
  ["a refund that reopened nothing", (r) => r.paidBack.set("a1", 60_000), "by the books 150000,0,150000"],
  ["an invoice that disagrees with its customer", (r) => (r.invoices[2].due = 49_000), "90000,0,89000"],
  ["a month billed twice", (r) => (r.invoices[0].periodStart = "2026-12-01"), "billed for 2026-12-01,2026-12-01"],
  ["a month left out", (r) => r.subscribedFrom.set("cus", "2026-10-01"), "subscribed from 2026-10-01"],
  ["a gap in the numbers", (r) => (r.invoices[2].number = "2083-84/0004"), "has the number 4"],
  ["a late fee that nobody set", (r) => (r.invoiced.get("in3").most = 49_500), "comes to 50000"],
  ["a write-off that nobody asked for", (r) => (r.invoices[0].status = "uncollectible"), "nobody asked for"],
  ["an invoice that is gone", (r) => r.invoiced.set("in9", {}), "in9 was issued, and is gone"],
  ["an invoice from a repeated request", (r) => r.invoiced.clear(), "never heard so"],
])("%s is found", (_, plant, words) => {
  expect(foundAfter(plant)).toEqual([expect.stringContaining(words)]);
});
