import { parse } from "csv-parse/sync";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { GET as exportLedger } from "@/app/(site)/dashboard/[merchant]/[mode]/ledger/export/route";
import { after, DAY, kathmanduDay, MINUTE, startOfKathmanduDay } from "@/lib/dates";
import { readOverview } from "@/server/reports/overview/read";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();
const run = (statement) => statement.execute(world.app.db);

test("a charge, a fee and a refund are entries, and the list filters them", async () => {
  const shop = await world.shop("live");
  await shop.connect("connectips");
  const payment = await shop.payment();
  await visit((await actAtProvider(await shop.attempt(payment, "connectips"), "merchant_charge")).location);
  await shop.ok(`POST /payments/${payment.id}/sync`);
  const other = await shop.paid();
  const refund = await shop.ok("POST /refunds", { payment_id: payment.id, amount: 300 });
  expect(await shop.ledger(payment)).toEqual(["charge 11300", "fee -200"]);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "T1" });

  const list = async (query) => (await shop.ok(`GET /ledger_entries?${query}`)).data;
  const { provider_reference, attempts, amount_received } = await shop.reload(payment);
  const about = { payment_id: payment.id, attempt_id: attempts[0].id, provider: "connectips" };
  expect(await list("provider=connectIPS")).toMatchObject([
    { ...about, type: "refund", amount: -300, by_hand: true, refund_id: refund.id, provider_reference: "T1" },
    { ...about, type: "fee", amount: -200, by_hand: false },
    { ...about, type: "charge", amount: 11_300, provider_reference, provider_time: world.clock.now().toISOString() },
  ]);
  expect(amount_received).toBe(11_000);
  expect((await list("type=charge")).map(({ payment_id }) => payment_id)).toEqual([other.id, payment.id]);
  expect(await list(`created_from=${after(world.clock.now(), 1).toISOString()}`)).toEqual([]);
});

test.each(["live", "test"])("the database refuses to change or delete a %s entry", async (mode) => {
  const shop = await world.shop(mode);
  const payment = await shop.paid();
  for (const statement of [
    sql`update ledger_entries set amount = 1 where payment_id = ${payment.id}`,
    sql`delete from ledger_entries where payment_id = ${payment.id}`,
    sql`delete from payments where id = ${payment.id}`,
    sql`truncate ledger_entries`,
    sql`truncate payments cascade`,
  ]) {
    await expect(run(statement)).rejects.toThrow("never changed or deleted");
  }
  expect(await shop.ledger(payment)).toEqual(["charge 11300"]);
});

test("a sandbox reset deletes that merchant's test entries, and its switch opens no others", async () => {
  const sandbox = await world.shop();
  const [live, stranger] = [await world.shop("live", sandbox.merchantId), await world.shop()];
  const payments = [await sandbox.paid(), await live.paid(), await stranger.paid()];
  await sandbox.ok("POST /sandbox/reset");
  expect((await sandbox.ok("GET /ledger_entries")).data).toEqual([]);
  for (const { id } of payments.slice(1)) {
    const deletion = world.app.db.transaction().execute(async (db) => {
      await sql`select set_config('bhuktani.sandbox_reset', ${sandbox.merchantId}, true)`.execute(db);
      await sql`delete from ledger_entries where payment_id = ${id}`.execute(db);
    });
    await expect(deletion).rejects.toThrow("never changed or deleted");
  }
});

test("an entry, its state and its event are written together or not at all", async () => {
  const shop = await world.shop("live");
  for (const table of ["ledger_entries", "events"]) {
    const payment = await shop.payment();
    const { location } = await actAtProvider(await shop.attempt(payment), "pay");
    await run(sql`alter table ${sql.table(table)} add constraint broken check (false) not valid`);
    await visit(location);
    await run(sql`alter table ${sql.table(table)} drop constraint broken`);
    const standing = async () => [
      (await shop.reload(payment)).status,
      await shop.ledger(payment),
      await shop.events(payment),
    ];
    expect(await standing()).toEqual(["pending", [], []]);
    await shop.passTime(MINUTE);
    expect(await standing()).toEqual(["succeeded", ["charge 11300"], ["payment.succeeded"]]);
  }
});

test("each movement counts on its own day, the overview and the export agree, and a day that is over stays", async () => {
  const shop = await world.shop("live");
  await shop.connect("khalti");
  const owner = await shop.member();
  const midnight = after(startOfKathmanduDay(kathmanduDay(world.clock.now())), 2 * DAY);
  const days = [after(midnight, -1), midnight].map(kathmanduDay);
  async function closeDay(day) {
    const params = Promise.resolve({ merchant: shop.merchantId, mode: "live" });
    const response = await owner.run(() =>
      exportLedger(new Request(`${world.url}/?from=${day}&to=${day}`), { params }),
    );
    const csv = await response.text();
    const rows = parse(csv, { bom: true, columns: true });
    const total = (type) =>
      rows.reduce((sum, row) => sum + (row.Type === type ? Math.abs(row["Amount (Rs)"] * 100) : 0), 0);
    const { volume, refunded_volume, fees, recovered_volume } = (
      await readOverview(await shop.tenant(), { from: day, to: day })
    ).now;
    expect([volume, refunded_volume, fees]).toEqual(["received", "refund", "fee"].map(total));
    return { csv, figures: [volume, refunded_volume, fees, recovered_volume] };
  }

  world.clock.set(after(midnight, -MINUTE));
  const refundedLater = await shop.paid({ amount: 100_000, reference: "order-7" }, "khalti");
  const { location: lateReturn } = await actAtProvider(await shop.attempt(await shop.payment({ amount: 7000 })), "pay");
  const paidLater = await shop.payment({ amount: 20_000 });
  const attempts = [await shop.attempt(paidLater), await shop.attempt(paidLater)];
  await shop.passTime(MINUTE - 1);
  const first = await closeDay(days[0]);
  expect(first.figures).toEqual([107_000, 0, 1000, 7000]);
  expect(first.csv).toContain('"order-7"');

  world.clock.set(midnight);
  await visit(lateReturn);
  for (const attempt of attempts) await visit((await actAtProvider(attempt, "pay")).location);
  await shop.ok("POST /refunds", { payment_id: refundedLater.id });
  expect((await closeDay(days[1])).figures).toEqual([40_000, 100_000, 0, 0]);
  expect(await closeDay(days[0])).toEqual(first);
});
