import { sql } from "kysely";
import { expect, test } from "vitest";
import { changePayment } from "@/server/money/payments/change";
import { inTransaction } from "@/server/platform/tenant";
import { loadContract } from "@/testing/openapi";
import { useWorld } from "@/testing/world";
import { encodeCursor } from "./cursor";

const world = useWorld();

/** `next()` answers the ids of the payments whose events are new. */
async function follower(shop, limit = 100) {
  let { cursor } = await shop.ok("GET /events/follow");
  return async function next() {
    const page = await shop.ok(`GET /events/follow?cursor=${cursor}&limit=${limit}`);
    cursor = page.cursor;
    return page.data.map((event) => event.data.id);
  };
}

async function cancel(shop) {
  return (await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`)).id;
}

/** Cancels a payment in a transaction that stays open until `commit()`. */
async function cancelSlowly(shop) {
  const { id } = await shop.payment();
  const [written, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const committed = inTransaction(await shop.tenant(), async (tx) => {
    await changePayment(tx, id, { type: "cancel" });
    written.resolve();
    await released.promise;
  });
  await Promise.race([written.promise, committed]);
  return { id, commit: () => Promise.all([released.resolve(), committed]) };
}

test("it starts from now, and gives each event once, oldest first", async () => {
  const shop = await world.shop();
  await cancel(shop);
  const next = await follower(shop);
  const ids = [await cancel(shop), await cancel(shop)];
  expect([await next(), await next()]).toEqual([ids, []]);
});

test("an event that commits after a later one is still given, and does not hold the later one up", async () => {
  const shop = await world.shop();
  const next = await follower(shop);
  const earlier = await cancelSlowly(shop);
  const later = await cancelSlowly(shop);
  await later.commit();
  const whileOpen = [await next(), await next()];
  await earlier.commit();
  expect([...whileOpen, await next(), await next()]).toEqual([[later.id], [], [earlier.id], []]);
});

test("an event that was in flight at the start, and commits between two pages, is given once", async () => {
  const shop = await world.shop();
  const slow = await cancelSlowly(shop);
  const next = await follower(shop, 2);
  const [a, b, c] = [await cancel(shop), await cancel(shop), await cancel(shop)];
  const first = await next();
  await slow.commit();
  expect([first, await next(), await next(), await next()]).toEqual([[a, b], [c], [slow.id], []]);
});

test("a cursor can be sent again after a lost answer, and shows nothing to a stranger or the other mode", async () => {
  const shop = await world.shop();
  const route = `GET /events/follow?cursor=${(await shop.ok("GET /events/follow")).cursor}`;
  await cancel(shop);
  const answer = await shop.api(route);
  expect((await loadContract(world.url)).answer("GET /events/follow", answer)).toEqual([]);
  expect(answer.body.data).toHaveLength(1);
  expect((await shop.ok(route)).data).toEqual(answer.body.data);
  for (const other of [await world.shop(), await world.shop("live", shop.merchantId)]) {
    expect((await other.ok(route)).data).toEqual([]);
  }
});

test("an event restored from another server is not news when this server reaches its transaction id", async () => {
  const shop = await world.shop();
  const old = await cancel(shop);
  const { db } = world.app;
  await sql`update events set xact_id = (pg_current_xact_id()::text::bigint + 500)::text::xid8 where payment_id = ${old}`.execute(
    db,
  );
  const next = await follower(shop);
  await sql`do $$ begin for i in 1..500 loop perform pg_current_xact_id(); commit; end loop; end $$`.execute(db);
  const fresh = await cancel(shop);
  expect(await next()).toEqual([fresh]);
});

test.each([
  ["is not one", "nonsense"],
  ["holds an impossible snapshot", encodeCursor({ floor: 0, seen: "9:3:" })],
  ["comes from another server's future", encodeCursor({ floor: 0, seen: "999999999999:999999999999:" })],
])("a cursor that %s is refused by name", async (_, cursor) => {
  const { status, body } = await (await world.shop()).api(`GET /events/follow?cursor=${cursor}`);
  expect([status, body.error.param]).toEqual([400, "cursor"]);
});
