import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { ACCOUNTS, queuedReceipt, shopAt } from "@/testing/channels";
import { mailsTo } from "@/testing/messages";
import { useWorld } from "@/testing/world";
import { sendMessage } from "./send";

const world = useWorld({}, { hasMail: true });

describe("a crash between sending and recording", () => {
  /** Sends on a process whose database has gone by the time that the answer comes. */
  async function crashAfterSending(shop, id) {
    const tenant = await shop.tenant();
    const db = new Proxy(tenant.db, {
      get: (target, name) =>
        name === "transaction" ? () => expect.fail("crashed") : (target[name]?.bind?.(target) ?? target[name]),
    });
    await expect(sendMessage({ ...tenant, db }, id)).rejects.toThrow("crashed");
    world.clock.set(after(world.clock.now(), MINUTE));
    await shop.passTime(MINUTE);
    return shop.ok(`GET /messages/${id}`);
  }

  test("leaves an SMS unknown, and sent once", async () => {
    const shop = await shopAt(world, "sparrow");
    expect(await crashAfterSending(shop, await queuedReceipt(shop, { phone: "9800000003" }))).toMatchObject({
      status: "unknown",
    });
    expect(shop.sent().filter(({ to }) => to === "9800000003")).toHaveLength(1);
  });

  test("sends an email again, with the same Message-ID", async () => {
    const shop = await world.shop("live");
    const id = await queuedReceipt(shop, { email: "twice@example.com" });
    expect(await crashAfterSending(shop, id)).toMatchObject({ status: "accepted" });
    expect(mailsTo(world, "twice@example.com").map(({ messageId }) => messageId)).toEqual([
      `<${id}@example.com>`,
      `<${id}@example.com>`,
    ]);
  });
});

// Last, because its worker goes on running.
test("a channel that hangs delays no webhook, no other channel and no other merchant", async () => {
  await sql`delete from messages`.execute(world.app.db);
  const [slow, other] = [await shopAt(world, "sparrow"), await shopAt(world, "sparrow")];
  await setChannel(await other.tenant(), "aakash", ACCOUNTS.aakash);
  const receiver = await slow.listen();
  const [release, hanging, through] = [Promise.withResolvers(), Promise.withResolvers(), Promise.withResolvers()];
  slow.gateway.interfere = (answer) => {
    hanging.resolve();
    return release.promise.then(answer);
  };
  world.gateways.aakash.interfere = (answer) => answer().finally(through.resolve);
  await world.startWorker();
  for (let count = 0; count < 4; count++) await slow.paid({ send_receipt: true, customer: { phone: "9800000004" } });
  await hanging.promise;

  await other.paid();
  await Promise.all([
    through.promise,
    receiver.waitFor(() => receiver.posts.length === 4),
    world.mail.waitFor(({ envelopeTo }) => envelopeTo.includes(slow.address)),
  ]);
  expect(slow.sent()).toEqual([]);
  release.resolve();
});
