import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { refundAction } from "@/app/(site)/dashboard/[merchant]/[mode]/refunds/actions";
import { DAY, HOUR, MINUTE } from "@/lib/dates";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin(provider) {
  const shop = await world.shop(provider === "sandbox" ? "test" : "live");
  if (provider !== "sandbox") await shop.connect(provider);
  const payment = await shop.payment({ amount: 10_000 });
  const { location, page } = await actAtProvider(await shop.attempt(payment, provider), "pay");
  await visit(location);
  return {
    shop,
    payment,
    page,
    refund: (input = {}) => shop.api("POST /refunds", { payment_id: payment.id, ...input }),
    async standing() {
      const { status, refunded_amount } = await shop.reload(payment);
      return [status, refunded_amount];
    },
    statuses: async () =>
      (await shop.ok(`GET /refunds?payment_id=${payment.id}`)).data.map(({ status }) => status).reverse(),
  };
}

test("the sandbox provider refunds at once, in part and then the rest, and never more", async () => {
  const { shop, payment, refund, standing } = await begin("sandbox");
  expect(await refund({ amount: 2500, reason: "One was broken" })).toMatchObject({
    status: 201,
    body: { status: "succeeded", amount: 2500 },
  });
  expect(await standing()).toEqual(["partially_refunded", 2500]);
  expect((await refund({ amount: 7501 })).body.error).toMatchObject({ code: "amount_not_refundable", param: "amount" });
  expect((await refund()).body.amount).toBe(7500);
  expect(await standing()).toEqual(["refunded", 10_000]);
  expect((await refund()).status).toBe(400);
  expect(await shop.events(payment)).toEqual(["payment.succeeded", "refund.succeeded", "refund.succeeded"]);
});

test.each(["sandbox", "esewa"])("concurrent refunds at %s never add up to more than was paid", async (provider) => {
  const { refund } = await begin(provider);
  const answers = await Promise.all(Array.from({ length: 20 }, () => refund({ amount: 3000 })));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(3).fill(201), ...Array(17).fill(400)]);
});

test("an unpaid payment, and an amount of nothing, are refused", async () => {
  const { shop, refund } = await begin("sandbox");
  expect((await shop.api("POST /refunds", { payment_id: (await shop.payment()).id })).body.error.code).toBe(
    "payment_not_refundable",
  );
  expect((await refund({ amount: 0 })).body.error.param).toBe("amount");
});

test.each(["esewa", "connectips", "fonepay"])(
  "at %s the merchant pays it back and records the reference, once",
  async (provider) => {
    const { shop, payment, refund, standing } = await begin(provider);
    const { id, status } = (await refund()).body;
    expect([status, await standing()]).toEqual(["requires_action", ["succeeded", 0]]);
    const complete = () => shop.api(`POST /refunds/${id}/complete`, { provider_reference: "TRANSFER-7" });
    expect((await Promise.all([complete(), complete()])).map((answer) => answer.status).sort()).toEqual([200, 409]);
    expect(await shop.ok(`GET /refunds/${id}`)).toMatchObject({
      status: "succeeded",
      provider_reference: "TRANSFER-7",
    });
    expect([await standing(), await shop.events(payment)]).toEqual([
      ["refunded", 10_000],
      ["payment.succeeded", "refund.succeeded"],
    ]);
  },
);

test("a refund form that is sent twice refunds once", async () => {
  const { shop, payment, standing } = await begin("sandbox");
  const [owner, { attempts }] = [await shop.member(), await shop.reload(payment)];
  const send = () =>
    owner.act(refundAction, { id: payment.id, attempt_id: attempts[0].id, amount: "10", expectedLeft: "10000" });
  await Promise.all([send(), send()]);
  expect(await standing()).toEqual(["partially_refunded", 1000]);
});

test("a refund whose request failed after it was stored is not made again by the repeat", async () => {
  const { shop, payment, standing } = await begin("sandbox");
  const send = () => shop.api("POST /refunds", { payment_id: payment.id, amount: 1000 }, { "idempotency-key": "k" });
  await sql`alter table private.idempotency_keys add constraint broken check (sealed is null) not valid`.execute(
    world.app.db,
  );
  const first = await send();
  await sql`alter table private.idempotency_keys drop constraint broken`.execute(world.app.db);
  expect([first.status, (await send()).status, await standing()]).toEqual([500, 201, ["partially_refunded", 1000]]);
});

test("a withdrawn refund frees its amount", async () => {
  const { shop, payment, refund } = await begin("esewa");
  await shop.ok(`POST /refunds/${(await refund()).body.id}/cancel`);
  expect([(await refund()).body.amount, await shop.events(payment)]).toEqual([
    10_000,
    ["payment.succeeded", "refund.failed"],
  ]);
});

