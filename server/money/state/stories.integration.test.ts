// The same random stories, many against the pure state machine, and some through the API, the database and the jobs.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { after, HOUR, MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { presentPayment, presentRefund } from "@/server/money/payments/present";
import { loadState } from "@/server/money/payments/queries";
import { readLookup } from "@/server/providers/khalti/replies";
import { openBooks, TOTAL } from "@/testing/stories/books";
import { playStory, stories } from "@/testing/stories/play";
import { useWorld } from "@/testing/world";
import { holdsOtherAmount } from "./balance";
import { awaitsDecision, refundsNotOwed, reviewItemsOf } from "./review";
import { transition } from "./transitions";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "1000000" });

function inMemory(books, reasonsSeen) {
  let now = new Date(0);
  let ids = 0;
  const unpaid = { status: "pending", paid_at: null, canceled_at: null, unreviewed: [], paid_late: false };
  const amounts = { total_amount: TOTAL, refunded_amount: 0, amount_to_return: 0 };
  const payment = {
    id: "P",
    ...unpaid,
    ...amounts,
    created_at: now,
    expires_at: after(now, HOUR),
    review_reason: null,
  };
  let state = { payment, attempts: [], refunds: [] };
  const [entries, events] = [[], []];

  function change(cause) {
    now = after(now, 1);
    try {
      const next = transition(state, cause, { now, newId: (prefix) => prefix + ids++ });
      if (next.entries.some(({ type }) => type !== "fee")) expect(next.events, "every entry is told").not.toEqual([]);
      entries.push(...next.entries);
      events.push(...next.events.map(({ type }) => type));
      reasonsSeen.add(next.payment.review_reason);
      state = { payment: next.payment, attempts: next.attempts, refunds: next.refunds };
      return state;
    } catch (error) {
      if (error instanceof AppError) return null;
      throw error;
    }
  }
  function ask(id) {
    const reply = books.lookUp(id);
    const verdict = reply ? readLookup({ status: 200, body: JSON.stringify(reply) }, id, true) : { outcome: "unknown" };
    const asked = state.attempts.find((attempt) => attempt.id === id);
    return change({ type: "answered", asked, askedAt: now, verdict, word: verdict.word ?? null, source: "poll" });
  }
  const end = (refundId, ending) => change({ type: "refund_ended", refundId, ending });
  function sendRefunds() {
    for (const { id, attempt_id, status, created_at } of state.refunds) {
      if (status !== "pending") continue;
      const went = refundsNotOwed(state).includes(id) ? null : books.refund(attempt_id);
      if (went) end(id, { status: "succeeded", by_hand: false });
      else if (went === false) ask(attempt_id) && end(id, { status: "failed" });
      else if (now >= after(created_at, HOUR)) change({ type: "refund_stalled", refundId: id });
    }
  }
  const endByHand = (id, ending) => {
    const { status, is_stalled, attempt_id } = state.refunds.find((refund) => refund.id === id);
    if (status === "pending") return is_stalled && ask(attempt_id) && end(id, ending);
    return end(id, ending);
  };

  return {
    start() {
      const attempt = { id: `A${ids++}`, provider: "khalti", created_at: now, next_action: null };
      if (change({ type: "attempt_started", attempt })) books.open(attempt.id);
    },
    sync: () => state.attempts.map(({ id }) => ask(id)),
    passTime(ms) {
      const until = after(now, ms);
      for (;;) {
        const [due] = state.attempts.filter((one) => one.next_poll_at).sort((a, b) => a.next_poll_at - b.next_poll_at);
        if (!due || due.next_poll_at > until) break;
        if (due.next_poll_at > now) now = due.next_poll_at;
        ask(due.id);
      }
      if (until > now) now = until;
      sendRefunds();
      change({ type: "expire" });
    },
    refund(input) {
      const made = change({ type: "refund_requested", ...input })?.refunds.at(-1);
      sendRefunds();
      return made;
    },
    recordPart(attempt_id, amount) {
      end(change({ type: "refund_requested", attempt_id, amount }).refunds.at(-1).id, {
        status: "succeeded",
        by_hand: true,
      });
    },
    completeRefund: (id, provider_reference) =>
      endByHand(id, { status: "succeeded", by_hand: true, provider_reference }),
    cancelRefund: (id) => endByHand(id, { status: "failed" }),
    accept(attemptId) {
      for (const { id } of state.attempts.filter(holdsOtherAmount)) ask(id);
      return change({ type: "accept", attemptId });
    },
    resolve: (attempt_id, outcome) =>
      awaitsDecision(ask(attempt_id).attempts.find(({ id }) => id === attempt_id)) &&
      change({ type: "resolve", attempt_id, outcome }),
    markReviewed: () => change({ type: "mark_reviewed" }),
    cancel: () => change({ type: "cancel" }),
    read: () => ({
      payment: presentPayment({ app: world.app }, state),
      refunds: state.refunds.map(presentRefund),
      review: reviewItemsOf(state),
      entries,
      events,
    }),
  };
}

