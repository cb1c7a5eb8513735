import * as fc from "fast-check";
import { expect, test } from "vitest";
import { AppError } from "@/lib/errors";
import { isPaid, tookMoney } from "@/lib/schemas/payment";
import { transition } from "./transitions";

const AMOUNT = 500;
const EXPIRES = 20;

const verdict = fc.constantFrom(
  { outcome: "paid", amount: AMOUNT, reference: "R" },
  { outcome: "paid", amount: AMOUNT - 1, reference: "R" },
  { outcome: "failed", code: "X" },
  ...["pending", "held", "not_found", "unknown"].map((outcome) => ({ outcome })),
);
const step = fc.oneof(
  { weight: 2, arbitrary: fc.constant({ type: "attempt_started", provider: "p" }) },
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant("verdict"),
      which: fc.nat(),
      verdict,
      isLastPoll: fc.boolean(),
      gaveUp: fc.boolean(),
    }),
  },
  { weight: 1, arbitrary: fc.constantFrom({ type: "expire" }, { type: "cancel" }) },
);

/** Plays a history, one step a millisecond. */
function play(steps) {
  const state = { payment: { status: "pending", canceled_at: null, expires_at: new Date(EXPIRES) }, attempts: [] };
  const played = { ...state, events: [], statuses: [], confirmed: new Set() };
  for (const [time, cause] of steps.entries()) {
    const attempt = state.attempts[cause.which % state.attempts.length];
    if (cause.type === "verdict" && !attempt) continue;
    if (cause.gaveUp) attempt.gave_up = true;
    if (cause.verdict?.amount === AMOUNT) played.confirmed.add(attempt.id);
    try {
      const next = transition(state, { ...cause, attemptId: attempt?.id, word: null, source: "poll" }, new Date(time));
      Object.assign(state.payment, next.payment);
      Object.assign(attempt ?? {}, next.attempt);
      if (next.event) played.events.push(next.event);
      if (cause.type === "attempt_started")
        state.attempts.push({ id: `A${time}`, status: "pending", amount: AMOUNT, provider: "p" });
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
    }
    played.statuses.push(state.payment.status);
  }
  return played;
}

const forAnyHistory = (holds) =>
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => holds(play(steps))));

test("every confirmed attempt is recorded once and announced once, and no other is", async () => {
  await forAnyHistory(({ payment, attempts, events, confirmed }) => {
    expect(new Set(attempts.filter(({ status }) => tookMoney(status)).map(({ id }) => id))).toEqual(confirmed);
    expect(isPaid(payment.status)).toBe(confirmed.size > 0);
    expect(events.filter((type) => /succeeded|duplicate/.test(type))).toEqual(
      [...confirmed].map((_, index) => (index === 0 ? "payment.succeeded" : "payment.duplicate_paid")),
    );
  });
});

test("a paid payment never becomes unpaid, and one that has ended never takes attempts again", async () => {
  await forAnyHistory(({ statuses }) => {
    expect(statuses.join()).not.toMatch(/succeeded,(?!succeeded)/);
    expect(statuses.join()).not.toMatch(/(expired|canceled).*(pending|failed)/);
  });
});

test("an unpaid payment is on hold exactly while one of its attempts is", async () => {
  await forAnyHistory(({ payment, attempts }) => {
    expect(payment.status === "on_hold").toBe(
      !isPaid(payment.status) && attempts.some(({ status }) => status === "on_hold"),
    );
  });
});

test("an earlier attempt's failure does not fail a payment whose shopper is trying again", () => {
  const start = { type: "attempt_started", provider: "p" };
  const fail = (which) => ({ type: "verdict", which, verdict: { outcome: "failed", code: "X" } });
  expect(play([start, start, fail(0), fail(1)]).statuses).toEqual(["pending", "pending", "pending", "failed"]);
});
