import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { undoPayment } from "@/server/money/payments/decide";
import { runDue } from "@/server/platform/jobs/run-due";
import { providerNamed } from "@/server/providers/registry";
import { office, POUSH_1, timeOn } from "@/testing/billing";
import { actAtProvider } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { confirmLine, decideSuggestion, explainFinding } from "./decide";
import { listFindings, tallyFindings } from "./findings";
import { getStatement } from "./queries";
import { previewReconciliation, reconcile } from "./reconcile";
import { readStandings } from "./standings";
import { suggest } from "./suggest";
import { runStep } from "./task";
import { removeStatement, uploadStatement } from "./upload";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "1000000" }, { startsAt: POUSH_1 });
const DAY_1 = "2026-12-16";
const POUSH = { from: DAY_1, to: "2027-01-14" };
const BLANK = { providerReference: null, ourReference: null, description: null, fee: null, day: DAY_1, time: null };

const fileOf = (lines, more = {}) => ({
  provider: "esewa",
  name: "statement.csv",
  isBank: false,
  period: null,
  lines: lines.map((line, index) => ({ row: index + 2, ...BLANK, ...line })),
  ...more,
});
const lineOf = ({ provider_reference, total_amount }, more = {}) => ({
  providerReference: provider_reference,
  amount: total_amount,
  ...more,
});
const brief = ({ matched, amount_differs, only_in_statement, only_in_ledger }) => [
  matched,
  ...[amount_differs, only_in_statement, only_in_ledger].map((list) =>
    list.map((one) => `${one.provider_reference} ${one.amount}`),
  ),
];

async function accountant(mode = "test") {
  const shop = office(await world.shop(mode));
  return {
    ...shop,
    check: async (lines, more = {}) => brief(await reconcile(await shop.tenant(), fileOf(lines, more))),
    /** Answers the statement's id, and what a decision needs of its first finding of that kind. */
    async upload(lines, more = {}, verdict = "only_in_statement") {
      const tenant = await shop.tenant();
      const statementId = await uploadStatement(tenant, fileOf(lines, more));
      while ((await getStatement(tenant, statementId)).stage !== "done") await runStep(tenant, statementId);
      return { statementId, ...(await listFindings(tenant, statementId, { verdict }))[0] };
    },
    standings: async (range = POUSH) => readStandings(await shop.tenant(), range),
  };
}

/** Copies a paid payment, with its attempt and its entry. The copies' references are R1, R2 and so on. */
async function copy({ id }, count, prefix = "A") {
  const copyOf = (table, where, changes) =>
    sql`
    insert into ${sql.table(table)} overriding system value
    select (jsonb_populate_record(original, ${changes})).* from ${sql.table(table)} original, generate_series(1, ${count}::int) n
    where ${sql.id(where)} = ${id}`.execute(world.app.db);
  const shared = sql`'provider_reference', 'R' || n, 'payment_id', 'pay_' || ${prefix} || n, 'attempt_id', ${prefix}::text || n`;
  await copyOf("payments", "id", sql`jsonb_build_object('id', 'pay_' || ${prefix} || n, ${shared})`);
  await copyOf(
    "attempts",
    "payment_id",
    sql`jsonb_build_object('id', ${prefix}::text || n, 'next_poll_at', null, ${shared})`,
  );
  await copyOf("ledger_entries", "payment_id", sql`jsonb_build_object('id', 'le_' || ${prefix} || n, ${shared})`);
}

test("among 10,000 lines, a missing, an extra and a changed one are found, and nothing else", async () => {
  const shop = await accountant();
  const first = await shop.paid();
  await copy(first, 9999);
  const lines = [
    lineOf(first),
    ...Array.from({ length: 9999 }, (_, index) => ({ providerReference: `R${index + 1}`, amount: 11_300 })),
  ];
  lines[7000].amount = 11_301;
  lines.splice(4242, 1);
  lines.splice(123, 0, { providerReference: "EXTRA", amount: 11_300 });
  const expected = [9998, ["R7000 11301"], ["EXTRA 11300"], ["R4242 11300"]];
  expect(brief(await previewReconciliation(await shop.tenant(), fileOf(lines)))).toEqual(expected);
  expect(await shop.check(lines)).toEqual(expected);
  expect(await shop.standings()).toEqual([{ provider: "esewa", uncovered: 0, open: 3 }]);
});