describe.each(["esewa", "khalti"])("a refund made at %s", (provider) => {
  test("is picked up by a re-check, once, and finishes the one that was waiting", async () => {
    const { shop, payment, page, refund, standing, statuses } = await begin(provider);
    await refund({ amount: 4000 });
    await postForm(page, { action: "refund" });
    await Promise.all([1, 2, 3].map(() => shop.ok(`POST /payments/${payment.id}/sync`)));
    expect([await standing(), await statuses()]).toEqual([
      ["refunded", 10_000],
      ["succeeded", "succeeded"],
    ]);
  });

  test("after the merchant paid it back from elsewhere counts once, and a person is told", async () => {
    const { shop, payment, page, refund } = await begin(provider);
    await shop.ok(`POST /refunds/${(await refund({ manual: true })).body.id}/complete`, { provider_reference: "T1" });
    await shop.passTime(2 * HOUR);
    await postForm(page, { action: "refund" });
    await shop.passTime(DAY);
    expect(await shop.reload(payment)).toMatchObject({ amount_received: 0, review_reason: "refunded_twice" });
    expect(await shop.events(payment)).toEqual(["payment.succeeded", "refund.succeeded", "payment.needs_review"]);
  });

  test("in part is shown without a guess at its amount", async () => {
    const { shop, payment, page, standing, refund } = await begin(provider);
    await postForm(page, { action: "refund_part" });
    expect((await shop.ok(`POST /payments/${payment.id}/sync`)).attempts[0].provider_refunded).toBe("partial");
    expect(await standing()).toEqual(["partially_refunded", 0]);
    expect(await shop.events(payment)).toEqual(["payment.succeeded", "payment.needs_review"]);
    expect((await refund()).body.error.message).toContain("First record how much");
    expect((await refund({ amount: 4000 })).body.status).toBe("requires_action");
  });
});

