// The provider's later word, against what a person or the provider itself said before.
import { describe, expect, test } from "vitest";
import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "100000" });
const down = () => new Response("down", { status: 503 });
const saying = (fields) => async (_, answer) => Response.json({ ...(await (await answer()).json()), ...fields });

async function begin(name) {
  const shop = await world.shop("live");
  await shop.connect(name);
  const payment = await shop.payment({ amount: 50_000 });
  const attempt = await shop.attempt(payment, name);
  return {
    shop,
    attempt,
    provider: world.providers[name],
    post: (step, input = {}) => shop.ok(`POST /payments/${payment.id}/${step}`, input),
    async press(action) {
      const { page, location } = await actAtProvider(attempt, action);
      if (location?.startsWith(world.url)) await visit(location);
      return page;
    },
    refund: (amount) => shop.ok("POST /refunds", { payment_id: payment.id, amount }),
    complete: ({ id }) => shop.ok(`POST /refunds/${id}/complete`, { provider_reference: "CASH" }),
    state: async () => ({
      ...(await shop.reload(payment)),
      lastEvent: (await shop.events(payment)).at(-1),
      moves: (await shop.ok(`GET /ledger_entries?payment_id=${payment.id}`)).data
        .filter(({ type }) => type !== "fee")
        .map(({ amount }) => amount)
        .reverse(),
    }),
  };
}

describe("after a person has marked an attempt as paid", () => {
  const told = { lastEvent: "payment.needs_review" };

  test.each([
    ["uncredited", { status: "succeeded", review_reason: "provider_disagrees", moves: [50_000] }],
    ["underpay", { status: "partially_refunded", review_reason: "corrected", moves: [50_000, -100] }],
  ])("the rest of connectIPS's half answer is told, once: %s", async (action, expected) => {
    const { shop, provider, press, post, state } = await begin("connectips");
    provider.interfere = (request, answer) => (request.url.endsWith("gettxndetail") ? down() : answer());
    await press(action);
    await shop.passTime(HOUR + MINUTE);
    await post("resolve", { outcome: "paid" });
    provider.interfere = null;
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject({ ...expected, ...told });
    await post("mark_reviewed");
    await shop.passTime(8 * DAY);
    expect(await state()).toMatchObject({ ...expected, review_reason: null });
  });

  test("'not found' is told, if the provider was silent when the person decided", async () => {
    const { shop, provider, attempt, post, state } = await begin("esewa");
    await openAtProvider(attempt);
    await shop.passTime(MINUTE);
    provider.interfere = down;
    await shop.passTime(7 * DAY);
    await post("resolve", { outcome: "paid" });
    provider.interfere = () => Response.json({ status: "NOT_FOUND" });
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject({ review_reason: "provider_disagrees", moves: [50_000], ...told });
  });

  test.each(["Expired", "Failed"])("%s undoes the charge, and a later 'paid' restores it once", async (status) => {
    const { shop, provider, press, post, state } = await begin("khalti");
    await press("stuck");
    await post("resolve", { outcome: "paid" });
    provider.interfere = saying({ status });
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject({ amount_received: 0, review_reason: "corrected", ...told });
    provider.interfere = saying({ status: "Completed" });
    await shop.passTime(8 * DAY);
    expect(await state()).toMatchObject({ status: "succeeded", moves: [50_000, -50_000, 50_000], ...told });
  });
});

test("a connectIPS credit that fails and then goes through is recorded again, unasked", async () => {
  const { shop, provider, press, state } = await begin("connectips");
  await press("credit_timeout");
  provider.interfere = saying({ creditStatus: "114" });
  await shop.passTime(DAY);
  expect(await state()).toMatchObject({ status: "refunded", review_reason: "reversed", moves: [50_000, -50_000] });
  provider.interfere = saying({ creditStatus: "000" });
  await shop.passTime(9 * DAY);
  expect(await state()).toMatchObject({
    status: "succeeded",
    review_reason: "paid_again",
    moves: [50_000, -50_000, 50_000],
  });
});

test("the rest of an accepted amount is told when it comes", async () => {
  const { shop, provider, press, post, state } = await begin("khalti");
  await press("underpay");
  await post("accept");
  provider.interfere = saying({ total_amount: 50_000 });
  await shop.passTime(2 * DAY);
  expect(await state()).toMatchObject({
    review_reason: "corrected",
    lastEvent: "payment.needs_review",
    moves: [49_900, 100],
  });
});

test("a slow 'paid' that a reversal overtakes is no success", async () => {
  const { shop, provider, press, post, state } = await begin("esewa");
  const page = await press("pay_no_return");
  const [asked, release] = [Promise.withResolvers(), Promise.withResolvers()];
  provider.interfere = async (_, answer) => {
    const reply = await answer();
    provider.interfere = null;
    asked.resolve();
    return release.promise.then(() => reply);
  };
  const slow = post("sync");
  await asked.promise;
  await postForm(page, { action: "reverse" });
  world.clock.set(after(world.clock.now(), SECOND));
  await post("sync");
  release.resolve();
  await slow;
  await shop.passTime(MINUTE);
  expect(await state()).toMatchObject({ status: "failed", paid_at: null, moves: [50_000, -50_000] });
});

describe("after a refund was paid by hand", () => {
  test("the merchant is told if the provider had made it too, unheard", async () => {
    const { shop, provider, press, refund, complete, state } = await begin("khalti");
    await press("pay");
    provider.interfere = async (request, answer) => {
      if (request.url.includes("refund")) await answer();
      return down();
    };
    const stalled = await refund();
    await shop.passTime(2 * HOUR);
    await complete(stalled);
    provider.interfere = null;
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject({ review_reason: "refunded_twice", lastEvent: "payment.needs_review" });
  });

  test("a part refunded at the portal later is asked about, and can be matched with it", async () => {
    const { shop, press, post, refund, complete, state } = await begin("esewa");
    const page = await press("pay");
    await shop.passTime(8 * DAY);
    const { id, payment_id } = await complete(await refund(10_000));
    const match = () => shop.api(`POST /payments/${payment_id}/mark_reviewed`, { refund_id: id });
    expect((await match()).body.error.param).toBe("refund_id");
    await shop.passTime(2 * HOUR);
    await postForm(page, { action: "refund_part" });
    await shop.passTime(DAY);
    expect((await post("mark_reviewed")).review_reason).toBe("partial_refund");
    await match();
    await shop.passTime(8 * DAY);
    expect(await state()).toMatchObject({ review_reason: null, refunded_amount: 10_000, moves: [50_000, -10_000] });
  });
});