test("a line is matched by their reference, in any case, then by ours, and never to another merchant's or twice", async () => {
  const [shop, other] = [await accountant(), await accountant()];
  const [theirs, attempt, described, order, foreign] = [
    await shop.paid(),
    await shop.paid(),
    await shop.paid(),
    await shop.paid({ reference: "order-7" }),
    await other.paid(),
  ];
  const amount = 11_300;
  expect(
    await shop.check([
      { providerReference: theirs.provider_reference.toLowerCase(), ourReference: attempt.attempts[0].id, amount },
      { ourReference: attempt.attempts[0].id, amount },
      { description: `MOS:eSewa:${described.attempts[0].id}/fees`, amount },
      { ourReference: "order-7", amount: order.total_amount },
      lineOf(theirs),
      lineOf(foreign),
    ]),
  ).toEqual([4, [], [theirs, foreign].map((one) => `${one.provider_reference} 11300`), []]);
});

test("fees become entries once, on the day of the upload, however files repeat or overlap", async () => {
  const shop = await accountant();
  const [first, second, changed] = [await shop.paid(), await shop.paid(), await shop.paid()];
  await shop.goTo("2026-12-17");
  const lines = [
    lineOf(first, { fee: 170 }),
    lineOf(second, { fee: 0 }),
    lineOf(changed, { amount: 99_900, fee: 500 }),
  ];
  await previewReconciliation(await shop.tenant(), fileOf(lines));
  expect(await shop.ledger(first)).toEqual(["charge 11300"]);
  await Promise.all([shop.check(lines), shop.check(lines), shop.check(lines.slice(0, 2))]);
  expect(await Promise.all([first, second, changed].map(shop.ledger))).toEqual([
    ["charge 11300", "fee -170"],
    ["charge 11300"],
    ["charge 11300"],
  ]);
  expect((await shop.ok("GET /reports/summary")).by_day).toMatchObject([
    { fees: null },
    { day: "2026-12-17", fees: 170 },
  ]);
  expect((await shop.reload(second)).attempts[0].fee).toBe(0);
  expect(await shop.standings()).toEqual([{ provider: "esewa", uncovered: 0, open: 1 }]);
  await expect(shop.check([lineOf(first, { fee: 11_300 })])).rejects.toThrow(
    "Row 2 has a fee of Rs 113.00 on Rs 113.00.",
  );
});

test("a line that names an unpaid attempt makes us ask, and pays it only if the provider agrees", async () => {
  const shop = await accountant();
  const [paid, unpaid] = [await shop.payment(), await shop.payment()];
  const attempts = [await shop.attempt(paid), await shop.attempt(unpaid)];
  await actAtProvider(attempts[0], "pay_no_return");
  const finding = await shop.upload(attempts.map(({ id }) => ({ ourReference: id, amount: 11_300, fee: 100 })));
  expect([await shop.ledger(paid), await shop.ledger(unpaid)]).toEqual([["charge 11300", "fee -100"], []]);
  expect(finding).toMatchObject({ payment_id: unpaid.id, can_confirm: false });
  await expect(confirmLine(await shop.tenant(), finding)).rejects.toThrow("did not take this money");
});

test("a line with only their reference finds a payment that we had missed, by asking about the likely attempt", async () => {
  const shop = await accountant();
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  await actAtProvider(attempt, "pay_no_return");
  const { rows } =
    await sql`select value->>'code' as code from private.simulator_records where value->>'uuid' = ${attempt.id}`.execute(
      world.app.db,
    );
  const line = { providerReference: rows[0].code, amount: 11_300, time: after(POUSH_1, MINUTE), fee: 50 };
  expect(await shop.check([line])).toEqual([1, [], [], []]);
  expect(await shop.ledger(payment)).toEqual(["charge 11300", "fee -50"]);
});

test("where the provider cannot be asked, a person confirms it, once, by hand and in the audit log", async () => {
  const shop = await accountant("live");
  const { merchant_code, secret_key } = await shop.connect("fonepay");
  await saveCredentials(await shop.tenant(), providerNamed("fonepay"), { merchant_code, secret_key });
  const payment = await shop.payment();
  const { id } = await shop.attempt(payment, "fonepay");
  const finding = await shop.upload([{ providerReference: "90001", ourReference: id, amount: 11_300, fee: 60 }], {
    provider: "fonepay",
  });
  expect([finding.can_confirm, await shop.ledger(payment)]).toEqual([true, []]);
  for (const _ of [1, 2]) await confirmLine(await shop.tenant(), finding);
  expect(await shop.all("/ledger_entries")).toMatchObject([
    { type: "charge", amount: 11_300, by_hand: true, provider_reference: "90001" },
    { type: "fee", amount: -60 },
  ]);
  expect(await shop.events(payment)).toEqual(["payment.succeeded"]);
  const { rows } = await sql`select action from audit_entries where subject like ${`%${payment.id}`}`.execute(
    world.app.db,
  );
  expect(rows).toEqual([{ action: "payment.marked_paid" }]);
  expect((await tallyFindings(await shop.tenant(), finding.statementId)).matched.count).toBe(1);

  // The same transaction again names no other attempt, and a confirmation can be taken back.
  const other = await shop.attempt(await shop.payment({ reference: "order-1" }), "fonepay");
  const again = [id, other.id].map((ourReference) => ({ providerReference: "90001", ourReference, amount: 11_300 }));
  expect(await shop.upload(again, { provider: "fonepay" })).toMatchObject({
    row: 3,
    payment_id: null,
    can_confirm: false,
  });
  await undoPayment(await shop.tenant(), payment.id);
  expect(await shop.ledger(payment)).toEqual(["charge 11300", "fee -60", "refund -11300"]);
});