describe("Khalti", () => {
  const isRefund = (request) => request.url.includes("/refund");
  const calls = () =>
    world.providers.khalti.requests.splice(0).map((url) => (url.includes("/refund") ? "refund" : "lookup"));

  test("refunds in full by its API, and leaves a part to the merchant", async () => {
    const [whole, part] = [await begin("khalti"), await begin("khalti")];
    calls();
    expect([(await part.refund({ amount: 5000 })).body.status, calls()]).toEqual(["requires_action", []]);
    expect([(await whole.refund()).body.status, calls()]).toEqual(["succeeded", ["refund"]]);
    await whole.shop.ok(`POST /payments/${whole.payment.id}/sync`);
    expect([await whole.standing(), await whole.statuses()]).toEqual([["refunded", 10_000], ["succeeded"]]);
  });

  test.each([
    [true, ["refund", "lookup"]],
    [false, ["refund", "lookup", "refund"]],
  ])("after a lost answer (it went through: %s) is looked up before any retry", async (wentThrough, expected) => {
    const { shop, refund, standing, statuses } = await begin("khalti");
    calls();
    world.providers.khalti.interfere = async (_, answer) => {
      if (wentThrough) await answer();
      return new Response("<h1>Gateway Time-out</h1>", { status: 504 });
    };
    expect((await refund()).body.status).toBe("pending");
    expect((await refund()).status).toBe(400);
    world.providers.khalti.interfere = null;
    await shop.passTime(HOUR);
    expect([calls(), await standing(), await statuses()]).toEqual([expected, ["refunded", 10_000], ["succeeded"]]);
  });

  test("is not sent a refund again while its lookup is down", async () => {
    const { shop, refund, statuses } = await begin("khalti");
    calls();
    world.providers.khalti.interfere = () => new Response("down", { status: 503 });
    await refund();
    await shop.passTime(3 * HOUR);
    expect([calls().filter((call) => call === "refund"), await statuses()]).toEqual([["refund"], ["pending"]]);
  });

  test("is given time to show a refund whose answer was lost, though it refuses the repeat", async () => {
    const { shop, refund, statuses } = await begin("khalti");
    world.providers.khalti.interfere = async (_, answer) => (await answer()) && new Response("lost", { status: 504 });
    await refund();
    world.providers.khalti.interfere = async (request, answer) =>
      isRefund(request)
        ? answer()
        : Response.json({ ...(await (await answer()).json()), status: "Completed", refunded: false });
    await shop.passTime(10 * MINUTE);
    expect(await statuses()).toEqual(["pending"]);
    world.providers.khalti.interfere = null;
    await shop.passTime(HOUR);
    expect(await statuses()).toEqual(["succeeded"]);
  });

  describe.each([
    ["503", () => new Response("down", { status: 503 })],
    ["an HTML 404", () => new Response("<h1>Not Found</h1>", { status: 404 })],
  ])("whose refund call answers %s for days", (_, fault) => {
    async function stalled() {
      const begun = await begin("khalti");
      const { shop, payment } = begun;
      world.providers.khalti.interfere = (request, answer) => (isRefund(request) ? fault() : answer());
      const { id } = (await begun.refund()).body;
      const end = (how) =>
        shop.api(`POST /refunds/${id}/${how}`, how === "complete" ? { provider_reference: "T1" } : {});
      await shop.passTime(HOUR - 1);
      expect((await end("cancel")).body.error.message).toContain("pending for an hour");
      await shop.passTime(1);
      expect((await shop.reload(payment)).review_reason).toBe("refund_stalled");
      await shop.passTime(DAY);
      expect(await shop.events(payment)).toEqual(["payment.succeeded", "payment.needs_review"]);
      return { ...begun, end };
    }

    test.each([
      ["complete", "succeeded", ["refunded", 10_000]],
      ["cancel", "failed", ["succeeded", 0]],
    ])("lets the merchant %s it, and it is then never sent", async (how, status, expected) => {
      const { shop, payment, end, standing } = await stalled();
      expect((await end(how)).body.status).toBe(status);
      world.providers.khalti.interfere = null;
      calls();
      await shop.passTime(9 * DAY);
      expect([calls().includes("refund"), await standing()]).toEqual([false, expected]);
      expect((await shop.reload(payment)).review_reason).toBeNull();
    });

    test("is looked at once more, and not canceled if it has gone through", async () => {
      const { page, end, statuses } = await stalled();
      await postForm(page, { action: "refund" });
      expect([(await end("cancel")).status, await statuses()]).toEqual([409, ["succeeded"]]);
    });

    test("cannot be ended while it is being sent", async () => {
      const { shop, end, statuses } = await stalled();
      let during;
      world.providers.khalti.interfere = async (request, answer) => {
        if (isRefund(request)) during = await end("cancel");
        return answer();
      };
      await shop.passTime(HOUR);
      expect([during.status, await statuses()]).toEqual([409, ["succeeded"]]);
    });
  });

  test("stops sending a duplicate back once the other payment has been reversed", async () => {
    const { shop } = await begin("khalti");
    const payment = await shop.payment();
    const attempts = [await shop.attempt(payment, "esewa"), await shop.attempt(payment, "khalti")];
    const tabs = [await actAtProvider(attempts[0], "pay"), await actAtProvider(attempts[1], "pay")];
    for (const { location } of tabs) await visit(location);
    world.providers.khalti.interfere = () => new Response("down", { status: 503 });
    const { id } = await shop.ok("POST /refunds", { payment_id: payment.id, attempt_id: attempts[1].id });
    await postForm(tabs[0].page, { action: "reverse" });
    expect((await shop.ok(`POST /payments/${payment.id}/sync`)).review_reason).toBe("refund_not_owed");
    world.providers.khalti.interfere = null;
    await shop.passTime(10 * MINUTE);
    await shop.ok(`POST /refunds/${id}/cancel`);
    expect(await shop.reload(payment)).toMatchObject({
      status: "succeeded",
      amount_received: 11_300,
      review_reason: null,
    });
  });

  test("may refuse, and the merchant can then pay it back by hand", async () => {
    const { refund } = await begin("khalti");
    world.providers.khalti.interfere = (request, answer) =>
      isRefund(request) ? Response.json({ detail: "Mobile is required." }, { status: 400 }) : answer();
    expect((await refund()).body).toMatchObject({
      status: "failed",
      failure_message: expect.stringContaining("Mobile is required."),
    });
    expect((await refund({ manual: true })).body.status).toBe("requires_action");
  });

  test("gives back a duplicate, and the payment stays paid in full", async () => {
    const { shop } = await begin("khalti");
    const payment = await shop.payment();
    const attempts = [await shop.attempt(payment, "esewa"), await shop.attempt(payment, "khalti")];
    for (const attempt of attempts) await visit((await actAtProvider(attempt, "pay")).location);
    expect(await shop.ok("POST /refunds", { payment_id: payment.id, attempt_id: attempts[1].id })).toMatchObject({
      status: "succeeded",
      provider: "khalti",
    });
    expect(await shop.reload(payment)).toMatchObject({
      status: "succeeded",
      refunded_amount: 0,
      attempts: [{ refunded_amount: 0 }, { status: "duplicate", refunded_amount: 11_300 }],
    });
  });
});
