import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { pollTask } from "@/server/money/payments/poll";
import { actAtProvider } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { startRunner } from "./runner";
import { sweep } from "./sweep";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "1000" });

test("a sweep reaches one provider's lost job behind another's long backlog", async () => {
  const shop = await world.shop("live");
  const [noisy, quiet] = [await shop.attempt(await shop.payment()), await shop.attempt(await shop.payment())];
  const { db } = world.app;
  await sql`
    insert into attempts (id, payment_id, merchant_id, mode, provider, environment, account, amount, created_at, next_poll_at)
    select 'backlog' || n, payment_id, merchant_id, mode, 'khalti', environment, account, amount, created_at, created_at
    from attempts, generate_series(1, 5100) n where id = ${noisy.id}`.execute(db);
  await sql`delete from pgboss.job`.execute(db);
  world.clock.set(after(world.clock.now(), MINUTE));

  await sweep(world.app, pollTask);
  const { rows } = await sql`select data->>'id' as id from pgboss.job`.execute(db);
  await sql`delete from pgboss.job`.execute(db);
  await sql`delete from payments`.execute(db);
  expect(rows.some(({ id }) => id === quiet.id)).toBe(true);
  expect(rows.length).toBe(5000);
});

test("a provider that hangs gets four calls at once, and delays no other provider's polls", async () => {
  const shop = await world.shop("live");
  await shop.connect("fonepay");
  const receiver = await shop.listen();
  // More than a worker has slots, and all ahead of the other provider's.
  const stuck = pollTask.concurrency.total + 6;
  for (let count = 0; count < stuck; count++) await shop.attempt(await shop.payment());
  world.clock.set(after(world.clock.now(), 1000));
  const payment = await shop.payment();
  await actAtProvider(await shop.attempt(payment, "fonepay"), "pay_no_return");
  await sql`update pgboss.job set start_after = now()`.execute(world.app.db);
  world.clock.set(after(world.clock.now(), MINUTE));

  const [released, filled] = [Promise.withResolvers(), Promise.withResolvers()];
  let calls = 0;
  world.providers.esewa.interfere = (_, answer) => {
    if (++calls === 4) filled.resolve();
    return released.promise.then(answer);
  };
  // So that no slot is freed by a timeout, however slow the machine.
  world.app.timeouts.provider = 10 * MINUTE;
  await world.startWorker();
  try {
    expect((await receiver.waitFor()).event).toMatchObject({ type: "payment.succeeded", data: { id: payment.id } });
    await filled.promise;
    expect(calls).toBe(4);
  } finally {
    released.resolve();
  }
});

/** Runs jobs that hang until `count` have started, and answers their lanes in that order. */
async function startHanging(jobs, concurrency, count) {
  const boss = {
    async fetch(_, { ignoreGroups, minPriority = 0 }) {
      const place = jobs.findIndex(
        ({ groupId, priority = 0 }) => priority >= minPriority && !ignoreGroups.includes(groupId),
      );
      return place < 0 ? [] : jobs.splice(place, 1);
    },
    complete: async () => {},
    cancel: async () => {},
  };
  const [released, reached, started] = [Promise.withResolvers(), Promise.withResolvers(), []];
  const run = (_, lane) => {
    if (started.push(lane) === count) reached.resolve();
    return released.promise;
  };
  const runner = startRunner(world.app, boss, { queue: "hang", run, concurrency });
  await reached.promise;
  const stopped = runner.stop();
  released.resolve();
  await stopped;
  return started;
}

test("lanes that hang leave the spare places to lanes that have nothing running", async () => {
  const { merchantId } = await world.shop("live");
  const lanes = ["a", "a", "a", "b", "b", "b", "quiet"];
  const jobs = lanes.map((lane, id) => ({ id, groupId: `${lane} m`, data: { id: lane, merchantId, mode: "live" } }));
  const started = await startHanging(jobs, { total: 4, perLane: 3, spare: 2 }, 4);
  expect(started.sort()).toEqual(["a", "a", "b", "quiet"]);
});

test("behind many full lanes, jobs with and without a priority are both still taken", async () => {
  const { merchantId } = await world.shop("live");
  const jobOf = (lane, priority = 0) => ({
    groupId: `${lane} m`,
    priority,
    data: { id: lane, merchantId, mode: "live" },
  });
  const full = Array.from({ length: 30 }, (_, lane) => [jobOf(`full${lane}`), jobOf(`full${lane}`)]).flat();
  const jobs = [...full, jobOf("plain"), jobOf("urgent", 1)];
  const started = await startHanging(jobs, { total: 40, perLane: 1 }, 32);
  expect(started.filter((lane) => !lane.startsWith("full")).sort()).toEqual(["plain", "urgent"]);
});
