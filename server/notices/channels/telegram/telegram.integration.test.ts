import { expect, test } from "vitest";
import { addChatAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { MINUTE, SECOND } from "@/lib/dates";
import { listRecipients } from "@/server/notices/alerts/recipients";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { telegramLink } from "@/server/notices/alerts/subscribe";
import { listLog } from "@/server/notices/messages/queries";
import { shopAt, TOKEN, telegramSays } from "@/testing/channels";
import { logOf } from "@/testing/messages";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

test("waits as long as it is asked to", async () => {
  const shop = await shopAt(world, "telegram");
  shop.gateway.interfere = telegramSays(429, "Too Many Requests", { retry_after: 40 });
  await shop.pay(39 * SECOND);
  shop.gateway.interfere = null;
  expect(shop.calls()).toBe(1);
  await shop.passTime(SECOND);
  expect(shop.sent()).toHaveLength(1);
});

test("says that a second copy may be one", async () => {
  const shop = await shopAt(world, "telegram");
  shop.gateway.interfere = (answer, hangUp) => (shop.calls() === 1 ? answer().finally(hangUp) : answer());
  await shop.pay(MINUTE);
  expect(shop.sent().map(({ text }) => text.startsWith("You may have had this already"))).toEqual([false, true]);
});

test("follows a group to its new id", async () => {
  const shop = await shopAt(world, "telegram");
  const moved = telegramSays(400, "Bad Request: group chat was upgraded", { migrate_to_chat_id: -1001234567890 });
  shop.gateway.interfere = (answer) => (shop.calls() === 1 ? moved() : answer());
  await shop.pay(MINUTE);
  await shop.pay();
  expect([shop.calls(), shop.sent()]).toMatchObject([3, [{ to: "-1001234567890" }, { to: "-1001234567890" }]]);
});

test("pairs a member's own chat, among many, and explains a bot that has a webhook", async () => {
  const shop = await world.shop("live");
  await setChannel(await shop.tenant(), "telegram", { bot_token: TOKEN });
  const { act, userId } = await shop.member("viewer");
  const link = new URL(
    await telegramLink({ tenant: await shop.tenant(), merchantId: shop.merchantId, user: { id: userId } }),
  );
  expect(link.href).toMatch(/^https:\/\/t\.me\/shop_bot\?start=[\w-]{32}$/);
  world.gateways.updates.push(...Array(120).fill({ message: { text: "/start guess", chat: { id: 1 } } }), {
    poll: {},
  });
  expect((await act(addChatAction)).error).toContain("has not heard from you");

  world.gateways.updates.push({
    message: { text: `/start ${link.searchParams.get("start")}`, chat: { id: 77, first_name: "सीता" } },
  });
  await act(addChatAction);
  expect(await listRecipients(await shop.tenant())).toMatchObject([{ address: "77", label: "सीता", userId }]);
  await shop.paid();
  await shop.passTime();
  expect(await logOf(shop, "channel=telegram")).toMatchObject([{ to: "77" }]);
  expect((await listLog(await shop.tenant(), { limit: 10, channel: "telegram" })).data).toMatchObject([{ to: "सीता" }]);
  world.gateways.telegram.interfere = telegramSays(
    409,
    "Conflict: can't use getUpdates method while webhook is active",
  );
  expect((await act(addChatAction)).error).toContain("webhook is active");
});
