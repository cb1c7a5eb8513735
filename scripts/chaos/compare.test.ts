import { expect, test } from "vitest";
import { compare } from "./compare";

const notice = (id, type, paymentId) => ({ id, type, paymentId, merchantId: "mer", paisa: 500 });
const post = (id, type, paymentId) => ({ ...notice(id, type, paymentId), accepted: true });
const taking = (attemptId) => ({
  attemptId,
  provider: "esewa",
  paisa: 500,
  returned: 0,
  fee: 0,
  wasWithMerchant: true,
});
const entry = (attemptId, type = "charge", paisa = 500) => ({ attemptId, merchantId: "mer", type, paisa });

/** A last ticket paid once, a payment paid twice, and one that expired. One webhook was refused, and sent twice more. */
function soundRecords() {
  const payment = (id, status, more) => ({
    id,
    status,
    merchantId: "mer",
    reference: id,
    paisa: 500,
    toReturn: 0,
    ...more,
  });
  const attempt = (id, paymentId, status) => ({ id, paymentId, status, provider: "esewa", paisa: 500 });
  const events = [
    notice("e1", "payment.succeeded", "once"),
    notice("e2", "payment.succeeded", "twice"),
    notice("e3", "payment.duplicate_paid", "twice"),
    notice("e4", "payment.expired", "unpaid"),
  ];
  const posts = events.map((event) => ({ ...event, accepted: true }));
  return {
    takings: ["a1", "a2", "a3"].map(taking),
    acknowledged: ["once", "twice", "unpaid"],
    payments: [
      payment("once", "succeeded", { linkId: "link" }),
      payment("twice", "succeeded", { toReturn: 500 }),
      payment("unpaid", "expired"),
    ],
    attempts: [
      attempt("a1", "once", "succeeded"),
      attempt("a2", "twice", "succeeded"),
      attempt("a3", "twice", "duplicate"),
      attempt("a4", "unpaid", "failed"),
    ],
    entries: ["a1", "a2", "a3"].map((id) => entry(id)),
    overviews: new Map([["mer", { charge: 1500, refund: 0, fee: 0 }]]),
    events,
    posts: [...posts, { ...posts[1], accepted: false }, { ...posts[1] }],
    paidBack: new Map(),
    accepted: new Set(),
    refunded: new Set(),
    ticketsPaidInTime: new Set(["once"]),
  };
}

function kindsAfter(plant) {
  const records = soundRecords();
  plant(records);
  return Object.entries(compare(records)).flatMap(([kind, found]) => (found.length > 0 ? [kind] : []));
}

test.each(
  Object.entries({
    "a webhook came more than once": () => {},
    "a reversal was never seen": (r) => r.takings.push({ ...taking("a4"), returned: 500, isReversed: true }),
    "a duplicate was paid back by hand": (r) => {
      r.paidBack.set("a3", 500);
      r.entries.push(entry("a3", "refund", -500));
      r.overviews.get("mer").refund = 500;
      r.payments[1].toReturn = 0;
    },
  }),
)("records agree though %s", (_, plant) => {
  expect(kindsAfter(plant)).toEqual([]);
});

/** By the kinds of discrepancy that each must raise, and no others. */
const PLANTED = {
  lost: {
    "money taken for an attempt that is not stored": (r) => r.takings.push(taking("unknown")),
    "a paid attempt whose payment stayed unpaid": (r) => (r.payments[0].status = "pending"),
    "a payment that the API acknowledged and the database lacks": (r) => r.acknowledged.push("gone"),
  },
  "lost ledger_mismatches": {
    "money taken for an attempt shown as failed": (r) => r.takings.push(taking("a4")),
    "a second payment that was never noticed": (r) => (r.attempts[2].status = "pending"),
  },
  double_counted: {
    "two payments for one order": (r) => r.payments.push({ ...r.payments[2], id: "again" }),
    "two succeeded attempts": (r) => (r.attempts[2].status = "succeeded"),
    "a success announced under a second id": (r) => r.posts.push(post("e9", "payment.succeeded", "once")),
    "one taking announced as a duplicate too": (r) => r.posts.push(post("e9", "payment.duplicate_paid", "once")),
  },
  false_successes: {
    "a succeeded payment with no paid attempt": (r) => (r.payments[2].status = "succeeded"),
    "a success for less than the total": (r) => (r.payments[0].paisa = 600),
    "a success for money that went back from being stuck": (r) => (r.takings[0].wasWithMerchant = false),
    "a webhook that says an unpaid payment succeeded": (r) => r.posts.push(post("e9", "payment.succeeded", "unpaid")),
    "a webhook with another amount": (r) => (r.posts[0].paisa = 5000),
    "a webhook for a payment that does not exist": (r) => r.posts.push(post("e9", "payment.succeeded", "ghost")),
  },
  "false_successes ledger_mismatches": {
    "a succeeded attempt that no provider has": (r) => r.takings.shift(),
    "a taking of another amount": (r) => (r.takings[0].paisa = 400),
    "a reversal that was missed": (r) => Object.assign(r.takings[0], { returned: 500, isReversed: true }),
  },
  undelivered: {
    "an event that was never posted": (r) => r.posts.shift(),
    "an event that the receiver only ever refused": (r) => (r.posts[0].accepted = false),
    "an event that went to another merchant": (r) => (r.posts[3].merchantId = "other"),
    "money recorded with no event": (r) => r.events.shift(),
  },
  ledger_mismatches: {
    "a charge that was entered twice": (r) => r.entries.push(entry("a1")),
    "a part that went back unrecorded": (r) => (r.takings[0].returned = 100),
    "a fee that was left out": (r) => (r.takings[0].fee = 5),
    "the wrong amount to give back": (r) => (r.payments[1].toReturn = 0),
    "an overview that leaves out a duplicate": (r) => (r.overviews.get("mer").charge = 1000),
  },
  oversold_in_time: {
    "a ticket paid in time and marked oversold": (r) => (r.payments[0].oversold = true),
    "a ticket paid in time and sold to another": (r) => (r.payments[1].linkId = "link"),
  },
};

for (const [kinds, plants] of Object.entries(PLANTED)) {
  test.each(Object.entries(plants))(`%s is ${kinds}, and nothing else`, (_, plant) => {
    expect(kindsAfter(plant)).toEqual(kinds.split(" "));
  });
}
