import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, DAY, MINUTE } from "@/lib/dates";
import { TASKS } from "@/server/runtime/tasks";
import { actAtProvider } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { prune } from "./prune";

const world = useWorld();
const rowsOf = async (statement) => (await statement.execute(world.app.db)).rows;
const countOf = async (table) => (await rowsOf(sql`select count(*) from ${sql.table(table)}`))[0].count;

async function pruneAfter(days) {
  world.clock.set(after(world.clock.now(), days * DAY));
  await prune(world.app);
}

test("a backlog of keys larger than a batch goes in one run, and a key that is still good stays", async () => {
  const shop = await world.shop("live");
  const create = () => shop.api("POST /payments", { amount: 500 }, { "idempotency-key": "order-1" });
  const first = await create();
  await rowsOf(sql`
    insert into private.idempotency_keys
    select 'old' || n, merchant_id, mode, request_hash, sealed, leased_until, expires_at - interval '2 days'
    from private.idempotency_keys, generate_series(1, 5001) n`);
  await pruneAfter(0);
  expect([await countOf("private.idempotency_keys"), (await create()).body.id]).toEqual([1, first.body.id]);
});

test("after 90 days routine logs go, while money, evidence and open questions stay", async () => {
  const [shop, sandbox] = [await world.shop("live"), await world.shop()];
  await shop.listen();
  const [paid, open] = [await shop.attempt(await shop.payment()), await shop.attempt(await shop.payment())];
  const { page } = await actAtProvider(paid, "none");
  await actAtProvider(open, "none");
  await shop.passTime(MINUTE);
  await actAtProvider({ next_action: { type: "redirect", url: page } }, "pay_no_return");
  await shop.passTime(MINUTE);
  await sandbox.paid({}, "connectips");

  const facts = () =>
    Promise.all(
      ["payments", "attempts", "ledger_entries", "events", "webhook_deliveries", "audit_entries"].map(countOf),
    );
  const logOf = async ({ id }) =>
    (await rowsOf(sql`select outcome from attempt_logs where attempt_id = ${id} order by seq`)).map(
      (row) => row.outcome,
    );
  const logs = async () => ({
    paid: await logOf(paid),
    open: await logOf(open),
    tries: await countOf("webhook_tries"),
    simulator: (
      await rowsOf(sql`select split_part(key, ':', 1) as kind from private.simulator_records order by 1`)
    ).map(({ kind }) => kind),
  });
  const [factsBefore, before] = [await facts(), await logs()];
  expect(before).toMatchObject({ paid: ["live", "pending", "pending", "pending", "paid"], tries: 1 });
  expect([before.open.length, before.simulator.length]).toEqual([6, 2]);

  await pruneAfter(89);
  expect(await logs()).toEqual(before);
  await pruneAfter(2);
  expect(await logs()).toEqual({ paid: ["live", "paid"], open: before.open, tries: 0, simulator: ["account"] });
  expect(await facts()).toEqual(factsBefore);
});

test("every queue has pg-boss delete a finished job within the hour", async () => {
  const queues = await rowsOf(sql`select name from pgboss.queue where deletion_seconds between 1 and 3600`);
  expect(queues.map(({ name }) => name)).toEqual(expect.arrayContaining(TASKS.map(({ queue }) => queue)));
});