test("a match by amount and time is only a suggestion, until a person agrees", async () => {
  const shop = await accountant();
  const payment = await shop.paid();
  const lines = [{ amount: 11_300, time: after(POUSH_1, 5 * MINUTE) }];
  const finding = await shop.upload(lines);
  expect([finding.suggested_payment_id, (await shop.check(lines))[0]]).toEqual([payment.id, 0]);
  await decideSuggestion(await shop.tenant(), finding, true);
  expect(await shop.check(lines)).toEqual([1, [], [], []]);
  await decideSuggestion(await shop.tenant(), finding, false);
  expect((await shop.check(lines))[0]).toBe(0);
});

test("a bank's pooled credits are set against each day's net, and one that is short shows by how much", async () => {
  const shop = await accountant();
  const bank = { provider: "connectips", isBank: true, period: { from: DAY_1, to: "2026-12-20" } };
  for (const day of ["2026-12-17", "2026-12-18", "2026-12-19"]) {
    for (const amount of [100_000, 50_000]) await shop.paid({ amount: amount + Number(day.slice(-1)) }, "connectips");
    await shop.goTo(day);
  }
  const [first, second, third] = (await shop.ok("GET /reports/summary")).by_day.map(({ net }) => net);
  const lines = [
    { amount: first, day: "2026-12-17" },
    { amount: 70_000, day: "2026-12-18" },
    { amount: second - 70_000, day: "2026-12-18" },
    { amount: third - 1500, day: "2026-12-20" },
  ];
  const finding = await shop.upload(lines, bank);
  expect(finding).toMatchObject({ row: 5, suggested_day: "2026-12-18" });
  expect((await shop.check(lines, bank)).map((part) => part.length ?? part)).toEqual([3, 0, 1, 2]);
  await decideSuggestion(await shop.tenant(), finding, true);
  expect(await shop.upload(lines, bank, "amount_differs")).toMatchObject({
    amount: third - 1500,
    ledger_amount: third,
  });
  expect(await shop.standings()).toEqual([{ provider: "connectips", uncovered: 0, open: 1 }]);
});

test("a month is reconciled once every charge but cash is matched or explained, and not after its statement is removed", async () => {
  const shop = await accountant();
  const [listed, missing] = [await shop.paid(), await shop.paid()];
  await shop.cash(await shop.invoice());
  const standing = async () =>
    (await shop.standings()).map(({ provider, uncovered, open }) => `${provider} ${uncovered} ${open}`);
  expect(await standing()).toEqual(["esewa 1 0"]);
  const finding = await shop.upload([lineOf(listed)], {}, "only_in_ledger");
  expect([finding.payment_id, await standing()]).toEqual([missing.id, ["esewa 0 1"]]);
  await explainFinding(await shop.tenant(), finding, "Paid to the old account");
  expect(await standing()).toEqual(["esewa 0 0"]);
  // It came after the statement was made.
  await shop.goTo(DAY_1, 15);
  await shop.paid();
  expect(await standing()).toEqual(["esewa 1 0"]);
  await removeStatement(await shop.tenant(), finding.statementId);
  expect(await standing()).toEqual(["esewa 2 0"]);
});

test("a payment that we recorded after midnight is not missed in the next day's statement", async () => {
  const shop = await accountant();
  await shop.goTo("2026-12-17", 0.01);
  const [late, own] = [await shop.paid(), await shop.paid()];
  await shop.check([lineOf(late)]);
  expect(await shop.check([lineOf(own, { day: "2026-12-17" })])).toEqual([1, [], [], []]);
});

test("a long statement shows its progress, and goes on where it stopped even if its jobs are lost", async () => {
  const shop = await accountant();
  const first = await shop.paid({ reference: "long" });
  await copy(first, 250, "L");
  const tenant = await shop.tenant();
  const lines = Array.from({ length: 250 }, (_, index) => ({
    providerReference: `R${index + 1}`,
    amount: 11_300,
    fee: 10,
  }));
  const id = await uploadStatement(tenant, fileOf(lines));
  for (const _ of [1, 2]) await runStep(tenant, id);
  expect(await getStatement(tenant, id)).toMatchObject({ stage: "checking", progress: { done: 200, total: 250 } });
  await sql`delete from pgboss.job`.execute(world.app.db);
  await runDue(tenant);
  expect([(await getStatement(tenant, id)).stage, (await shop.ok("GET /reports/summary")).fees]).toEqual([
    "done",
    2500,
  ]);
  await shop.ok("POST /sandbox/reset");
  await expect(getStatement(tenant, id)).rejects.toThrow("No such statement.");
});

