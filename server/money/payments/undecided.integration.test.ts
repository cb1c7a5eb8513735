// Answers that are half there, missing, or out of date.
import { describe, expect, test } from "vitest";
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { MAX_ATTEMPTS } from "@/lib/schemas/payment";
import { testConnection } from "@/server/accounts/credentials/refusals";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { providerNamed } from "@/server/providers/registry";
import { readAttention } from "@/server/reports/overview/attention";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "100000" });
const down = () => new Response("down", { status: 503 });

async function begin(provider, input = {}) {
  const shop = await world.shop("live");
  const credentials = await shop.connect(provider);
  const payment = await shop.payment(input);
  const state = async () => ({
    ...(await shop.reload(payment)),
    events: await shop.events(payment),
    ledger: await shop.ledger(payment),
  });
  return { shop, credentials, payment, state, attempt: await shop.attempt(payment, provider) };
}

describe("connectIPS", () => {
  const withoutDetail = (request, answer) => (request.url.endsWith("gettxndetail") ? down() : answer());

  test("SUCCESS without the detail is undecided, and held once the credit is known to have failed", async () => {
    const { shop, attempt, state } = await begin("connectips");
    world.providers.connectips.interfere = withoutDetail;
    const { status, text } = await visit((await actAtProvider(attempt, "uncredited")).location);
    expect([status, text.includes("Do not pay again"), text.includes("Start again")]).toEqual([202, true, false]);
    expect(await state()).toMatchObject({ status: "pending", events: [], ledger: [] });
    world.providers.connectips.interfere = null;
    await shop.passTime(15 * SECOND);
    expect(await state()).toMatchObject({ status: "on_hold", events: ["payment.on_hold"] });
  });

  test("if the detail never comes, the payment does not expire, and after an hour a person can decide", async () => {
    const { shop, payment, attempt, state } = await begin("connectips", { expires_in: 60 });
    const resolve = () =>
      shop.api(`POST /payments/${payment.id}/resolve`, { outcome: "paid", provider_reference: "B1" });
    world.providers.connectips.interfere = withoutDetail;
    await visit((await actAtProvider(attempt, "pay")).location);
    await shop.passTime(HOUR - SECOND);
    expect([(await resolve()).body.error.code, (await state()).events]).toEqual(["payment_not_resolvable", []]);
    await shop.passTime(SECOND);
    expect(await state()).toMatchObject({
      status: "pending",
      review_reason: "no_answer",
      events: ["payment.needs_review"],
    });
    expect((await resolve()).body).toMatchObject({ status: "succeeded", paid_late: false, provider_reference: "B1" });
  });

  test("a person's word gives way to the provider's, if the last look brings it", async () => {
    const { shop, payment, attempt, state } = await begin("connectips");
    const { page, location } = await actAtProvider(attempt, "uncredited");
    await visit(location);
    await postForm(page, { action: "complete" });
    const { status } = await shop.api(`POST /payments/${payment.id}/resolve`, { outcome: "not_paid" });
    expect([status, await state()]).toMatchObject([409, { status: "succeeded", ledger: ["charge 11300"] }]);
  });

  test("FAILED without the detail fails nothing", async () => {
    const { shop, attempt, state } = await begin("connectips");
    await actAtProvider(attempt, "debited");
    world.providers.connectips.interfere = withoutDetail;
    await shop.passTime(MINUTE);
    expect(await state()).toMatchObject({ status: "pending", events: [] });
  });

  test("a credit that had timed out, and later fails, is taken out of the ledger", async () => {
    const { shop, attempt, state } = await begin("connectips");
    await visit((await actAtProvider(attempt, "credit_timeout")).location);
    world.providers.connectips.interfere = async (_, answer) =>
      Response.json({ ...(await (await answer()).json()), creditStatus: "114" });
    await shop.passTime(HOUR);
    expect(await state()).toMatchObject({
      status: "refunded",
      review_reason: "reversed",
      ledger: ["charge 11300", "refund -11300"],
    });
  });

  test("a FAILED that was on its way while the shopper's second try was recorded reverses nothing", async () => {
    const { shop, payment, attempt, state } = await begin("connectips");
    const { page } = await actAtProvider(attempt, "decline");
    const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
    world.providers.connectips.interfere = async (request, answer) => {
      const reply = await answer();
      if (!request.url.endsWith("gettxndetail")) return reply;
      world.providers.connectips.interfere = null;
      asked.resolve();
      return released.promise.then(() => reply);
    };
    const slow = shop.ok(`POST /payments/${payment.id}/sync`);
    await asked.promise;
    await visit((await postForm(page, { action: "pay" })).location);
    released.resolve();
    await slow;
    expect(await state()).toMatchObject({ status: "succeeded", review_reason: null, ledger: ["charge 11300"] });
  });
});

