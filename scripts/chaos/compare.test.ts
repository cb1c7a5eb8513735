import { expect, test } from "vitest";
import { compare } from "./compare";

const notice = (id, type, paymentId) => ({ id, type, paymentId, merchantId: "mer", paisa: 500 });
const post = (id, type, paymentId) => ({ ...notice(id, type, paymentId), accepted: true });

/** One payment paid once, one paid twice, and one that expired. One webhook was refused, and then sent twice more. */
function soundRecords() {
  const payment = (id, status) => ({ id, status, merchantId: "mer", reference: `order-${id}`, paisa: 500 });
  const attempt = (id, paymentId, status) => ({ id, paymentId, status, provider: "esewa", paisa: 500 });
  const events = [
    notice("e1", "payment.succeeded", "once"),
    notice("e2", "payment.succeeded", "twice"),
    notice("e3", "payment.duplicate_paid", "twice"),
    notice("e4", "payment.expired", "unpaid"),
  ];
  const posts = events.map((event) => ({ ...event, accepted: true }));
  return {
    takings: ["a1", "a2", "a3"].map((attemptId) => ({ attemptId, provider: "esewa", paisa: 500 })),
    acknowledged: ["once", "twice", "unpaid"],
    payments: [payment("once", "succeeded"), payment("twice", "succeeded"), payment("unpaid", "expired")],
    attempts: [
      attempt("a1", "once", "succeeded"),
      attempt("a2", "twice", "succeeded"),
      attempt("a3", "twice", "duplicate"),
      attempt("a4", "unpaid", "failed"),
    ],
    events,
    posts: [...posts, { ...posts[1], accepted: false }, { ...posts[1] }],
  };
}

function countsAfter(plant) {
  const records = soundRecords();
  plant(records);
  return Object.fromEntries(Object.entries(compare(records)).map(([kind, found]) => [kind, found.length]));
}

const NONE = { lost: 0, double_counted: 0, false_successes: 0, undelivered: 0 };
const take = (records, attemptId) => records.takings.push({ attemptId, provider: "esewa", paisa: 500 });

test("records that agree have no discrepancy, though a webhook came more than once", () => {
  expect(countsAfter(() => {})).toEqual(NONE);
});

const PLANTED = {
  lost: {
    "money taken for an attempt shown as failed": (r) => take(r, "a4"),
    "money taken for an attempt that is not stored": (r) => take(r, "unknown"),
    "a second payment that was never noticed": (r) => (r.attempts[2].status = "pending"),
    "a paid attempt whose payment stayed unpaid": (r) => (r.payments[0].status = "pending"),
    "a payment that the API acknowledged and the database lacks": (r) => r.acknowledged.push("gone"),
  },
  double_counted: {
    "two payments for one order": (r) => r.payments.push({ ...r.payments[2], id: "again" }),
    "two succeeded attempts": (r) => (r.attempts[2].status = "succeeded"),
    "a success announced under a second id": (r) => r.posts.push(post("e9", "payment.succeeded", "once")),
    "one taking announced as a duplicate too": (r) => r.posts.push(post("e9", "payment.duplicate_paid", "once")),
  },
  false_successes: {
    "a succeeded attempt that no store has": (r) => r.takings.shift(),
    "a succeeded payment with no paid attempt": (r) => (r.payments[2].status = "succeeded"),
    "a success for less than the total": (r) => (r.payments[0].paisa = 600),
    "a webhook that says an unpaid payment succeeded": (r) => r.posts.push(post("e9", "payment.succeeded", "unpaid")),
    "a webhook with another amount": (r) => (r.posts[0].paisa = 5000),
    "a webhook for a payment that does not exist": (r) => r.posts.push(post("e9", "payment.succeeded", "ghost")),
  },
  undelivered: {
    "an event that was never posted": (r) => r.posts.shift(),
    "an event that the receiver only ever refused": (r) => (r.posts[0].accepted = false),
    "an event that went to another merchant": (r) => (r.posts[3].merchantId = "other"),
    "money recorded with no event": (r) => r.events.shift(),
  },
};

for (const [kind, plants] of Object.entries(PLANTED)) {
  test.each(Object.entries(plants))(`%s is ${kind}, and nothing else`, (_, plant) => {
    expect(countsAfter(plant)).toEqual({ ...NONE, [kind]: 1 });
  });
}

test("a taking of another amount is both lost and a false success", () => {
  expect(countsAfter((r) => (r.takings[0].paisa = 400))).toEqual({ ...NONE, lost: 1, false_successes: 1 });
});
