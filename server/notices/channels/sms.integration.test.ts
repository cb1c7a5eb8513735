import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "@/lib/dates";
import { sendMessage } from "@/server/notices/messages/send";
import { elsewhere, json, never, queuedReceipt, shopAt } from "@/testing/channels";
import { listen } from "@/testing/servers";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

describe.each(["sparrow", "aakash"])("an SMS by %s", (name) => {
  test.each([
    ["no answer comes", never],
    ["the line is cut", (answer, hangUp) => answer().finally(hangUp)],
    ["a proxy answers", () => new Response("<h1>Bad gateway</h1>", { status: 502 })],
    ["the answer names no number", json({ error: false, data: { valid: [] } })],
  ])("is unknown, and never sent again, when %s", async (_, interfere) => {
    const shop = await shopAt(world, name);
    shop.gateway.interfere = interfere;
    if (interfere === never) world.app.timeouts.message = 500;
    await shop.pay(10 * MINUTE);
    expect(await shop.log()).toMatchObject([{ status: "unknown", tries: 1 }]);
    expect(shop.inbox().at(-1).subject).toContain("An alert may not have reached");
  });

  test("is tried again when it certainly did not leave", async () => {
    const shop = await shopAt(world, name);
    const id = await queuedReceipt(shop, { phone: "9800000002" });
    const closed = await listen(() => {});
    await closed.close();
    await sendMessage(await elsewhere(shop, { [`BHUKTANI_${name.toUpperCase()}_URL`]: closed.url }), id);
    expect(await shop.ok(`GET /messages/${id}`)).toMatchObject({
      status: "queued",
      error: "The connection was refused.",
    });
    await shop.passTime(5 * SECOND);
    expect(shop.sent().filter(({ to }) => to === "9800000002")).toHaveLength(1);
  });
});