test("a paid attempt that eSewa calls stuck again keeps its money, and a person is told once", async () => {
  const { shop, payment, attempt, state } = await begin("esewa");
  await visit((await actAtProvider(attempt, "pay")).location);
  world.providers.esewa.interfere = () => Response.json({ status: "AMBIGUOUS" });
  await shop.passTime(3 * HOUR);
  expect(await state()).toMatchObject({ status: "succeeded", review_reason: "provider_disagrees" });
  await shop.ok(`POST /payments/${payment.id}/mark_reviewed`);
  await shop.passTime(DAY);
  expect(await state()).toMatchObject({ review_reason: null, events: ["payment.succeeded", "payment.needs_review"] });
});

test("a signed COMPLETE that eSewa has canceled by the time we can ask is a charge and a refund", async () => {
  const { attempt, state } = await begin("esewa");
  const { page, location } = await actAtProvider(attempt, "pay");
  await postForm(page, { action: "reverse" });
  for (const _ of ["first visit", "reload"]) await visit(location);
  expect(await state()).toMatchObject({
    failure_code: "REVERSED",
    events: ["payment.failed"],
    ledger: ["charge 11300", "refund -11300"],
  });
});

test("Khalti's Pending alone holds nothing until its link has run out", async () => {
  const { shop, attempt, state } = await begin("khalti", { expires_in: 7200 });
  await actAtProvider(attempt, "stuck");
  await shop.passTime(HOUR);
  expect((await state()).status).toBe("pending");
  await shop.passTime(5 * MINUTE);
  expect((await state()).status).toBe("on_hold");
});

describe("the last ticket", () => {
  async function onSale() {
    const shop = await world.shop("live");
    const link = await shop.ok("POST /payment_links", { name: "Ticket", amount: 50_000, stock: 1 });
    const buy = async (shopper = newVisitor()) =>
      /^\/pay\/(pay_\w+)/.exec((await shopper.submit(order, { link: link.id })).redirect)?.[1];
    const first = newVisitor();
    const payment = { id: await buy(first) };
    return { shop, buy, first, payment, attempt: await shop.attempt(payment) };
  }

  test("stays hers while her signed COMPLETE cannot be confirmed", async () => {
    const { shop, buy, first, payment, attempt } = await onSale();
    const { location } = await actAtProvider(attempt, "pay");
    world.providers.esewa.interfere = down;
    await visit(location);
    expect(await buy(first)).toBeUndefined();
    await shop.passTime(16 * MINUTE);
    expect(await buy()).toBeUndefined();
    world.providers.esewa.interfere = null;
    await shop.passTime(5 * MINUTE);
    expect(await shop.reload(payment)).toMatchObject({ status: "succeeded", oversold: false, paid_late: false });
    expect(await shop.events(payment)).toEqual(["payment.succeeded"]);
  });

  test("stays hers through an outage if she paid and closed the tab", async () => {
    const { shop, buy, payment, attempt } = await onSale();
    await actAtProvider(attempt, "pay_no_return");
    world.providers.esewa.interfere = down;
    await shop.passTime(2 * HOUR);
    expect([(await shop.reload(payment)).status, await buy()]).toEqual(["expired", undefined]);
    world.providers.esewa.interfere = null;
    await shop.passTime(HOUR);
    expect(await shop.reload(payment)).toMatchObject({ status: "succeeded", oversold: false });
  });

  test("goes to the next shopper once the provider says that she did not pay", async () => {
    const { shop, buy, attempt } = await onSale();
    await openAtProvider(attempt);
    await shop.passTime(15 * MINUTE);
    expect(await buy()).toBeDefined();
  });
});

