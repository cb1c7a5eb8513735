// What every real provider must do when money goes back, comes in another amount, or is only half confirmed.

import { describe, expect, test } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { kitOf } from "@/scripts/harness/test-kits";
import { testConnection } from "@/server/accounts/credentials/refusals";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { REAL_PROVIDERS } from "./real";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "100000" });

describe.each(REAL_PROVIDERS)("$name", (provider) => {
  const { name } = provider;
  const { buttons, calls } = kitOf(name);
  const can = { takeBack: [], refundPart: [], underpay: [], stick: [], payAgain: [], ...buttons };
  const stand = () => world.providers[name];

  async function begin(input = {}) {
    const shop = await world.shop("live");
    const credentials = await shop.connect(name);
    const payment = await shop.payment({ amount: 50_000, ...input });
    const attempt = await shop.attempt(payment, name);
    const state = async () => ({
      ...(await shop.reload(payment)),
      events: await shop.events(payment),
      ledger: (await shop.ledger(payment)).filter((entry) => !entry.startsWith("fee")),
    });
    /** Presses a button, and follows the provider back to us if it leads there. */
    async function press(action, at = attempt) {
      const { page, location } = await actAtProvider(at, action);
      if (location?.startsWith(world.url)) await visit(location);
      // In place of a return, the screen that shows a code has the provider asked.
      else if (provider.method === "qr" && action !== "pay_no_return") await post("sync");
      return page;
    }
    const post = (step, body = {}) => shop.api(`POST /payments/${payment.id}/${step}`, body);
    return { shop, credentials, payment, attempt, state, press, post };
  }

  test("says that it reports reversals exactly if its simulator can make one", () => {
    expect([provider.reportsReversals, provider.simulator.reverse !== undefined]).toEqual(
      Array(2).fill(can.takeBack.length > 0),
    );
  });

  test.each(can.takeBack)(
    "money that leaves a day later (%s) is found without a person, recorded and told",
    async (action) => {
      const { shop, state, press } = await begin();
      const page = await press("pay");
      await shop.passTime(DAY + HOUR);
      await postForm(page, { action });
      await shop.passTime(2 * DAY);
      expect(await state()).toMatchObject({
        status: "refunded",
        amount_received: 0,
        review_reason: "reversed",
        ledger: ["charge 50000", "refund -50000"],
        events: ["payment.succeeded", "refund.succeeded"],
      });
    },
  );

  test.each(can.takeBack)(
    "after the first payment went back (%s), a second pays, and nothing is owed",
    async (action) => {
      const { shop, payment, state, press, post } = await begin();
      const second = await shop.attempt(payment, name);
      await postForm(await press("pay"), { action });
      await post("sync");
      await press("pay", second);
      expect(await state()).toMatchObject({
        status: "succeeded",
        refunded_amount: 0,
        amount_received: 50_000,
        amount_to_return: 0,
        review_reason: "paid_again",
        attempts: [{ status: "failed", failure_code: "REVERSED" }, { status: "succeeded" }],
        events: ["payment.succeeded", "refund.succeeded", "payment.needs_review"],
      });
    },
  );

  test.each(can.takeBack)("money that leaves (%s) counts against a duplicate before the payment", async (action) => {
    const { shop, payment, state, press, post } = await begin();
    const second = await shop.attempt(payment, name);
    const page = await press("pay");
    await press("pay", second);
    expect(await state()).toMatchObject({ amount_to_return: 50_000, review_reason: "paid_twice" });
    await postForm(page, { action });
    await post("sync");
    expect(await state()).toMatchObject({
      status: "succeeded",
      amount_to_return: 0,
      review_reason: null,
      attempts: [{ status: "duplicate", refunded_amount: 50_000 }, { status: "succeeded" }],
    });
  });

  test.each(can.takeBack)("money that went back (%s) before we saw it is no success", async (action) => {
    const { shop, state, press } = await begin();
    await postForm(await press("pay_no_return"), { action });
    await shop.passTime(MINUTE);
    // Only a word for "refunded" tells us that the money had ever come.
    const wasTaken = action === "refund";
    expect(await state()).toMatchObject({
      status: "failed",
      events: ["payment.failed"],
      ledger: wasTaken ? ["charge 50000", "refund -50000"] : [],
      attempts: [{ status: "failed", ...(wasTaken && { failure_code: "REVERSED" }) }],
    });
  });

  test.each(can.refundPart)(
    "a part that went back before we saw it holds the payment until it is known",
    async (action) => {
      const { shop, payment, state, press, post } = await begin();
      await postForm(await press("pay_no_return"), { action });
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({
        status: "on_hold",
        review_reason: "partial_refund",
        ledger: ["charge 50000"],
      });
      expect((await post("accept")).body.error.message).toContain("First record how much");
      const refund = await shop.ok("POST /refunds", { payment_id: payment.id, amount: 25_000 });
      await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "PORTAL" });
      expect((await post("accept")).body).toMatchObject({
        status: "succeeded",
        amount_received: 25_000,
        review_reason: null,
      });
    },
  );

  describe.each(can.underpay)("another amount", (action) => {
    const HELD = {
      status: "on_hold",
      amount_received: 49_900,
      review_reason: "amount_mismatch",
      ledger: ["charge 49900"],
    };

    test("is recorded, and can be accepted, once", async () => {
      const { shop, payment, state, press, post } = await begin();
      await press(action);
      expect(await state()).toMatchObject({ ...HELD, attempts: [{ amount: 50_000, amount_received: 49_900 }] });
      expect((await Promise.all([post("accept"), post("accept")])).map(({ status }) => status).sort()).toEqual([
        200, 409,
      ]);
      await shop.passTime(8 * DAY);
      expect(await state()).toMatchObject({
        ...HELD,
        status: "succeeded",
        review_reason: null,
        events: ["payment.on_hold", "payment.succeeded"],
      });
      await shop.ok("POST /refunds", { payment_id: payment.id, manual: true });
      expect((await shop.ok("GET /refunds")).data).toMatchObject([{ amount: 49_900 }]);
    });

    test("can be given back, and the shopper can then pay properly", async () => {
      const { shop, payment, state, press } = await begin();
      await press(action);
      const refund = await shop.ok("POST /refunds", { payment_id: payment.id });
      if (!provider.refunds) await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });
      expect(await state()).toMatchObject({ status: "failed", amount_received: 0, review_reason: null });
      await press("pay", await shop.attempt(payment, name));
      await shop.passTime(2 * HOUR);
      expect(await state()).toMatchObject({
        status: "succeeded",
        review_reason: null,
        ledger: ["charge 49900", "refund -49900", "charge 50000"],
        events: ["payment.on_hold", "refund.succeeded", "payment.failed", "payment.succeeded"],
      });
    });

    test.each(can.takeBack)("stops being held when the provider gives it back (%s)", async (takeBack) => {
      const { shop, state, press } = await begin();
      await postForm(await press(action), { action: takeBack });
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({
        status: "failed",
        failure_code: "REVERSED",
        ledger: ["charge 49900", "refund -49900"],
      });
    });
  });

  describe.each(can.stick)("stuck at the provider (%s)", (action) => {
    test("is held, the shopper cannot pay again, and the provider's later word ends it", async () => {
      const { shop, state, press, post } = await begin();
      const page = await press(action);
      await shop.passTime(15 * SECOND);
      expect(await state()).toMatchObject({ status: "on_hold", review_reason: "held_by_provider", ledger: [] });
      expect((await post("attempts", { provider: name })).status).toBe(409);
      expect((await post("accept")).body.error.code).toBe("payment_not_acceptable");
      await postForm(page, { action: "complete" });
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({ review_reason: null, events: ["payment.on_hold", "payment.succeeded"] });
    });

    test.each(can.takeBack)("and then given back (%s) is no success", async (takeBack) => {
      const { shop, state, press } = await begin();
      const page = await press(action);
      await shop.passTime(15 * SECOND);
      await postForm(page, { action: takeBack });
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({ amount_received: 0, events: ["payment.on_hold", "payment.failed"] });
    });

    test.each([
      ["paid", "succeeded", ["charge 50000"]],
      ["not_paid", "failed", []],
    ])(
      "can be marked %s by a person, and the provider's word later counts the money once",
      async (outcome, status, ledger) => {
        const { shop, state, press, post } = await begin({ expires_in: 30 * 24 * 3600 });
        const page = await press(action);
        await shop.passTime(15 * SECOND);
        await post("resolve", { outcome });
        await shop.passTime(2 * HOUR);
        expect(await state()).toMatchObject({ status, ledger, review_reason: null });
        expect((await shop.ok("GET /ledger_entries?type=charge")).data.map(({ by_hand }) => by_hand)).toEqual(
          ledger.map(() => true),
        );
        await postForm(page, { action: "complete" });
        await shop.passTime(DAY);
        expect(await state()).toMatchObject({ status: "succeeded", ledger: ["charge 50000"] });
      },
    );
  });

  describe.each(can.payAgain)("one code that is paid twice (%s)", (action) => {
    const TWICE = {
      status: "succeeded",
      amount_received: 100_000,
      amount_to_return: 50_000,
      review_reason: "paid_twice",
      attempts: [{ status: "succeeded" }, { status: "duplicate" }],
      ledger: ["charge 50000", "charge 50000"],
      events: ["payment.succeeded", "payment.duplicate_paid"],
    };

    test.each(["pay", "pay_no_return"])("has an entry for each, once, when the first is %s", async (first) => {
      const { shop, payment, state, press, post } = await begin();
      await postForm(await press(first), { action });
      await shop.passTime(20 * SECOND);
      expect(await state()).toMatchObject(TWICE);
      await Promise.all([post("sync"), post("sync")]);
      await shop.passTime(30 * DAY);
      expect(await state()).toMatchObject(TWICE);
      const { data } = await shop.ok(`GET /ledger_entries?payment_id=${payment.id}`);
      expect(new Set(data.map(({ provider_reference }) => provider_reference)).size).toBe(2);
    });

    test("is put right by giving the second back", async () => {
      const { shop, payment, state, press, post } = await begin();
      await postForm(await press("pay"), { action });
      const { attempts } = (await post("sync")).body;
      const refund = await shop.ok("POST /refunds", { payment_id: payment.id, attempt_id: attempts[1].id });
      await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "CASH" });
      await shop.passTime(30 * DAY);
      expect(await state()).toMatchObject({ status: "succeeded", amount_received: 50_000, review_reason: null });
    });

    test.each(can.takeBack)("pays again what had gone back (%s)", async (takeBack) => {
      const { shop, state, press } = await begin();
      const page = await press("pay");
      await postForm(page, { action: takeBack });
      await shop.passTime(MINUTE);
      await postForm(page, { action });
      await shop.passTime(30 * DAY);
      expect(await state()).toMatchObject({
        status: "succeeded",
        review_reason: "paid_again",
        ledger: ["charge 50000", "refund -50000", "charge 50000"],
      });
    });
  });

  test("a payment that was paid before its time ran out is asked about first, and only succeeds", async () => {
    const { shop, state, press } = await begin({ expires_in: 4 });
    await press("pay_no_return");
    await shop.passTime(4 * SECOND);
    expect(await state()).toMatchObject({ paid_late: false, review_reason: null, events: ["payment.succeeded"] });
  });

  test("a shopper who pays at any time in five minutes and closes the tab is found within 30 s", async () => {
    const { shop, attempt } = await begin();
    await openAtProvider(attempt);
    const times = [0];
    stand().interfere = (_, answer) => times.push(world.clock.now() - new Date(attempt.created_at)) && answer();
    await shop.passTime(6 * MINUTE);
    expect(times.at(-1)).toBeGreaterThanOrEqual(5 * MINUTE);
    expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).toBeLessThan(28 * SECOND);
  });

  test("an abandoned attempt costs at most 25 calls, and a paid one a few more", async () => {
    const [abandoned, paid] = [await begin(), await begin()];
    await openAtProvider(abandoned.attempt);
    const callsIn = async ({ shop }) => {
      stand().requests.length = 0;
      await shop.passTime(30 * DAY);
      return stand().requests.filter((url) => calls.status.some((path) => url.includes(path))).length;
    };
    expect(await callsIn(abandoned)).toBeLessThanOrEqual(25);
    const fresh = { ...paid, payment: await paid.shop.payment() };
    await paid.shop.passTime();
    await paid.press("pay", await paid.shop.attempt(fresh.payment, name));
    await paid.shop.ok(`POST /payments/${fresh.payment.id}/sync`);
    expect(await callsIn(paid)).toBe(
      provider.listsTransfers ? 8 : provider.reportsReversals ? 4 * calls.status.length : 0,
    );
  });

  test("credentials that are corrected on the eighth day find the payment", async () => {
    const { shop, credentials, state, press } = await begin();
    await press("pay_no_return");
    stand().interfere = () => new Response("Bad credentials", { status: 401 });
    await shop.passTime(8 * DAY);
    // A login that is optional holds nothing up. The overview says that it is refused.
    const waits = { review_reason: "no_answer", events: ["payment.expired", "payment.needs_review"] };
    const goesOn = { review_reason: null, attempts: [{ failure_code: "UNVERIFIED" }] };
    expect(await state()).toMatchObject(provider.canCheck ? goesOn : waits);
    stand().interfere = null;
    await shop.connect(name, credentials);
    await shop.passTime();
    expect(await state()).toMatchObject({ status: "succeeded", review_reason: "paid_late", ledger: ["charge 50000"] });
  });

  test.each(calls.status)("Test connection fails when %s answers 403", async (path) => {
    const { shop } = await begin();
    stand().interfere = (request, answer) =>
      request.url.includes(path) ? new Response("Forbidden", { status: 403 }) : answer();
    await expect(testConnection(await shop.tenant(), provider)).rejects.toThrow("403");
  });
});
