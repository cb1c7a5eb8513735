import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { runDue } from "@/server/platform/jobs/run-due";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin(mode = "live", input = {}) {
  const shop = await world.shop(mode);
  const receiver = await shop.listen();
  const payment = await shop.payment(input);
  return { shop, receiver, payment, attempt: await shop.attempt(payment) };
}

const pollsOf = ({ id }) =>
  world.app.db
    .selectFrom("attempt_logs")
    .select("created_at")
    .where("attempt_id", "=", id)
    .where("source", "=", "poll")
    .orderBy("seq")
    .execute();

describe("a shopper who pays and never returns", () => {
  test.each(["live", "test"])("is found by the first poll, and the merchant is told (%s)", async (mode) => {
    const { shop, receiver, payment, attempt } = await begin(mode);
    await actAtProvider(attempt, "pay_no_return");
    await shop.passTime(14 * SECOND);
    expect((await shop.reload(payment)).status).toBe("pending");
    await shop.passTime(SECOND);
    expect(receiver.posts.map(({ event }) => event)).toMatchObject([
      { type: "payment.succeeded", data: await shop.reload(payment) },
    ]);
    await shop.passTime(30 * DAY);
    const hours = (await pollsOf(attempt)).map(({ created_at }, _, [first]) => (created_at - first.created_at) / HOUR);
    expect([hours, receiver.posts.length]).toEqual([[0, 1, 24, 72, 168], 1]);
  });

  test("is found after the payment expired", async () => {
    const { shop, receiver, payment, attempt } = await begin("live", { expires_in: 60 });
    const page = await openAtProvider(attempt);
    await shop.passTime(11 * MINUTE);
    await postForm(page, { action: "pay_no_return" });
    await shop.passTime(5 * MINUTE);
    expect(await shop.reload(payment)).toMatchObject({ status: "succeeded", paid_late: true });
    expect(receiver.types()).toEqual(["payment.expired", "payment.succeeded"]);
  });

  test("is found after the merchant canceled", async () => {
    const { shop, payment, attempt } = await begin();
    await shop.ok(`POST /payments/${payment.id}/cancel`);
    await actAtProvider(attempt, "pay_no_return");
    await shop.passTime(MINUTE);
    expect(await shop.reload(payment)).toMatchObject({ status: "succeeded", paid_late: true });
  });

  test("is found after the attempt was shown as failed", async () => {
    const { shop, payment, attempt } = await begin();
    await actAtProvider(attempt, "late");
    await visit(attempt.next_action.fields.failure_url);
    await shop.passTime(MINUTE);
    expect(await shop.events(payment)).toEqual(["payment.failed", "payment.succeeded"]);
    expect((await shop.reload(payment)).paid_late).toBe(true);
  });

  test.each([
    ["HTTP 503", () => Response.json({ code: 0, error_message: "Service is currently unavailable" }, { status: 503 })],
    ["an error with HTTP 200", () => Response.json({ code: 0, error_message: "Service is currently unavailable" })],
    ["binary rubbish", () => new Response(new Uint8Array([0, 255, 0xed, 0xa0, 0x80]))],
  ])("is found after two days of %s", async (_, answer) => {
    const { shop, receiver, payment, attempt } = await begin();
    await actAtProvider(attempt, "pay_no_return");
    world.providers.esewa.interfere = answer;
    await shop.passTime(2 * DAY);
    world.providers.esewa.interfere = null;
    await shop.passTime(HOUR);
    expect((await shop.reload(payment)).status).toBe("succeeded");
    expect(receiver.types()).toEqual(["payment.expired", "payment.succeeded"]);
  });
});

test("an unpaid attempt is polled on the schedule, and a clear 'not paid' after a day ends that", async () => {
  const { shop, payment, attempt } = await begin();
  await shop.passTime(3 * DAY);
  const seconds = (await pollsOf(attempt)).map(
    ({ created_at }) => (created_at - new Date(attempt.created_at)) / SECOND,
  );
  // The one at 60 minutes is the payment's expiry.
  const later = [7, 10, 15, 20, 30, 45, 60, 70, 180, 480, 1440].map((minutes) => minutes * 60);
  expect(seconds).toEqual([15, 35, 60, 87, 114, 141, 168, 195, 222, 249, 276, 303, ...later]);
  expect(await shop.reload(payment)).toMatchObject({
    status: "expired",
    attempts: [{ status: "failed", failure_code: "ABANDONED", needs_review: false }],
  });
});

test("a week of answers that we do not understand leaves the attempt open, and asks the merchant to look", async () => {
  const { shop, payment } = await begin();
  world.providers.esewa.interfere = () => Response.json({ status: "SOMETHING_NEW" });
  await shop.passTime(7 * DAY - SECOND);
  expect((await shop.reload(payment)).attempts[0].needs_review).toBe(false);
  await shop.passTime(SECOND);
  expect((await shop.reload(payment)).attempts).toMatchObject([
    { status: "pending", provider_status: "SOMETHING_NEW", needs_review: true },
  ]);
});