describe("Fonepay's status login", () => {
  const fonepay = providerNamed("fonepay");
  const sells = async (shop) => expect((await shop.paid({}, "fonepay")).status).toBe("succeeded");

  test("when it is refused, signed returns still sell, and the merchant is told until it works", async () => {
    const { shop, credentials } = await begin("fonepay");
    const alerts = async () => (await readAttention(await shop.tenant())).map(({ text }) => text);
    await saveCredentials(await shop.tenant(), fonepay, { ...credentials, password: "wrong" });
    await shop.attempt(await shop.payment(), "fonepay");
    await shop.passTime(MINUTE);
    await sells(shop);
    expect(await alerts()).toEqual([expect.stringContaining("closes the tab cannot be recovered")]);
    await expect(testConnection(await shop.tenant(), fonepay)).rejects.toThrow("refuses your status login");
    await world.providers.fonepay.store.put(`account:${credentials.merchant_code}`, {
      ...credentials,
      password: "wrong",
    });
    await shop.passTime(MINUTE);
    expect(await alerts()).toEqual([]);
  });

  test("when it is refused, a canceled order frees its stock on time, and needs nobody", async () => {
    const { shop, credentials } = await begin("fonepay");
    await saveCredentials(await shop.tenant(), fonepay, { ...credentials, password: "wrong" });
    const link = await shop.ok("POST /payment_links", { name: "Ticket", amount: 50_000, stock: 1 });
    const buy = async () => /pay_\w+/.exec((await newVisitor().submit(order, { link: link.id })).redirect)?.[0];
    const payment = { id: await buy() };
    await visit((await actAtProvider(await shop.attempt(payment, "fonepay"), "cancel")).location);
    await shop.passTime(20 * MINUTE);
    expect(await buy()).toMatch(/^pay_/);
    await shop.passTime(8 * DAY);
    expect(await shop.reload(payment)).toMatchObject({ status: "expired", review_reason: null });
  });

  test("may be left out; Fonepay is then never asked, and a login that comes later finds a closed tab", async () => {
    const shop = await world.shop("live");
    const { username, password, ...withoutLogin } = await shop.connect("fonepay");
    const tenant = await shop.tenant();
    await expect(saveCredentials(tenant, fonepay, { ...withoutLogin, username })).rejects.toThrow(
      "password is required",
    );
    await saveCredentials(tenant, fonepay, withoutLogin);
    expect(await testConnection(tenant, fonepay)).toContain("closes the tab cannot be recovered");
    world.providers.fonepay.requests.length = 0;
    await sells(shop);
    const payment = await shop.payment();
    await actAtProvider(await shop.attempt(payment, "fonepay"), "pay_no_return");
    await shop.passTime(8 * DAY);
    expect(world.providers.fonepay.requests.filter((url) => url.includes("txnVerification"))).toEqual([]);
    expect(await shop.reload(payment)).toMatchObject({
      review_reason: null,
      attempts: [{ failure_code: "UNVERIFIED" }],
    });
    await saveCredentials(tenant, fonepay, { ...withoutLogin, username, password });
    await shop.passTime();
    expect((await shop.reload(payment)).status).toBe("succeeded");
  });
});

describe("attempts at one payment", () => {
  test("starts that Khalti refused use none up", async () => {
    const { shop, payment } = await begin("khalti");
    const start = (provider) => shop.api(`POST /payments/${payment.id}/attempts`, { provider });
    world.providers.khalti.interfere = down;
    for (let count = 0; count < 25; count++) expect((await start("khalti")).status).toBe(502);
    expect((await start("esewa")).status).toBe(201);
  });

  test("come 20 in ten minutes, also all at once, and 50 in all", async () => {
    const shop = await world.shop("live");
    const payment = await shop.payment();
    const start = () => shop.api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" });
    const refusals = [];
    for (const _ of [1, 2, 3]) {
      const answers = await Promise.all(Array.from({ length: 22 }, start));
      refusals.push(answers.filter(({ status }) => status !== 201).map(({ status }) => status));
      world.clock.set(new Date(+world.clock.now() + 10 * MINUTE));
    }
    expect(refusals).toEqual([[429, 429], [429, 429], Array(12).fill(409)]);
    expect((await shop.reload(payment)).attempts).toHaveLength(MAX_ATTEMPTS);
  });
});
