import { sql } from "kysely";
import { describe, expect, onTestFinished, test } from "vitest";
import { confirmAlertsAction } from "@/app/(site)/(account)/confirm/[token]/actions";
import {
  addEmailAction,
  askToConfirmAction,
  chooseTopicsAction,
  removeRecipientAction,
  testRecipientAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { inviteAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { after, DAY, HOUR, kathmanduDay, MINUTE, SECOND, startOfKathmanduDay } from "@/lib/dates";
import { formatRupees } from "@/lib/money";
import { noteRefusal } from "@/server/accounts/credentials/refusals";
import { createKey } from "@/server/accounts/keys/manage";
import { findInvitation } from "@/server/accounts/team/invitations";
import { changeMember } from "@/server/accounts/team/members";
import { changePayment } from "@/server/money/payments/change";
import { loadState } from "@/server/money/payments/queries";
import { prune } from "@/server/platform/jobs/prune";
import { inTransaction } from "@/server/platform/tenant";
import { watchArrivals } from "@/server/reports/arrivals/watch";
import { readOverview } from "@/server/reports/overview/read";
import { logOf, mailsTo, shopWithEmail, subjectsOf } from "@/testing/messages";
import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { warnOfExpiries } from "./expiry";
import { addRecipient, listRecipients } from "./recipients";
import { setChannel } from "./set-channel";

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

describe("money", () => {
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

  test("a process hears of what another commits, for that merchant and mode alone", async () => {
    const [shop, { app }] = [await world.shop("live"), await world.anotherProcess()];
    const [ready, heard, strays] = [Promise.withResolvers(), Promise.withResolvers(), []];
    await shop.paid({ amount: 20_000 });
    onTestFinished(watchArrivals(app, { ...shop, mode: "test", hear: (arrivals) => strays.push(...arrivals) }));
    onTestFinished(
      watchArrivals(app, { ...shop, hear: (arrivals) => (arrivals.length > 0 ? heard : ready).resolve(arrivals) }),
    );
    await ready.promise;
    await (await world.shop("live")).paid();
    const { id } = await shop.paid({ customer: { name: "Sita" } });
    expect([await heard.promise, strays]).toEqual([
      [{ paymentId: id, amount: 11_300, about: "Sita", needsAttention: false }],
      [],
    ]);
  });
});

describe("what else needs attention", () => {
  test("an endpoint that is disabled is named by its host alone", async () => {
    const shop = await shopWithEmail(world);
    const receiver = await world.receiver();
    receiver.respond = (response) => response.writeHead(410).end();
    await shop.ok("POST /webhook_endpoints", { url: `${receiver.url}/hook-secret` });
    await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
    await shop.passTime();
    expect(shop.inbox()).toMatchObject([
      { subject: expect.stringContaining("was disabled"), text: expect.not.stringContaining("hook-secret") },
    ]);
  });

  test("credentials that are refused by turns are told of once, and a certificate at 30, 7 and 1 days and at its end", async () => {
    const shop = await shopWithEmail(world);
    const { id } = await world.app.db
      .updateTable("provider_credentials")
      .set({ expires_at: after(world.clock.now(), 31 * DAY + HOUR) })
      .where("merchant_id", "=", shop.merchantId)
      .returning("id")
      .executeTakeFirst();
    const access = { credentialId: id, isRefused: false };
    for (const isRefused of [true, false, true])
      await noteRefusal(await shop.tenant(), access, "refused_at", isRefused);
    const days = [];
    for (let day = 0; day < 34; day++) {
      const before = shop.inbox().length;
      await Promise.all([warnOfExpiries(world.app), warnOfExpiries(world.app)]);
      await shop.passTime(DAY);
      if (shop.inbox().length > before) days.push(day);
    }
    expect(days).toEqual([0, 2, 25, 31, 32]);
    expect(subjectsOf(shop.inbox())).toEqual(
      [/eSewa refuses your/, /runs out/, /runs out/, /runs out/, /ran out/].map((what) => expect.stringMatching(what)),
    );
  });
});

test("an alert that is lost is told at another address of its channel, if there is no other way", async () => {
  const shop = await world.shop("live");
  await setChannel(await shop.tenant(), "sparrow", { token: "good", from: "Shop", to: "9800000011,9800000012" });
  const { sparrow } = world.gateways;
  const first = sparrow.requests + 1;
  sparrow.interfere = (answer) =>
    sparrow.requests === first ? Response.json({ response_code: 1007, response: "No" }, { status: 403 }) : answer();
  await shop.paid();
  await shop.passTime(MINUTE);
  expect(sparrow.sent.at(-1).text).toContain("An alert did not reach");
});

describe("owners", () => {
  test("hear when the account that carries their messages is replaced", async () => {
    const shop = await world.shop("live");
    const owner = await shop.member();
    await setChannel(await shop.tenant(), "aakash", { auth_token: "good" });
    await shop.passTime();
    expect(mailsTo(world, owner.email)).toMatchObject([
      {
        subject: expect.stringMatching(/^Security: The account that sends/),
        text: expect.stringContaining("Channel saved: Aakash"),
      },
    ]);
  });

  test("get ten alerts a day at an address that is not confirmed, and the rest the day after", async () => {
    const shop = await world.shop("live");
    const owner = await shop.member();
    for (let count = 1; count <= 13; count++) {
      await createKey(await shop.tenant(), { name: `Till ${count}` });
      await shop.passTime(HOUR);
    }
    expect(mailsTo(world, owner.email)).toHaveLength(10);
    await shop.passTime(13 * HOUR);
    expect(mailsTo(world, owner.email).slice(10)).toMatchObject([{ text: expect.stringMatching(/Till 11.*Till 13/s) }]);
  });

  test("cannot be flooded by being demoted over and over", async () => {
    const shop = await world.shop("live");
    const [, { userId, email }] = [await shop.member(), await shop.member()];
    for (let count = 0; count < 24; count++)
      await changeMember(await shop.tenant(), "owner", userId, count % 2 ? "owner" : "admin");
    await shop.passTime();
    expect(mailsTo(world, email)).toHaveLength(10);
  });

  test("hear of live credentials, keys and roles without asking, and nobody else does", async () => {
    const shop = await world.shop("live");
    const [owner, admin] = [await shop.member(), await shop.member("admin")];
    const inTest = await world.shop("test", shop.merchantId);
    const changes = [
      () => shop.connect("khalti"),
      async () => createKey(await shop.tenant(), { name: "Till" }),
      async () => changeMember(await inTest.tenant(), "owner", admin.userId, "viewer"),
      () => inTest.connect("khalti"),
    ];
    for (const change of changes) {
      await change();
      await shop.passTime(MINUTE);
    }
    expect(subjectsOf(mailsTo(world, owner.email))).toEqual(
      [/^Security: Live provider credentials/, /^Security: A live key/, /^Security: The team/].map((what) =>
        expect.stringMatching(what),
      ),
    );
    expect([mailsTo(world, admin.email), await logOf(inTest)]).toEqual([[], []]);
    const [{ id }] = await listRecipients(await shop.tenant());
    expect((await owner.act(removeRecipientAction, { id })).error).toContain("always hears");
  });

  test.each([null, "viewer"])("hear of their own change to %s", async (role) => {
    const shop = await world.shop("live");
    const [stays, goes] = [await shop.member(), await shop.member()];
    await changeMember(await shop.tenant(), "owner", goes.userId, role);
    await shop.passTime();
    expect(subjectsOf(mailsTo(world, goes.email))).toEqual(["You are no longer an owner of Test Shop."]);
    expect(mailsTo(world, stays.email)).toHaveLength(1);
  });
});

describe("an address that is typed in", () => {
  test("gets one link, which the log hides, and alerts only between its confirmation and its member's leaving", async () => {
    const shop = await world.shop("live");
    const [member, other] = [await shop.member("viewer"), await shop.member("admin")];
    await member.act(addEmailAction, { email: " Typed@Example.com " });
    await shop.paid();
    await shop.passTime(MINUTE);
    const [{ id }] = await listRecipients(await shop.tenant());
    expect((await member.act(testRecipientAction, { id })).error).toBe("Confirm this address first.");
    expect((await other.act(removeRecipientAction, { id })).error).toBe("No such recipient.");
    const [{ text }, ...more] = mailsTo(world, "typed@example.com");
    const token = /\/confirm\/(\w+)/.exec(text)[1];
    const { rows } =
      await sql`select * from messages left join private.message_secrets using (id) where merchant_id = ${shop.merchantId}`.execute(
        world.app.db,
      );
    expect([more, rows]).toMatchObject([[], [{ sealed: null }]]);
    expect(JSON.stringify(rows)).not.toContain(token);

    expect(await newVisitor().submit(confirmAlertsAction, { token: "x".repeat(16) })).toHaveProperty("error");
    await newVisitor().submit(confirmAlertsAction, { token });
    await shop.paid();
    await shop.passTime(MINUTE);
    await changeMember(await shop.tenant(), "owner", member.userId, null);
    await shop.paid();
    await shop.passTime(MINUTE);
    expect(mailsTo(world, "typed@example.com")).toHaveLength(2);
  });

  test("is asked five times a day at most, by all businesses together", async () => {
    const [first, second] = [await world.shop("test"), await world.shop("live")];
    const member = await first.member("viewer");
    await member.act(addEmailAction, { email: "victim@example.com" });
    const [{ id }] = await listRecipients(await first.tenant());
    for (let count = 0; count < 4; count++)
      expect(await member.act(askToConfirmAction, { id })).toHaveProperty("notice");
    expect((await (await second.member()).act(addEmailAction, { email: "VICTIM@example.com" })).error).toContain(
      "Too many",
    );
    expect(await listRecipients(await second.tenant())).toEqual([]);
  });
});

test("an invitation is mailed with a link that works and that the log hides, thirty a day at most", async () => {
  const shop = await world.shop("live");
  const { act } = await shop.member();
  const send = (email) => act(inviteAction, { role: "viewer", note: "Buy pills", email });
  const url = (await send("new@example.com")).reveal.value;
  await shop.passTime();
  const [{ text }] = mailsTo(world, "new@example.com");
  const token = url.split("/").at(-1);
  expect([text.includes(url), text.includes("pills"), JSON.stringify(await logOf(shop)).includes(token)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(await findInvitation(world.app, token)).toMatchObject({ role: "viewer" });
  for (let count = 1; count < 30; count++) await send(`new${count}@example.com`);
  expect((await send("last@example.com")).error).toContain("Too many messages");
});

test("the log is kept for 90 days", async () => {
  const shop = await shopWithEmail(world);
  await shop.paid();
  await shop.passTime();
  for (const [days, left] of [
    [89, 1],
    [2, 0],
  ]) {
    world.clock.set(after(world.clock.now(), days * DAY));
    await prune(world.app);
    expect(await logOf(shop)).toHaveLength(left);
  }
});
