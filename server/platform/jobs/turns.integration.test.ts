import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { readFailingJobs } from "@/server/runtime/admin/system";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { runJob } from "./run-job";
import { sweep } from "./sweep";

const world = useWorld({ BHUKTANI_RATE_LIMIT_LIVE: "1000" });
const query = async (statement) => (await statement.execute(world.app.db)).rows;

test("a job that always throws is tried less and less often, and admins see it until it works", async () => {
  const { merchantId } = await world.shop("live");
  const queued = [];
  const app = { ...world.app, queue: { wake: async (_tenant, _queue, rows) => queued.push(...rows) } };
  const boss = { complete: async () => {}, fail: async () => {} };
  let isBroken = true;
  const task = {
    queue: "attempt-poll",
    waiting: sql`select 'stuck' as id, ${merchantId} as merchant_id, 'live' as mode, '2020-01-01'::timestamptz as due_at, 'one' as lane`,
    run: async () => expect(isBroken, "the row is damaged").toBe(false),
  };
  const start = world.clock.now();
  const tries = [];
  async function sweepAfter(ms) {
    world.clock.set(after(world.clock.now(), ms));
    await sweep(app, task);
    for (const { id, has_failed } of queued.splice(0)) {
      tries.push((world.clock.now() - start) / SECOND);
      await runJob(app, boss, task, { id: "job", data: { id, merchantId, mode: "live", hasFailed: has_failed } });
    }
  }

  for (let sweeps = 0; sweeps < 16; sweeps++) await sweepAfter(10 * SECOND);
  expect(tries).toEqual([10, 20, 40, 80, 160]);
  expect(await readFailingJobs({ app })).toMatchObject([
    { id: "stuck", failures: 5, error: expect.stringContaining("damaged") },
  ]);
  isBroken = false;
  await sweepAfter(HOUR);
  expect([tries.length, await query(sql`select from private.job_failures`)]).toEqual([6, []]);
});

test("merchants take turns at a slow provider, and each one's claimed and young attempts go first", async () => {
  const [noisy, quiet] = [await world.shop("live"), await world.shop("live")];
  const start = async (shop) => shop.attempt(await shop.payment({ expires_in: 86_400 }));
  for (let count = 0; count < 40; count++) await start(noisy);
  await noisy.passTime(20 * MINUTE);
  const [young, claimed, other] = [await start(noisy), await start(noisy), await start(quiet)];
  const { location } = await actAtProvider(claimed, "pay");
  world.providers.esewa.interfere = () => new Response("down", { status: 503 });
  await visit(location);
  await query(sql`delete from pgboss.job`);
  world.clock.set(after(world.clock.now(), HOUR));
  await sweep(world.app, world.app.tasks[0]);
  // The noisy merchant's jobs are all the older ones, and the other's has no priority to help it.
  await query(
    sql`update pgboss.job set created_on = now() + interval '1 second', priority = -9 where data->>'id' = ${other.id}`,
  );

  const asked = [];
  const [lineFormed, allAsked] = [Promise.withResolvers(), Promise.withResolvers()];
  world.providers.esewa.interfere = async (request, answer) => {
    if (asked.push(new URL(request.url).searchParams.get("transaction_uuid")) === 43) allAsked.resolve();
    await lineFormed.promise;
    return answer();
  };
  world.app.timeouts.provider = 10 * MINUTE;
  await world.startWorker();
  // Four are with the provider, and one of each merchant's is next in line.
  while ((await query(sql`select from pgboss.job where state = 'active'`)).length < 6);
  lineFormed.resolve();
  await allAsked.promise;
  expect(asked.slice(0, 4)).toEqual(expect.arrayContaining([claimed.id, young.id]));
  expect(asked.indexOf(other.id)).toBeLessThan(12);
});