test("the same money is matched in one file only, and a reference that is used every month names no old payment", async () => {
  const shop = await accountant();
  const payment = await shop.paid({ reference: "roll-42" });
  await shop.goTo("2026-12-20");
  const [first, repeat] = [lineOf(payment), lineOf(payment, { day: "2026-12-18" })];
  const stranger = {
    providerReference: "ZZ99999",
    ourReference: "roll-42",
    amount: 11_300,
    fee: 250,
    day: "2026-12-20",
  };
  const matched = async (lines) => (await shop.check(lines))[0];
  expect([
    await matched([stranger]),
    await matched([first]),
    await matched([repeat]),
    await matched([repeat, first]),
  ]).toEqual([0, 1, 0, 1]);
  expect([await shop.ledger(payment), await shop.standings()]).toEqual([
    ["charge 11300"],
    [{ provider: "esewa", uncovered: 0, open: 2 }],
  ]);
});

test("a day's net is credited once, takes off that day's refunds, and covers nothing that came after the upload", async () => {
  const shop = await accountant();
  const bank = { provider: "khalti", isBank: true };
  const old = await shop.paid({ amount: 20_000 }, "khalti");
  await shop.goTo("2026-12-26");
  for (const amount of [100_000, 50_000]) await shop.paid({ amount }, "khalti");
  await shop.refund(old);
  const amount = (await shop.ok("GET /reports/summary")).by_day.at(-1).net;
  expect((await shop.check([{ amount, day: "2026-12-26" }], bank))[0]).toBe(1);
  await shop.goTo("2026-12-26", 18);
  await shop.paid({ amount: 90_000 }, "khalti");
  expect(await shop.standings({ from: "2026-12-26", to: "2026-12-26" })).toEqual([
    { provider: "khalti", uncovered: 1, open: 0 },
  ]);
  expect((await shop.check([{ amount, day: "2026-12-28" }], bank))[0]).toBe(0);
});

test("a line counts in its own month, and shares no explanation with one that only looks like it", async () => {
  const shop = await accountant();
  const line = (hour) => ({
    description: "QR payment",
    amount: 5000,
    day: "2027-01-15",
    time: timeOn("2027-01-15", hour),
  });
  await explainFinding(await shop.tenant(), await shop.upload([line(12)], { period: POUSH }), "A gift");
  await shop.upload([line(17)], { period: POUSH });
  expect(await shop.standings({ from: "2027-01-15", to: "2027-02-12" })).toEqual([
    { provider: "esewa", uncovered: 0, open: 1 },
  ]);
});

test("the fee of a payment that settles after the upload is still taken, and is then not estimated as well", async () => {
  const shop = await accountant();
  const payment = await shop.payment();
  const attempt = await shop.attempt(payment);
  await shop.goTo(DAY_1, 12.2);
  await shop.upload([{ ourReference: attempt.id, amount: 11_300, fee: 100 }]);
  await actAtProvider(attempt, "pay_no_return");
  await shop.goTo(DAY_1, 14);
  expect(await shop.ledger(payment)).toEqual(["charge 11300", "fee -100"]);
  expect(await shop.ok("GET /reports/summary")).toMatchObject({ fees: 100, charged_with_unknown_fee: 0 });
});

test("when the likeliest attempt is unpaid, the next is asked about", async () => {
  const shop = await accountant();
  const payment = await shop.payment();
  const paid = await shop.attempt(payment);
  await shop.wakeUpOn(DAY_1, 12.1);
  await shop.attempt(await shop.payment());
  await actAtProvider(paid, "pay_no_return");
  await shop.check([{ amount: 11_300, time: timeOn(DAY_1, 12.1) }]);
  expect(await shop.ledger(payment)).toEqual(["charge 11300"]);
});

test("each of 50,000 lines of one amount is suggested its own attempt", () => {
  const times = Array.from({ length: 50_000 }, (_, index) => after(POUSH_1, index * 500));
  const lines = times.map((time) => ({ amount: 100, time })).reverse();
  const suggestions = suggest(
    lines,
    times.map((created_at) => ({ received: 100, created_at })),
  );
  expect(lines.filter((line) => suggestions.get(line)?.created_at !== line.time)).toEqual([]);
});
