// Each row of the test-value table in docs/integrating/sandbox.md.
import { sql } from "kysely";
import { expect, test } from "vitest";
import { postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin(amount = 10_000) {
  const shop = await world.shop();
  const receiver = await shop.listen();
  const payment = await shop.payment({ amount });
  return {
    shop,
    receiver,
    payment,
    pay: (body = {}) => shop.api(`POST /sandbox/payments/${payment.id}/pay`, body),
    async after(seconds) {
      await shop.ok("POST /sandbox/time/advance", { seconds });
      const { status, failure_code } = await shop.reload(payment);
      return [status, failure_code];
    },
  };
}

const outcome = ({ status, body }) => [status, body.status ?? body.error.code, body.failure_code ?? null];

test.each([
  [10_000, {}, "succeeded", null],
  [12_345, {}, "succeeded", null],
  [99_999, {}, "failed", "INSUFFICIENT_FUNDS"],
  [99_999, { card: "4242424242424242" }, "failed", "INSUFFICIENT_FUNDS"],
  ...["03001234567", "9800000000", "03451112223", "+977 984-1234567"].map((msisdn) => [
    10_000,
    { msisdn, otp: "123456" },
    "succeeded",
    null,
  ]),
  [10_000, { msisdn: "9800000000", otp: "654321" }, "failed", "OTP_INVALID"],
  ...["03009999999", "9809999999"].map((msisdn) => [10_000, { msisdn, otp: "123456" }, "failed", "OTP_INVALID"]),
  ...["03008888888", "9808888888"].map((msisdn) => [10_000, { msisdn, otp: "123456" }, "failed", "OTP_EXPIRED"]),
  [10_000, { card: "4242 4242 4242 4242" }, "succeeded", null],
  [10_000, { card: "4000000000000002" }, "failed", "CARD_DECLINED"],
  [10_000, { card: "4000000000009995" }, "failed", "CAPTURE_FAILED"],
  [10_000, { card: "4000000000003220", three_d_secure: "pass" }, "succeeded", null],
  [10_000, { card: "4000000000003220", three_d_secure: "fail" }, "failed", "THREE_D_SECURE_FAILED"],
])("%i paisa paid with %j: %s %s", async (amount, body, status, code) => {
  const { pay, after, receiver } = await begin(amount);
  expect(outcome(await pay(body))).toEqual([200, status, code]);
  expect(await after(600)).toEqual([status, code]);
  expect(receiver.types()).toEqual([`payment.${status}`]);
});

test("Rs 888.88 is a 504 after 30 s, pending, then CHANNEL_TIMEOUT at the next poll", async () => {
  const { pay, after } = await begin(88_888);
  expect((await world.anotherProcess()).app.timeouts.simulatedHang).toBe(30_000);
  expect(outcome(await pay())).toEqual([504, "provider_timeout", null]);
  expect(await after(30)).toEqual(["pending", null]);
  expect(await after(30)).toEqual(["failed", "CHANNEL_TIMEOUT"]);
});

test("Rs 777.77 is pending, then succeeds by itself within a minute, by webhook", async () => {
  const { pay, after, receiver } = await begin(77_777);
  expect(outcome(await pay())).toEqual([200, "pending", null]);
  expect([await after(60), receiver.types()]).toEqual([["succeeded", null], ["payment.succeeded"]]);
});

test.each([
  ["release", "succeeded"],
  ["reject", "failed"],
])("Rs 666.66 is on hold until someone decides to %s it", async (decision, status) => {
  const { shop, payment, pay, after } = await begin(66_666);
  expect(outcome(await pay())).toEqual([200, "on_hold", null]);
  expect(await after(1800)).toEqual(["on_hold", null]);
  expect((await shop.ok(`POST /sandbox/payments/${payment.id}/decide`, { decision })).status).toBe(status);
});

test("Rs 555.55 is a 502 the first time and succeeds the second, under the same idempotency key too", async () => {
  const { shop, payment } = await begin(55_555);
  const pay = () => shop.api(`POST /sandbox/payments/${payment.id}/pay`, {}, { "idempotency-key": "k" });
  expect(outcome(await pay())).toEqual([502, "provider_error", null]);
  expect(outcome(await pay())).toEqual([200, "succeeded", null]);
});

test.each([
  ["pass", "succeeded"],
  ["fail", "failed"],
])("card 3220 is pending until the shopper chooses to %s its 3-D Secure page", async (action, status) => {
  const { pay, after } = await begin();
  const { body } = await pay({ card: "4000000000003220" });
  expect(await after(600)).toEqual(["pending", null]);
  const page = body.attempts[0].next_action.url;
  expect((await visit(page)).text).toContain("3-D Secure");
  await visit((await postForm(page, { action })).location);
  expect((await after(0))[0]).toBe(status);
});

test("a 3-D Secure page can be answered in a later call, and only if there is one", async () => {
  const { pay } = await begin();
  expect((await pay({ three_d_secure: "pass" })).body.error.param).toBe("three_d_secure");
  await pay({ card: "4000000000003220" });
  expect(outcome(await pay({ three_d_secure: "pass" }))).toEqual([200, "succeeded", null]);
});

test("any other card is refused, by the API and on the page, and is never stored, logged or shown back", async () => {
  const card = "5105105105105100";
  const { shop, payment, pay } = await begin();
  const byApi = await pay({ card });
  const onPage = await postForm((await shop.attempt(payment, "sandbox")).next_action.url, { action: "pay", card });
  expect([byApi.status, byApi.body.error.param, onPage.status]).toEqual([400, "card", 400]);
  const { rows } = await sql`
    select query_to_xml(format('select * from %I.%I', schemaname, tablename), true, false, '')::text as dump
    from pg_tables where schemaname in ('public', 'private', 'pgboss')`.execute(world.app.db);
  expect(JSON.stringify([rows, world.logs, byApi.body, onPage.text])).not.toContain(card);
});

test.each([
  ["1234567890", "succeeded"],
  ["0123-4567 89012", "succeeded"],
  ["9999999999", "failed"],
])("account %s has a title, and its payout has %s", async (account_number, status) => {
  const { shop, receiver, after } = await begin();
  const account = { bank_code: "TESTBANK", account_number };
  const { account_title } = await shop.ok("POST /payouts/title_fetch", account);
  const payout = await shop.api("POST /payouts", { ...account, amount: 50_000 });
  expect(payout).toMatchObject({ status: 201, body: { status, account_title, amount: 50_000 } });
  await after(0);
  expect(receiver.posts.map(({ event }) => [event.type, event.data])).toEqual([[`payout.${status}`, payout.body]]);
});

test("account 0000000000 is not found, and a live key has no payouts", async () => {
  const account = { bank_code: "TESTBANK", account_number: "0000000000" };
  const [shop, live] = [await world.shop(), await world.shop("live")];
  for (const [route, body] of [
    ["POST /payouts/title_fetch", account],
    ["POST /payouts", { ...account, amount: 500 }],
  ]) {
    expect(outcome(await shop.api(route, body))).toEqual([404, "account_not_found", null]);
    expect(outcome(await live.api(route, body))).toEqual([400, "not_available_in_live", null]);
  }
});

test("“Pay and never return” ends on a whole page that says it is a simulator", async () => {
  const { shop, payment } = await begin();
  const { next_action } = await shop.ok(`POST /payments/${payment.id}/attempts`, { provider: "sandbox" });
  const { text } = await postForm(next_action.url, { action: "pay_no_return" });
  expect(text).toMatch(/^<!doctype html>.*No real money moves here.*Paid\./s);
});