async function throughApi(books, shop) {
  const { id } = await shop.payment({ amount: TOTAL });
  const attemptOf = new Map();
  world.providers.khalti.interfere = async (request, answer) => {
    const [, refunded] = /transaction\/(\w+)\/refund/.exec(request.url) ?? [];
    const body = await request.clone().json();
    if (request.url.includes("initiate")) {
      const reply = await (await answer()).json();
      attemptOf.set(reply.pidx, body.purchase_order_id);
      books.open(body.purchase_order_id);
      return Response.json(reply);
    }
    if (books.isDown) return new Response("down", { status: 503 });
    if (!refunded) return Response.json(books.lookUp(attemptOf.get(body.pidx)));
    return books.refund(refunded)
      ? Response.json({ detail: "Refund successful." })
      : Response.json({}, { status: 400 });
  };
  async function post(path, input = {}) {
    // So that no two things happen in one instant.
    world.clock.set(after(world.clock.now(), 1));
    const { status, body } = await shop.api(`POST ${path}`, input);
    expect(status, JSON.stringify(body)).toBeLessThan(429);
    return status < 300 ? body : null;
  }
  const list = async (name) => (await shop.ok(`GET /${name}?payment_id=${id}&limit=100`)).data.reverse();
  const product = {
    start: () => post(`/payments/${id}/attempts`, { provider: "khalti" }),
    sync: () => post(`/payments/${id}/sync`),
    cancel: () => post(`/payments/${id}/cancel`),
    markReviewed: () => post(`/payments/${id}/mark_reviewed`),
    accept: (attempt_id) => post(`/payments/${id}/accept`, { attempt_id }),
    resolve: (attempt_id, outcome) => post(`/payments/${id}/resolve`, { attempt_id, outcome }),
    refund: (input) => post("/refunds", { payment_id: id, ...input }),
    recordPart: async (attempt_id, amount) =>
      product.completeRefund((await product.refund({ attempt_id, amount })).id, "PORTAL"),
    completeRefund: (refundId, provider_reference) => post(`/refunds/${refundId}/complete`, { provider_reference }),
    cancelRefund: (refundId) => post(`/refunds/${refundId}/cancel`),
    passTime: shop.passTime,
    async read() {
      const [payment, refunds, entries, events, state] = await Promise.all([
        shop.reload({ id }),
        ...["refunds", "ledger_entries", "events"].map(list),
        loadState(await shop.tenant(), id),
      ]);
      return { payment, refunds, entries, events: events.map(({ type }) => type), review: reviewItemsOf(state) };
    },
  };
  return product;
}

test(
  "whatever happens to a payment, the ledger equals the provider's books, and every wait has a way out",
  async () => {
    const reasonsSeen = new Set();
    const story = fc.asyncProperty(stories, async (steps) => {
      const books = openBooks();
      await playStory(steps, books, inMemory(books, reasonsSeen));
    });
    await fc.assert(story, { numRuns: Number(process.env.STORIES ?? 1000) });
    expect([...reasonsSeen]).toEqual(
      expect.arrayContaining([
        "partial_refund",
        "refund_not_owed",
        "amount_mismatch",
        "paid_twice",
        "held_by_provider",
        "reversed",
        "refunded_twice",
        "paid_again",
        "paid_late",
        "refund_to_pay",
      ]),
    );
  },
  20 * MINUTE,
);

test(
  "the same holds through the API, with the real adapter, database and jobs",
  async () => {
    const story = fc.asyncProperty(stories, async (steps) => {
      const shop = await world.shop("live");
      await shop.connect("khalti");
      const books = openBooks();
      await playStory(steps, books, await throughApi(books, shop));
    });
    await fc.assert(story, { numRuns: 15, endOnFailure: true });
  },
  5 * MINUTE,
);
