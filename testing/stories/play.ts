// Plays a random story of one payment, and then holds the product against the provider's books.
import * as fc from "fast-check";
import { expect } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { TOTAL } from "./books";

const PART = 10_000;
const isOpen = ({ status }) => status === "pending" || status === "requires_action";
const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);

/** What each step does to one of the provider's pages. It does nothing where a provider could not. */
const AT_PROVIDER = {
  pay: (page) => page.took === 0 && { status: "Completed", took: TOTAL },
  payLess: (page) => page.took === 0 && { status: "Completed", took: 41_234 },
  payMore: (page) => page.took === 0 && { status: "Completed", took: 57_700 },
  stick: (page) => page.took === 0 && { status: "Pending" },
  decline: (page) => page.took === 0 && { status: "Failed" },
  refundAll: (page) => page.took > page.gaveBack && { status: "Refunded", gaveBack: page.took },
  reverse: (page) => page.status === "Completed" && { status: "Canceled", gaveBack: page.took },
  // Beside a refund of the merchant's, nobody could tell which of the two the provider means.
  refundPart: (page) =>
    page.status === "Completed" && !page.hasMerchantRefund && { status: "Partially Refunded", gaveBack: PART },
};

const WEIGHTS = {
  ...Object.fromEntries(Object.keys(AT_PROVIDER).map((name) => [name, 2])),
  pay: 7,
  start: 6,
  sync: 6,
  wait: 4,
  outage: 1,
  recover: 2,
  cancel: 1,
  refundOrder: 3,
  endRefund: 3,
  attend: 4,
};

export const stories = fc.array(
  fc.record({
    kind: fc.oneof(...Object.entries(WEIGHTS).map(([kind, weight]) => ({ weight, arbitrary: fc.constant(kind) }))),
    which: fc.nat(5),
    choice: fc.nat(5),
  }),
  { minLength: 4, maxLength: 30, size: "max" },
);

