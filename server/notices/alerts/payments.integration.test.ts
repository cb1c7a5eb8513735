import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { addEmailAction, chooseTopicsAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { after, DAY, HOUR, kathmanduDay, MINUTE, SECOND, startOfKathmanduDay } from "@/lib/dates";
import { formatRupees } from "@/lib/money";
import { changeMember } from "@/server/accounts/team/members";
import { changePayment } from "@/server/money/payments/change";
import { loadState } from "@/server/money/payments/queries";
import { inTransaction } from "@/server/platform/tenant";
import { readOverview } from "@/server/reports/overview/read";
import { logOf, mailsTo, shopWithEmail, subjectsOf } from "@/testing/messages";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { addRecipient, listRecipients } from "./recipients";

const world = useWorld({}, { hasMail: true });

async function choose(shop, topics) {
  const [{ id }] = await listRecipients(await shop.tenant());
  expect(await (await shop.member("admin")).act(chooseTopicsAction, { id, "topics[]": topics })).toHaveProperty(
    "notice",
  );
}

async function payTwice(shop) {
  const payment = await shop.payment();
  const attempts = [await shop.attempt(payment), await shop.attempt(payment)];
  for (const attempt of attempts) await visit((await actAtProvider(attempt, "pay")).location);
  return payment;
}

test("a merchant who has asked for nothing is sent nothing", async () => {
  const shop = await world.shop("live");
  await shop.member();
  await shop.paid({ customer: { email: "unasked@example.com" } });
  await shop.passTime(MINUTE);
  expect(await logOf(shop)).toEqual([]);
});

test("the first goes at once, and the rest of a burst as one message that drops none", async () => {
  const shop = await shopWithEmail(world);
  const ids = [];
  for (const amount of [10_000, 20_050, 30_000, 12_500_000]) {
    ids.push((await shop.paid({ amount, reference: `order-${amount}` })).id);
    await shop.passTime(SECOND);
  }
  expect(subjectsOf(shop.inbox())).toEqual(["Rs 100.00 received through eSewa."]);
  await shop.passTime(30 * SECOND);
  const [, digest, ...more] = shop.inbox();
  expect([digest.subject, more]).toEqual(["3 payments received, Rs 1,25,500.50 in all.", []]);
  for (const id of ids.slice(1)) expect(digest.text).toContain(id);
  expect(subjectsOf(await logOf(shop, `payment_id=${ids[2]}`))).toEqual([digest.subject]);
});

test("a digest says first that something needs attention, also to someone who chose payments alone", async () => {
  const shop = await shopWithEmail(world);
  await choose(shop, ["payments"]);
  await shop.paid();
  await payTwice(shop);
  await shop.passTime();
  const [{ subject, text }] = shop.inbox();
  expect(subject).toMatch(/^Needs attention: Rs 113.00 too much was paid.* 3 payments received, Rs 339.00 in all\.$/);
  expect(text).toContain("for a payment that was already paid");
});

test("someone who chose attention alone hears of a hold, and not of a sale", async () => {
  const shop = await shopWithEmail(world);
  await choose(shop, ["attention"]);
  await shop.paid();
  await actAtProvider(await shop.attempt(await shop.payment()), "ambiguous");
  await shop.passTime(2 * MINUTE);
  expect(subjectsOf(shop.inbox())).toEqual([
    expect.stringMatching(/^Needs attention: eSewa has not settled Rs 113.00/),
  ]);
});

test("a late payment, and the provider taking it back, are both told", async () => {
  const shop = await shopWithEmail(world);
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  await shop.ok(`POST /payments/${payment.id}/cancel`);
  const { page } = await actAtProvider(attempt, "pay_no_return");
  await shop.passTime(MINUTE);
  await postForm(page, { action: "refund" });
  await shop.passTime(2 * HOUR);
  expect(subjectsOf(shop.inbox())).toEqual([
    expect.stringMatching(/^Needs attention: Rs 113.00 came after the payment had failed.* Rs 113.00 received\.$/),
    expect.stringMatching(/^Needs attention: eSewa gave money .* Rs 113.00 went back\.$/),
  ]);
});

test.each([
  ["was marked paid by mistake", [{ outcome: "held" }, "marked", { outcome: "failed", code: "FAILED" }]],
  [
    "the provider holds again",
    [
      { outcome: "paid", amount: 11_300 },
      { outcome: "held", reversed: true },
    ],
  ],
])("money that %s is told as uncounted, and nobody hears of a refund", async (_, steps) => {
  const shop = await shopWithEmail(world);
  const [tenant, email] = [await shop.tenant(), `${shop.merchantId}@example.com`];
  const payment = await shop.payment({ send_receipt: true, customer: { email } });
  await shop.attempt(payment);
  for (const verdict of steps) {
    const [asked] = (await loadState(tenant, payment.id)).attempts;
    const answer = {
      attemptId: asked.id,
      asked,
      askedAt: tenant.now(),
      verdict,
      word: verdict.outcome,
      source: "poll",
    };
    await changePayment(
      tenant,
      payment.id,
      verdict === "marked" ? { type: "resolve", outcome: "paid" } : { type: "answered", ...answer },
    );
  }
  await shop.passTime();
  const [{ subject, text }] = shop.inbox();
  expect(subject).toMatch(/Rs 113.00 received\. Rs 113.00 no longer counts as received\.$/);
  expect(text).not.toContain("went back");
  expect((await logOf(shop)).map(({ purpose }) => purpose)).toEqual(["receipt", "alert"]);
});

test("an alert that was waiting is not sent to a member who has since become a cashier", async () => {
  const shop = await world.shop("live");
  const [{ userId }, tenant] = [await shop.member("admin"), await shop.tenant()];
  const recipient = {
    userId,
    channel: "email",
    address: "till@example.com",
    topics: ["payments"],
    isConfirmed: true,
  };
  await inTransaction(tenant, (tx) => addRecipient(tx, recipient));
  world.mail.interfere = (stage) => (stage === "recipient" ? 451 : undefined);
  await shop.paid();
  await shop.passTime();
  await changeMember(tenant, "owner", userId, "cashier");
  world.mail.interfere = null;
  await shop.passTime(MINUTE);
  expect([mailsTo(world, "till@example.com"), await logOf(shop)]).toMatchObject([[], [{ status: "failed" }]]);
});

test("test mode only captures, on the test clock, and another amount is told as what it is", async () => {
  const shop = await shopWithEmail(world, "test");
  const { id } = await shop.payment({ amount: 50_000 });
  await shop.ok(`POST /sandbox/payments/${id}/pay`, { amount: 41_234 });
  await shop.passTime();
  await shop.ok(`POST /payments/${id}/accept`);
  await shop.ok("POST /sandbox/time/advance", { seconds: 29 });
  expect(await logOf(shop)).toMatchObject([
    { status: "captured", text: expect.stringMatching(/Rs 412\.34 received .* not the amount asked for/) },
  ]);
  await shop.ok("POST /sandbox/time/advance", { seconds: 1 });
  expect((await logOf(shop))[1].subject).toBe("The Rs 412.34 that you were holding now pays its payment.");
  expect(shop.inbox()).toEqual([]);

  await shop.ok("POST /sandbox/time/advance", { seconds: 3600 });
  await shop.paid();
  await shop.passTime();
  await shop.ok("POST /sandbox/reset");
  await shop.paid();
  await shop.passTime();
  expect(subjectsOf(await logOf(shop))).toEqual(["Rs 113.00 received through eSewa."]);
});

test("a member hears in their own language, and nothing once they are a cashier", async () => {
  const shop = await world.shop("test");
  const member = await shop.member("viewer");
  member.headers.set("accept-language", "ne");
  await member.act(addEmailAction, { email: "nepali@example.com" });
  await shop.paid();
  await shop.passTime();
  await shop.paid();
  await changeMember(await shop.tenant(), "owner", member.userId, "cashier");
  await shop.paid();
  await shop.passTime(MINUTE);
  expect(subjectsOf(await logOf(shop))).toEqual(["eSewa बाट रु ११३.०० आयो।"]);
});

test("a fault in queueing cannot undo the payment", async () => {
  const shop = await shopWithEmail(world);
  for (const table of ["private.pending_alerts", "messages"]) {
    await sql`alter table ${sql.table(table)} add constraint broken check (false) not valid`.execute(world.app.db);
    onTestFinished(() => sql`alter table ${sql.table(table)} drop constraint broken`.execute(world.app.db));
  }
  const payment = await shop.paid({ send_receipt: true, customer: { email: "odd@example.com" } });
  expect([payment.status, await shop.ledger(payment)]).toEqual(["succeeded", ["charge 11300"]]);
  expect(world.logs.filter((line) => line.includes("could not be queued"))).toHaveLength(2);
});

test("past the daily limit, alerts say so and come hourly, and none is dropped", async () => {
  const shop = await shopWithEmail(world);
  const { dailyMessageLimits: limits } = world.app.settings;
  onTestFinished(() => void Object.assign(limits, { email: 1000 }));
  limits.email = 1;
  for (let count = 0; count < 2; count++) {
    await shop.paid();
    await shop.passTime(MINUTE);
  }
  await payTwice(shop);
  await shop.passTime(50 * MINUTE);
  expect(shop.inbox().map(({ text }) => text.includes("once an hour"))).toEqual([false, true]);
  await shop.passTime(10 * MINUTE);
  expect(shop.inbox()[2].subject).toMatch(/^Needs attention: .* 2 payments received/);
});

test("a summary comes at 08:00, for the Kathmandu day before, with Home's figures", async () => {
  const shop = await shopWithEmail(world, "test");
  const midnight = startOfKathmanduDay(kathmanduDay(after(world.clock.now(), 2 * DAY)));
  world.clock.set(after(midnight, -MINUTE));
  const day = kathmanduDay(world.clock.now());
  await shop.paid({ amount: 150_000 });
  const { id } = await shop.paid({ amount: 250_000 }, "khalti");
  await shop.ok("POST /refunds", { payment_id: id });
  await choose(shop, ["summary"]);
  await shop.ok("POST /sandbox/time/advance", { seconds: 60 });
  await shop.paid({ amount: 70_000 });
  const summaries = async () => (await logOf(shop)).filter(({ purpose }) => purpose === "summary");
  await shop.ok("POST /sandbox/time/advance", { seconds: 8 * 3600 - 1 });
  expect(await summaries()).toEqual([]);

  await shop.ok("POST /sandbox/time/advance", { seconds: (4 * DAY) / SECOND });
  const [first, second, ...more] = await summaries();
  const { now: home } = await readOverview(await shop.tenant(), { from: day, to: day });
  expect(home).toMatchObject({ paid: 2, volume: 400_000, refunded_volume: 250_000 });
  expect(first.text).toContain(
    `Payments: 2\nReceived: Rs 4,000.00\nRefunded: Rs 2,500.00\nFees: ${formatRupees(home.fees)}\nNet: ${formatRupees(150_000 - home.fees)}`,
  );
  expect([second.subject, more]).toEqual([expect.stringContaining("Rs 700.00 received"), []]);
});
