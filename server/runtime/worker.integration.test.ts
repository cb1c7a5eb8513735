import { sql } from "kysely";
import { expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { checkHealth } from "@/server/platform/http/health";
import { actAtProvider } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

test("an attempt is stored with its first poll queued", async () => {
  const shop = await world.shop();
  const { id } = await shop.attempt(await shop.payment());
  const { rows } = await sql`
    select name, start_after - created_on between interval '15 s' and interval '29 s' as is_first_poll
    from pgboss.job where data->>'id' = ${id}`.execute(world.app.db);
  expect(rows).toEqual([{ name: "attempt-poll", is_first_poll: true }]);
});

test("a worker takes up what fell due while none ran, even if the jobs were lost", async () => {
  const shop = await world.shop("live");
  const receiver = await shop.listen();
  await actAtProvider(await shop.attempt(await shop.payment()), "pay_no_return");
  await shop.payment({ expires_in: 30 });
  await sql`delete from pgboss.job`.execute(world.app.db);
  world.clock.set(after(world.clock.now(), MINUTE));
  expect(await checkHealth(world.app)).toEqual({ database: true, auth: true, worker: false });

  await world.startWorker();
  await receiver.waitFor(() => receiver.posts.length === 2);
  expect(receiver.types().sort()).toEqual(["payment.expired", "payment.succeeded"]);
  expect(await checkHealth(world.app)).toEqual({ database: true, auth: true, worker: true });
});

test("a hanging endpoint holds up neither its merchant's other endpoint nor another merchant's", async () => {
  await (await world.anotherProcess()).work();
  const [noisy, quiet] = [await world.shop(), await world.shop()];
  const [hanging, healthy] = [await noisy.listen(), await quiet.listen()];
  const sibling = await noisy.listen();
  const held = [];
  hanging.respond = (response) => held.push(response);
  for (let count = 0; count < 40; count++) await noisy.ok(`POST /payments/${(await noisy.payment()).id}/cancel`);

  await quiet.paid();
  await healthy.waitFor();
  await sibling.waitFor(() => sibling.posts.length === 40);
  // Four slots in each of at most two processes.
  expect(held.length).toBeLessThanOrEqual(8);
  hanging.respond = (response) => response.end();
  for (const response of held) response.end();
  await hanging.waitFor(() => hanging.posts.length === 40);
  expect(new Set(hanging.posts.map(({ event }) => event.id)).size).toBe(40);
});