/** `product` answers null for a request that it refuses. */
export async function playStory(steps, books, product) {
  /** The refunds with which the merchant meant to take back the sale, and the amounts that it accepted. */
  const ofOrder = new Set();
  const accepted = new Map();
  const pageOf = (attemptId) => books.pages.get(attemptId);
  const heldBy = (page, refunds) => {
    const fromPocket = refunds.filter((one) => one.attempt_id === page.id && one.provider_reference === "POCKET");
    return Math.max(0, page.took - page.gaveBack - sum(fromPocket, ({ amount }) => amount));
  };

  async function refund(input) {
    const made = await product.refund(input);
    if (made) pageOf(made.attempt_id).hasMerchantRefund = true;
    return made;
  }

  /** Presses the button that ends an item, as an honest merchant with the provider's portal open would. */
  async function attend({ reason, amount, attemptId, refundId }, choice) {
    const page = pageOf(attemptId);
    if (reason === "partial_refund") return product.recordPart(Object.assign(page, { isPartRecorded: true }).id, PART);
    if (reason === "refund_not_owed") return product.cancelRefund(refundId);
    if (refundId) return product.completeRefund(refundId, "POCKET");
    if (reason === "amount_mismatch" && choice % 2 && !books.isDown) {
      if (await product.accept(attemptId)) accepted.set(attemptId, amount);
      return;
    }
    if (reason === "amount_mismatch" || reason === "paid_twice") {
      // A part that the merchant pays back would be taken for the one that the provider is about to report.
      if (page.status === "Partially Refunded" && !page.isPartRecorded && amount < page.took) return product.sync();
      return refund({ attempt_id: attemptId, amount, manual: choice % 4 < 2 });
    }
    if (!page) return product.markReviewed();
    const hasArrived = page.status === "Completed" && page.took === TOTAL;
    if ((await product.resolve(attemptId, hasArrived ? "paid" : "not_paid")) && hasArrived)
      Object.assign(page, { wasSeen: true, wasSeenWhole: true });
  }

  async function act({ kind, which, choice }) {
    const page = [...books.pages.values()][which % books.pages.size];
    if (kind in AT_PROVIDER) return page && Object.assign(page, AT_PROVIDER[kind](page));
    const { review, refunds } = await product.read();
    switch (kind) {
      case "start":
      case "sync":
      case "cancel":
        return product[kind]();
      case "wait":
        return product.passTime([20 * SECOND, MINUTE, MINUTE, 20 * MINUTE, 2 * HOUR, 2 * HOUR][choice]);
      case "outage":
      case "recover":
        books.isDown = kind === "outage";
        return;
      case "refundOrder": {
        // Only once the merchant knows where the money stands, and the order's own attempt holds none to give back.
        if (books.isDown) return;
        await product.sync();
        await checkSuccess();
        const { payment, review: items } = await product.read();
        const payer = payment.attempts.find(({ status }) => status === "succeeded");
        if (!payer || items.some(({ attemptId, refundId }) => attemptId === payer.id && !refundId)) return;
        if (items.some(({ reason }) => ["partial_refund", "refund_not_owed"].includes(reason))) return;
        const made = await refund({ amount: choice % 2 ? 15_000 : null, manual: choice < 2 });
        return made && ofOrder.add(made.id);
      }
      case "endRefund": {
        const open = refunds.filter(isOpen).at(which % 2 ? 0 : -1);
        return open && (choice % 3 ? product.completeRefund(open.id, "POCKET") : product.cancelRefund(open.id));
      }
      case "attend":
        return review.length > 0 && attend(review[which % review.length], choice);
    }
  }

  let successes = 0;
  async function checkSuccess() {
    const { events, refunds } = await product.read();
    const now = events.filter((type) => type === "payment.succeeded").length;
    expect(now, "payment.succeeded comes at most once").toBeLessThan(2);
    const isPaidFor = (page) => heldBy(page, refunds) === (accepted.get(page.id) ?? TOTAL);
    if (now > successes) expect([...books.pages.values()].some(isPaidFor), "the money is there").toBe(true);
    successes = now;
  }

  async function checkBooks() {
    const { payment, entries, refunds, events } = await product.read();
    const pages = [...books.pages.values()];
    for (const page of pages) {
      const total = (...types) =>
        sum(entries, ({ attempt_id, type, amount }) => (attempt_id === page.id && types.includes(type) ? amount : 0));
      expect([total("charge"), total("charge", "refund")], "the ledger equals the books").toEqual([
        page.wasSeen ? page.took : 0,
        heldBy(page, refunds),
      ]);
      expect(-total("fee") || 0, "a fee counts once").toBeLessThanOrEqual(page.wasSeen ? 500 : 0);
    }

    const held = sum(pages, (page) => heldBy(page, refunds));
    const paying = pages.filter((page) => page.wasSeenWhole || accepted.has(page.id));
    const price = accepted.get(payment.attempts.find(({ status }) => status === "succeeded")?.id) ?? TOTAL;
    const due = Math.max(
      0,
      price - sum(refunds, (one) => (ofOrder.has(one.id) && one.status === "succeeded" ? one.amount : 0)),
    );
    const kept = Math.min(
      due,
      sum(paying, (page) => heldBy(page, refunds)),
    );
    expect(payment.amount_received).toBe(held);
    expect(events.includes("payment.succeeded"), "money that paid was announced").toBe(paying.length > 0);
    if (paying.length === 0) return expect(payment).toMatchObject({ paid_at: null, amount_to_return: 0 });
    expect(payment, "what is owed back").toMatchObject({
      status: kept === price ? "succeeded" : kept === 0 ? "refunded" : "partially_refunded",
      refunded_amount: price - kept,
      amount_to_return: kept === 0 && due > 0 ? 0 : held - kept,
    });
  }

  await product.start();
  for (const step of steps) {
    await act(step);
    await checkSuccess();
  }

  books.isDown = false;
  await product.sync();
  for (const reason of ["refund_not_owed", "partial_refund"])
    for (const item of (await product.read()).review) if (item.reason === reason) await attend(item, 0);
  await checkSuccess();
  await checkBooks();

  // Every wait ends: by itself, or by the button that it is shown with.
  for (const wait of [2 * HOUR, 8 * DAY]) {
    await product.passTime(wait);
    for (let presses = 0; (await product.read()).review.length > 0; presses++) {
      expect(presses, "a button ends what it is shown with").toBeLessThan(40);
      await attend((await product.read()).review[0], steps.length + presses);
      await checkSuccess();
    }
  }
  await checkBooks();
  const { payment, refunds, entries } = await product.read();
  expect(payment).toMatchObject({ review_reason: null, amount_to_return: 0 });
  expect(["pending", "failed", "on_hold"], "the payment has ended").not.toContain(payment.status);
  expect([
    ...payment.attempts.filter(({ status }) => ["pending", "on_hold"].includes(status)),
    ...refunds.filter(isOpen),
  ]).toEqual([]);
  return { payment, entries };
}
