// Random stories of one customer, against the pure state machine.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "@/lib/calendar";
import { after, HOUR } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { priceLines } from "@/lib/invoice-lines";
import { cancel, pause, resume, voidInvoice, waiveLateFee, writeOff } from "./decisions";
import { giveBack, receive } from "./funds";
import { draftInvoice, issue } from "./invoices";
import { newSubscription } from "./subscriptions";
import { transition } from "./transition";

const RULES = [
  null,
  { type: "flat", amount: 700 },
  { type: "daily", amount: 50, cap: 900 },
  { type: "percent", percent: 3, every_days: 7, grace_days: 2 },
];
const PLAN = {
  name: "Plan",
  amount: 3333,
  vat_rate: 13,
  days_until_due: 5,
  interval_months: 1,
  skip_months: [],
  late_fee: null,
};
const PLANS = [
  { ...PLAN, id: "bs", calendar: "bs", kind: "dues", late_fee: RULES[2] },
  { ...PLAN, id: "ad", calendar: "ad", kind: "dues", interval_months: 2 },
  { ...PLAN, id: "gym", calendar: "bs", kind: "prepaid" },
];
const sum = (rows, amountOf) => rows.reduce((total, row) => total + amountOf(row), 0);
const pick = (rows, index) => rows[index % rows.length];
const on =
  (list, act) =>
  (draft, { index }) =>
    draft[list].length > 0 && act(draft, pick(draft[list], index), index);

/** Each answers the money that it moved, if any. */
const MOVES = {
  invoice(draft, { index, amount }) {
    const fields = { due_date: addDays(draft.today, (index % 20) - 5), late_fee_rule: pick(RULES, index) };
    draft.invoices.push(
      draftInvoice(draft, draft.customer, { ...priceLines([{ description: "Fee", amount }]), ...fields }),
    );
    issue(draft, draft.invoices.at(-1));
  },
  checkout(draft, { index }) {
    const quotes = Object.fromEntries(draft.invoices.map(({ id, late_fee }) => [id, { late_fee }]));
    draft.funds.push({
      invoice_id: pick([...draft.invoices, null], index)?.id ?? null,
      held: 0,
      allocations: [],
      quotes,
    });
  },
  pay(draft, { index, amount }) {
    if (draft.funds.length === 0) MOVES.checkout(draft, { index });
    receive(draft, pick(draft.funds, index), amount);
    return amount;
  },
  refund(draft, { index, amount }) {
    const funds = pick(draft.funds, index);
    const back = Math.min(amount, funds?.held ?? 0);
    const forgiven = index % 3 === 0 ? draft.invoices.map(({ id }) => id) : [];
    if (back > 0) giveBack(draft, funds, { amount: back, forgiven, isUndone: index % 3 === 1 });
    return -back;
  },
  subscribe(draft, { index }) {
    const terms = {
      start_date: addDays(draft.today, (index % 50) - 40),
      trial_days: index % 4,
      discount: index % 5 ? null : { percent: 100, periods: 1 },
    };
    draft.subscriptions.push(newSubscription(draft, draft.customer, pick(PLANS, index), terms, null));
  },
  void: on("invoices", voidInvoice),
  writeOff: on("invoices", writeOff),
  waive: on("invoices", waiveLateFee),
  pause: on("subscriptions", pause),
  resume: on("subscriptions", resume),
  cancel: on("subscriptions", cancel),
  cancelLater: on(
    "subscriptions",
    (_, subscription) => void Object.assign(subscription, { cancel_at_period_end: true }),
  ),
  changePlan: on(
    "subscriptions",
    (_, subscription, index) => void Object.assign(subscription, { next_plan_id: pick(PLANS, index >> 2).id }),
  ),
};

const move = fc.record({
  name: fc.constantFrom(...Object.keys(MOVES), "pay", "pay", "invoice", "refund"),
  index: fc.nat(999),
  amount: fc.integer({ min: 1, max: 9000 }),
  hoursLater: fc.oneof(fc.constant(0), fc.nat(72), fc.nat(1500)),
});

function check({ customer, invoices, funds, subscriptions }, billed, paid, now) {
  expect(billed - paid, "billed less paid is due less credit").toBe(customer.amount_due - customer.credit);
  expect(Math.min(customer.amount_due, customer.credit), "credit never waits beside a debt").toBe(0);
  expect(customer.next_work_at === null || customer.next_work_at >= now).toBe(true);
  const allocations = funds.flatMap((one) => one.allocations);
  const wrong = invoices.filter((invoice) => {
    const left = invoice.total_amount + invoice.late_fee - invoice.amount_forgiven - invoice.amount_paid;
    const isRight = {
      open: left > 0,
      uncollectible: left > 0,
      paid: left === 0,
      void: invoice.amount_paid === 0 && left >= 0,
    };
    const allocated = sum(allocations, (one) => (one.invoice_id === invoice.id ? one.amount : 0));
    return (
      !isRight[invoice.status] ||
      allocated !== invoice.amount_paid ||
      invoice.late_fee > (invoice.late_fee_rule?.cap ?? Number.POSITIVE_INFINITY)
    );
  });
  expect(wrong).toEqual([]);
  expect(funds.filter((one) => sum(one.allocations, ({ amount }) => amount) > one.held)).toEqual([]);
  for (const { id } of subscriptions) {
    const own = invoices.filter((one) => one.subscription_id === id && one.status !== "void");
    expect(
      own.filter(
        (one, index) => one.service_start <= own[index - 1]?.service_end || one.service_end < one.service_start,
      ),
      "no day is billed twice",
    ).toEqual([]);
    expect(new Set(own.map(({ period_start }) => period_start)).size).toBe(own.length);
  }
}

test("billed less paid is due less credit, in any order of events", () => {
  const seen = new Set();
  const story = fc.property(fc.array(move, { minLength: 5, maxLength: 30, size: "max" }), (moves) => {
    let [now, ids, billed, paid] = [new Date("2026-12-16T06:15:00Z"), 0, 0, 0];
    const settings = { reminder_days: [], send_new_invoices: false };
    let account = { customer: {}, invoices: [], subscriptions: [], funds: [], plans: PLANS, settings };
    for (const { name, hoursLater, ...values } of moves) {
      now = after(now, hoursLater * HOUR);
      let moved = 0;
      const step = (draft) => {
        moved = MOVES[name](draft, values) || 0;
      };
      try {
        const { entries, events, ...next } = transition(account, step, { now, newId: (prefix) => prefix + ids++ });
        [account, billed, paid] = [next, billed + sum(entries, ({ amount }) => amount), paid + moved];
        for (const { type } of [...entries, ...events]) seen.add(type);
      } catch (error) {
        if (error instanceof AppError) continue;
        throw error;
      }
      check(account, billed, paid, now);
    }
  });
  fc.assert(story, { seed: 2083, numRuns: 250 });
  // Five kinds of entry, and thirteen of event.
  expect(seen.size).toBe(18);
});
