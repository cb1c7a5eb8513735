// What every real provider must do, each against its own simulator on a server of its own.

import { describe, expect, test } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { TEST_AMOUNTS } from "@/lib/test-values";
import { kitOf } from "@/scripts/harness/test-kits";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { connect } from "./connection";
import { CredentialsRefused, ProviderUnreachable } from "./provider";
import { REAL_PROVIDERS } from "./real";
import { simulatorHost } from "./simulator-host";

const world = useWorld();

const FAULTS = {
  "an outage": () => Response.json({ message: "Service unavailable" }, { status: 503 }),
  "an HTML error page": () =>
    new Response("<html>Under maintenance</html>", { headers: { "content-type": "text/html" } }),
  "a timeout": () => new Promise(() => {}),
};

describe.each(REAL_PROVIDERS)("$name", (provider) => {
  const { name } = provider;
  const kit = kitOf(name);
  // No browser comes back from a code, and no word of "failed" is final while it can still be paid.
  const isQr = provider.method === "qr";
  const stand = () => world.providers[name];

  async function begin(input = {}, mode = "live") {
    const shop = await world.shop(mode);
    const credentials = mode === "live" ? await shop.connect(name) : null;
    const payment = await shop.payment({ description: "इलाम चिया, size=२", ...input });
    const attempt = await shop.attempt(payment, name);
    const state = async () => ({ ...(await shop.reload(payment)), events: await shop.events(payment) });
    return { shop, credentials, payment, attempt, state };
  }

  function misreport(what, value, credentials) {
    stand().interfere = async (request, answer) => {
      const response = await answer();
      if (!kit.calls.status.some((path) => request.url.includes(path))) return response;
      return new Response(await kit.misreport[what](await response.text(), value, stand().store, credentials));
    };
  }

  function breakWith(fault) {
    if (fault === "a timeout") world.app.timeouts.provider = 50;
    stand().interfere = FAULTS[fault];
  }

  function mend() {
    stand().interfere = null;
    Object.assign(world.app.timeouts, world.timeouts);
  }

  const UNTOUCHED = { status: "pending", attempts: [{ status: "pending" }], events: [] };
  const PAID_ONCE = { status: "succeeded", paid_late: false, events: ["payment.succeeded"] };

  test.each(["live", "test"])("paid (%s): the shopper is sent on, and the merchant is told once", async (mode) => {
    const input = { amount: 100_050, tax_amount: 13_007, return_url: "https://shop.example/thanks" };
    const { shop, payment, attempt, state } = await begin(input, mode);
    const receiver = await shop.listen();
    const { location, page } = await actAtProvider(attempt, "pay");
    expect(new URL(page).origin).toBe(mode === "live" ? stand().url : world.url);
    for (const _ of isQr ? [] : ["first visit", "reload"]) {
      expect((await visit(location)).location).toBe(`${input.return_url}?payment_id=${payment.id}&status=succeeded`);
    }
    await shop.passTime(MINUTE);
    expect(await state()).toMatchObject({ ...PAID_ONCE, provider: name, provider_reference: expect.any(String) });
    expect(receiver.types()).toEqual(["payment.succeeded"]);
  });

  if (isQr)
    test("canceled: the code stays open, and can be paid days later", async () => {
      const { shop, attempt, state } = await begin();
      const { page } = await actAtProvider(attempt, "cancel");
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({ ...UNTOUCHED, attempts: [{ next_action: attempt.next_action }] });
      await shop.passTime(6 * DAY);
      await postForm(page, { action: "pay" });
      await shop.passTime(DAY);
      expect(await state()).toMatchObject({
        review_reason: "paid_late",
        events: ["payment.expired", "payment.succeeded"],
      });
    });

  if (!isQr)
    test("canceled: back to the checkout, where another try succeeds", async () => {
      const { shop, payment, attempt, state } = await begin();
      expect((await visit((await actAtProvider(attempt, "cancel")).location)).location).toBe(payment.checkout_url);
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({ status: "failed", failure_code: "CANCELED_BY_SHOPPER" });
      await visit((await actAtProvider(await shop.attempt(payment, name), "pay")).location);
      expect(await state()).toMatchObject({ ...PAID_ONCE, events: ["payment.failed", "payment.succeeded"] });
    });

  test("paid and never returned: the first poll finds it", async () => {
    const { shop, attempt, state } = await begin();
    expect((await actAtProvider(attempt, "pay_no_return")).location).toBeNull();
    expect(await state()).toMatchObject(UNTOUCHED);
    await shop.passTime(15 * SECOND);
    expect(await state()).toMatchObject({ ...PAID_ONCE, provider_reference: expect.any(String) });
  });

  test("paid late: an expired payment still succeeds", async () => {
    const { shop, attempt, state } = await begin({ expires_in: 60 });
    const page = await openAtProvider(attempt);
    await shop.passTime(11 * MINUTE);
    await postForm(page, { action: "pay_no_return" });
    await shop.passTime(5 * MINUTE);
    expect(await state()).toMatchObject({ paid_late: true, events: ["payment.expired", "payment.succeeded"] });
  });

  test("paid twice: one success and one duplicate", async () => {
    const { shop, payment, attempt, state } = await begin();
    const second = await shop.attempt(payment, name);
    const returns = [await actAtProvider(attempt, "pay"), await actAtProvider(second, "pay")];
    await Promise.all([...returns, ...returns].map(({ location }) => visit(location)));
    if (isQr) await shop.passTime(15 * SECOND);
    const { attempts, events } = await state();
    expect(attempts.map(({ status }) => status).sort()).toEqual(["duplicate", "succeeded"]);
    expect(events).toEqual(["payment.succeeded", "payment.duplicate_paid"]);
  });

  test("never paid: it stays open while it could be paid, and the polling ends without troubling anyone", async () => {
    const { shop, attempt, state } = await begin();
    await openAtProvider(attempt);
    await shop.passTime(30 * MINUTE);
    expect(await state()).toMatchObject(UNTOUCHED);
    await shop.passTime(isQr ? 7 * DAY : DAY);
    expect(await state()).toMatchObject({
      status: "expired",
      attempts: [{ status: "failed", failure_code: "ABANDONED", needs_review: false }],
    });
  });

  if (isQr)
    test("a return that anyone makes up changes nothing", async () => {
      const { shop, attempt, state } = await begin();
      for (const ending of ["", "/failure"])
        expect((await visit(`${world.url}/callbacks/${name}/${attempt.id}${ending}`)).status).toBe(404);
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject(UNTOUCHED);
    });

  if (provider.push)
    test("a push makes us ask at once, and what it says counts for nothing", async () => {
      const { shop, attempt, state } = await begin();
      const { registered } = provider.push;
      const url = `${world.url}/callbacks/${name}${registered?.path ?? `/${attempt.id}/push`}`;
      const body = JSON.stringify({ merchantBillNo: attempt.id, status: "SUCCESS", txnAmount: 113 });
      async function push() {
        const { status } = await visit(url, { method: "POST", body });
        await shop.passTime();
        return status;
      }
      expect([await push(), await state()]).toMatchObject([200, UNTOUCHED]);
      await actAtProvider(attempt, "pay_no_return");
      expect([await push(), await state()]).toMatchObject([200, PAID_ONCE]);
      for (let count = 2; count < 10; count++) await push();
      expect([await push(), await shop.ledger({ id: attempt.payment_id })]).toEqual([429, ["charge 11300"]]);
    });

  if (!isQr)
    test("a forged return, made from another payment's real one, changes nothing", async () => {
      const { shop, attempt, state } = await begin();
      await openAtProvider(attempt);
      const other = await shop.attempt(await shop.payment(), name);
      const real = (await actAtProvider(other, "pay")).location;
      for (const forged of [real.replace(other.id, attempt.id), kit.readdress(real, other.id, attempt.id)]) {
        expect(forged).toContain(attempt.id);
        expect((await visit(forged)).status).toBe(400);
      }
      expect(await state()).toMatchObject(UNTOUCHED);
    });

  if (kit.misreport.amount)
    test("another amount puts the payment on hold", async () => {
      const { shop, credentials, attempt, state } = await begin();
      await actAtProvider(attempt, "pay_no_return");
      misreport("amount", 1000, credentials);
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject({
        status: "on_hold",
        attempts: [{ failure_code: "AMOUNT_MISMATCH" }],
        events: ["payment.on_hold"],
      });
    });

  test.each(Object.keys(FAULTS))("%s changes nothing, and the payment is found afterwards", async (fault) => {
    const { shop, attempt, state } = await begin();
    await actAtProvider(attempt, "pay_no_return");
    breakWith(fault);
    await shop.passTime(MINUTE);
    expect(await state()).toMatchObject(UNTOUCHED);
    mend();
    await shop.passTime(MINUTE);
    expect(await state()).toMatchObject(PAID_ONCE);
  });

  test("an unknown status leaves the attempt open, and shows the provider's word", async () => {
    const { shop, credentials, attempt, state } = await begin({ expires_in: 7 * 24 * 3600 });
    await actAtProvider(attempt, "pay_no_return");
    misreport("status", "SOMETHING_NEW", credentials);
    await shop.passTime(DAY + HOUR);
    expect(await state()).toMatchObject({
      ...UNTOUCHED,
      attempts: [{ status: "pending", provider_status: expect.stringMatching(/^SOMETHING_NEW/) }],
    });
    mend();
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject(PAID_ONCE);
  });

  test.each(["pay", "pay_no_return"])("credentials replaced in flight lose no payment: %s", async (action) => {
    const { shop, credentials, attempt, state } = await begin();
    const page = await openAtProvider(attempt);
    expect(await shop.connect(name, credentials)).not.toEqual(credentials);
    const { location } = await postForm(page, { action });
    await (location && !isQr ? visit(location) : shop.passTime(15 * SECOND));
    expect(await state()).toMatchObject(PAID_ONCE);
  });

  describe("testing the connection", () => {
    async function tester() {
      const shop = await world.shop("live");
      const [own, other] = [await shop.connect(name), await shop.connect(name)];
      const tenant = await shop.tenant();
      const run = (changes = {}) =>
        provider.testConnection(
          connect(tenant, provider, "live", provider.readCredentials({ ...own, ...changes })),
          tenant.now(),
        );
      return { run, other };
    }

    test("passes for good credentials", async () => {
      await expect((await tester()).run()).resolves.toBeUndefined();
    });

    test.each(kit.checked)("refuses a wrong %s", async (field) => {
      const { run, other } = await tester();
      const wrong = other[field].includes("BEGIN") ? other[field] : `${other[field]}0`;
      await expect(run({ [field]: wrong })).rejects.toThrow(CredentialsRefused);
    });

    test.each(Object.keys(FAULTS))("does not blame the credentials for %s", async (fault) => {
      const { run } = await tester();
      breakWith(fault);
      await expect(run()).rejects.toThrow(ProviderUnreachable);
    });
  });

  describe("in test mode, the amount for", () => {
    async function pay(scenario) {
      const begun = await begin({ amount: TEST_AMOUNTS.find((test) => test.scenario === scenario).paisa }, "test");
      const answer = await actAtProvider(begun.attempt, "pay");
      if (answer.location) await visit(answer.location);
      return { ...begun, answer };
    }

    const REFUSED = isQr ? UNTOUCHED : { status: "failed", events: ["payment.failed"] };

    test("insufficient funds pays nothing", async () => {
      const { shop, state } = await pay("insufficient_funds");
      await shop.passTime(15 * SECOND);
      expect(await state()).toMatchObject(REFUSED);
    });

    test("a timeout is 504, pending, and then pays nothing", async () => {
      const { shop, answer, state } = await pay("timeout");
      await shop.passTime(30 * SECOND);
      expect([answer.status, await state()]).toMatchObject([504, UNTOUCHED]);
      await shop.passTime(30 * SECOND);
      expect(await state()).toMatchObject(REFUSED);
    });

    test("a slow payment is pending, and then succeeds by itself", async () => {
      const { shop, state } = await pay("slow");
      expect(await state()).toMatchObject(UNTOUCHED);
      await shop.passTime(MINUTE);
      expect(await state()).toMatchObject(PAID_ONCE);
    });

    test.each([
      ["release", "payment.succeeded"],
      ["reject", "payment.failed"],
    ])("a hold waits for the decision to %s", async (decision, event) => {
      const { shop, attempt, state } = await pay("hold");
      await shop.passTime(MINUTE);
      const canHold = Boolean(kit.buttons.stick ?? kit.buttons.underpay);
      expect((await state()).status).toBe(canHold ? "on_hold" : "pending");
      const stored = await world.app.db
        .selectFrom("attempts")
        .select(["id", "provider_handle as handle"])
        .where("id", "=", attempt.id)
        .executeTakeFirstOrThrow();
      const decide = async () =>
        provider.simulator.decideHold(simulatorHost(await shop.tenant(), name), stored, decision);
      expect([await decide(), await decide()]).toEqual([true, false]);
      await shop.passTime(MINUTE);
      const ending = isQr && decision === "reject" ? [] : [event];
      expect((await state()).events).toEqual([...(canHold ? ["payment.on_hold"] : []), ...ending]);
    });

    test("a flaky provider is 502 once, and then succeeds", async () => {
      const { shop, answer, state } = await pay("flaky");
      expect([answer.status, await state()]).toMatchObject([502, UNTOUCHED]);
      await visit((await postForm(answer.page, { action: "pay" })).location);
      if (isQr) await shop.passTime(15 * SECOND);
      expect(await state()).toMatchObject(PAID_ONCE);
    });
  });
});