test("twenty returns racing the poller and a re-check give one success", async () => {
  const { shop, receiver, payment, attempt } = await begin("live", { return_url: "https://shop.example/" });
  const { location } = await actAtProvider(attempt, "pay");
  world.clock.set(after(world.clock.now(), 15 * SECOND));

  // No status call is answered until all 22 have been made, so that every one of them finds the payment unpaid.
  const everyoneAsked = Promise.withResolvers();
  let asking = 0;
  world.providers.esewa.interfere = async (_, answer) => {
    if (++asking === 22) everyoneAsked.resolve();
    await everyoneAsked.promise;
    return answer();
  };
  const returns = Promise.all(Array.from({ length: 20 }, () => visit(location)));
  await Promise.all([returns, runDue(await shop.tenant()), shop.ok(`POST /payments/${payment.id}/sync`)]);
  await shop.passTime();

  expect(new Set((await returns).map(({ status }) => status))).toEqual(new Set([302]));
  expect(await shop.events(payment)).toEqual(["payment.succeeded"]);
  expect(receiver.types()).toEqual(["payment.succeeded"]);
});

test("two paid attempts give one success and one duplicate", async () => {
  const { shop, payment, attempt } = await begin();
  const returns = [await actAtProvider(attempt, "pay"), await actAtProvider(await shop.attempt(payment), "pay")];
  await Promise.all([...returns, ...returns].map(({ location }) => visit(location)));
  await shop.passTime(HOUR);
  const { attempts, provider_reference } = await shop.reload(payment);
  expect(attempts.map(({ status }) => status).sort()).toEqual(["duplicate", "succeeded"]);
  expect(provider_reference).toBe(attempts.find(({ status }) => status === "succeeded").provider_reference);
  expect(await shop.events(payment)).toEqual(["payment.succeeded", "payment.duplicate_paid"]);
});

test("another amount puts the payment on hold, and closes its checkout", async () => {
  const { shop, payment } = await begin();
  world.providers.esewa.interfere = () => Response.json({ status: "COMPLETE", total_amount: 1, ref_id: "000AAAA" });
  await shop.passTime(2 * HOUR);
  expect(await shop.reload(payment)).toMatchObject({
    status: "on_hold",
    attempts: [{ status: "on_hold", failure_code: "AMOUNT_MISMATCH" }],
  });
  expect(await shop.events(payment)).toEqual(["payment.on_hold"]);
  expect((await shop.api(`POST /payments/${payment.id}/attempts`, { provider: "esewa" })).body.error.code).toBe(
    "payment_not_payable",
  );
});

test.each([
  ["complete", "payment.succeeded"],
  ["reverse", "payment.failed"],
])("an AMBIGUOUS payment is held until eSewa decides: %s", async (action, event) => {
  const { shop, payment, attempt } = await begin();
  const { page, location } = await actAtProvider(attempt, "ambiguous");
  expect((await visit(location)).text).toContain("eSewa reports: AMBIGUOUS");
  await postForm(page, { action });
  await shop.passTime(MINUTE);
  expect(await shop.events(payment)).toEqual(["payment.on_hold", event]);
});

test("an attempt in flight keeps the credentials that it began with", async () => {
  const { shop, payment, attempt } = await begin();
  const { location } = await actAtProvider(attempt, "pay");
  const replacement = await shop.connect("esewa");
  expect((await visit(location)).status).toBe(200);
  expect((await shop.reload(payment)).status).toBe("succeeded");
  expect((await shop.attempt(await shop.payment())).next_action.fields.product_code).toBe(replacement.product_code);
});

test("a failure while queueing the webhook leaves no half-settled payment, and the next poll settles it", async () => {
  const { shop, receiver, payment, attempt } = await begin();
  const { location } = await actAtProvider(attempt, "pay");
  await sql`alter table webhook_deliveries add constraint broken check (false) not valid`.execute(world.app.db);
  const { status, text } = await visit(location);
  await sql`alter table webhook_deliveries drop constraint broken`.execute(world.app.db);

  expect([status, text.includes("do not pay again")]).toEqual([500, true]);
  expect(await shop.reload(payment)).toMatchObject({ status: "pending", attempts: [{ status: "pending" }] });
  await shop.passTime(MINUTE);
  expect(receiver.types()).toEqual(["payment.succeeded"]);
});

test("a connectIPS payment held for a failed credit is not released by a detail call that fails", async () => {
  const shop = await world.shop("live");
  await shop.connect("connectips");
  const payment = await shop.payment();
  await actAtProvider(await shop.attempt(payment, "connectips"), "pay");
  const withDetail = (distort) => (request, answer) =>
    request.url.endsWith("gettxndetail") ? distort(answer) : answer();
  for (const distort of [
    async (answer) => Response.json({ ...(await (await answer()).json()), creditStatus: "114" }),
    () => new Response("<html>", { status: 502 }),
    () => Response.json({}),
  ]) {
    world.providers.connectips.interfere = withDetail(distort);
    expect((await shop.ok(`POST /payments/${payment.id}/sync`)).status).toBe("on_hold");
  }
});
