import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { checkAccountAction, saveAccountAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { after, DAY, MINUTE } from "@/lib/dates";
import { listRecipients } from "@/server/notices/alerts/recipients";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { removeAccount } from "@/server/notices/messages/accounts";
import { listPauses } from "@/server/notices/messages/pauses";
import { readAttention } from "@/server/reports/overview/attention";
import { readChannelHealth } from "@/server/runtime/admin/channels";
import { ACCOUNTS, json, shopAt, TOKEN, telegramSays } from "@/testing/channels";
import { logOf, subjectsOf } from "@/testing/messages";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

const sparrowSays = (response_code, more) => json({ response_code, response: `No, ${TOKEN}`, ...more }, 403);
const aakashSays = (message) => json({ error: true, message, data: [] });

describe("a gateway", () => {
  test.each([
    ["sparrow", "9812345678"],
    ["aakash", "9812345678"],
    ["telegram", "4242"],
  ])("%s takes an alert", async (name, to) => {
    const shop = await shopAt(world, name);
    await shop.pay();
    const [message] = await shop.log();
    expect(message).toMatchObject({ status: "accepted", sms_parts: name === "telegram" ? null : 1 });
    expect(shop.sent()).toEqual([{ token: TOKEN, to, text: message.text }]);
    expect(message.text).toContain("Rs 113.00 received through eSewa.");
  });

  test.each([
    ...[1001, 1002, 1003, 1004, 1005, 1006, 1008].map((code) => ["sparrow", code, sparrowSays(code), "refused"]),
    ...[1012, 1013].map((code) => ["sparrow", code, sparrowSays(code), "no_credit"]),
    ["aakash", "a bad token", aakashSays("The provided Auth Token is not valid."), "refused"],
    ["aakash", "no token", aakashSays("The auth token field is required."), "refused"],
    ["aakash", "no balance", aakashSays("Not enough balance."), "no_credit"],
    ["telegram", 401, telegramSays(401, "Unauthorized"), "refused"],
  ])("%s pauses on %s, says so once by email, and loses nothing", async (name, _, answer, reason) => {
    const shop = await shopAt(world, name);
    shop.gateway.interfere = answer;
    await shop.pay(MINUTE);
    await shop.pay(MINUTE);
    expect(shop.calls()).toBe(1);
    expect(await listPauses(await shop.tenant())).toMatchObject([{ reason }]);
    expect(subjectsOf(shop.inbox()).filter((subject) => /^Needs attention: \w+ is paused/.test(subject))).toHaveLength(
      1,
    );
    expect(JSON.stringify([await logOf(shop), shop.inbox(), world.logs])).not.toContain("s3cr3t");

    shop.gateway.interfere = null;
    await shop.passTime(15 * MINUTE);
    expect(shop.sent()).toHaveLength(2);
    expect(await listPauses(await shop.tenant())).toEqual([]);
    expect(shop.inbox().at(-1).subject).toMatch(/^\w+ is no longer paused\.$/);
  });

  test("removing a paused account ends its pause, and does not say that it works again", async () => {
    const shop = await shopAt(world, "sparrow");
    shop.gateway.interfere = sparrowSays(1002);
    await shop.pay(MINUTE);
    expect(await listPauses(await shop.tenant())).toHaveLength(1);
    await removeAccount(await shop.tenant(), "sms");
    await shop.passTime(15 * MINUTE);
    expect(await listPauses(await shop.tenant())).toEqual([]);
    expect(JSON.stringify(shop.inbox())).not.toContain("no longer paused");
  });

  test("a pause shows on Home and to admins, names the IP address to allow, and ends with new credentials", async () => {
    const shop = await shopAt(world, "sparrow");
    shop.gateway.interfere = sparrowSays(1001, { requested_ip: "203.0.113.9" });
    await shop.pay(MINUTE);
    expect(shop.inbox().at(-1).text).toContain("allow the IP address 203.0.113.9");
    expect(await readAttention(await shop.tenant())).toMatchObject([{ page: "/alerts" }]);
    expect((await readChannelHealth(world)).find(({ id }) => id === "sms")).toMatchObject({ paused: 1, queued: 1 });

    const before = world.gateways.aakash.sent.length;
    await setChannel(await shop.tenant(), "aakash", { auth_token: "new" });
    await shop.passTime();
    expect(world.gateways.aakash.sent.slice(before)).toMatchObject([{ token: "new", to: "9812345678" }]);
  });

  test("what a pause holds for three days is given up", async () => {
    const shop = await shopAt(world, "aakash");
    shop.gateway.interfere = aakashSays("Not enough balance.");
    await shop.pay();
    world.clock.set(after(world.clock.now(), 3 * DAY + MINUTE));
    await shop.passTime();
    expect(await shop.log()).toMatchObject([{ status: "failed", error: expect.stringContaining("within three days") }]);
  });

  test.each([
    ["sparrow", 1007, sparrowSays(1007)],
    ["sparrow", 1011, sparrowSays(1011)],
    ["aakash", "an invalid number", json({ error: false, data: { valid: [], invalid: [{ mobile: "9812345678" }] } })],
    ["telegram", 403, telegramSays(403, "Forbidden: bot was blocked by the user")],
    ["telegram", 400, telegramSays(400, "Bad Request: chat not found")],
  ])("%s marks the address on %s, tries it no more, and says so by email", async (name, _, answer) => {
    const shop = await shopAt(world, name);
    shop.gateway.interfere = answer;
    await shop.pay(MINUTE);
    await shop.pay(MINUTE);
    expect([shop.calls(), await shop.log()]).toMatchObject([1, [{ status: "failed" }, { status: "failed" }]]);
    expect(subjectsOf(shop.inbox())).toContainEqual(expect.stringContaining("An alert did not reach"));
  });

  test.each([
    ["sparrow", 1000, sparrowSays(1000), "(1000)"],
    ["sparrow", 1010, sparrowSays(1010), "(1010)"],
    ["aakash", "no number", aakashSays("The to field is required."), "The to field is required."],
    ["aakash", "no text", aakashSays("The text field is required."), "The text field is required."],
    ["aakash", "new words", aakashSays("Closed for Dashain."), "Closed for Dashain."],
    ["telegram", "bad markup", telegramSays(400, "Bad Request: can't parse entities"), "parse entities"],
  ])("%s fails one message for good on %s", async (name, _, answer, error) => {
    const shop = await shopAt(world, name);
    shop.gateway.interfere = answer;
    await shop.pay(10 * MINUTE);
    expect([shop.calls(), await shop.log()]).toMatchObject([
      1,
      [{ status: "failed", error: expect.stringContaining(error) }],
    ]);
    expect(await listPauses(await shop.tenant())).toEqual([]);
  });

  test.each(["sparrow", "aakash", "telegram"])(
    "%s is saved from the dashboard, checked, and never shown again",
    async (gateway) => {
      const shop = await world.shop("live");
      const { act } = await shop.member("admin");
      const { to: _, chat_id: __, ...credentials } = ACCOUNTS[gateway];
      const channel = gateway === "telegram" ? gateway : "sms";
      const refused = await act(saveAccountAction, { gateway, ...credentials, your_password: "wrong" });
      expect(refused.complaints).toHaveProperty("your_password");
      await act(saveAccountAction, { gateway, ...credentials, to: "9800000001", your_password: PASSWORD });
      expect(await listRecipients(await shop.tenant())).toEqual([]);
      expect((await act(checkAccountAction, { channel })).notice).toMatch(/Credit left: 420|@shop_bot/);
      const { rows } =
        await sql`select * from private.channel_secrets join channel_accounts using (id) join audit_entries using (merchant_id)`.execute(
          world.app.db,
        );
      expect(JSON.stringify([refused, rows])).not.toContain("s3cr3t");

      const [field] = Object.keys(credentials);
      const [wrong, refusal] = [{ ...credentials, [field]: "1:bad" }, /Invalid Token|not valid|Unauthorized/];
      expect((await act(saveAccountAction, { gateway, ...wrong, your_password: PASSWORD })).error).toMatch(refusal);
      expect(await act(checkAccountAction, { channel })).toHaveProperty("notice");
      await setChannel(await shop.tenant(), gateway, wrong);
      expect((await act(checkAccountAction, { channel })).error).toMatch(refusal);
      expect(await listPauses(await shop.tenant())).toMatchObject([{ channel, reason: "refused" }]);
    },
  );

  test.each([
    ["sparrow", { token: "t", from: "x", to: "01-4412345" }, "must be a Nepali mobile number"],
    ["aakash", { auth_token: "t", to: "12345" }, "must be a Nepali mobile number"],
    ["aakash", { auth_token: "t", to: "+919812345678" }, "must be a Nepali mobile number"],
    ["aakash", { token: "t" }, "token is not a known field"],
    ["telegram", { bot_token: "1:a/../b", chat_id: 1 }, "bot_token must be the token"],
    ["email", {}, "to is required"],
    ["email", { to: "nobody" }, /^to must be/],
    ["aakash", { auth_token: "t", to: 12345 }, /^to must be/],
    ["email", { to: "sita@example.com, nobody" }, /^to\.1 must be/],
    ["email", { to: ["nobody"] }, /^to\.0 must be/],
  ])("%s refuses %j", async (name, input, message) => {
    const tenant = await (await world.shop()).tenant();
    await expect(async () => setChannel(tenant, name, input)).rejects.toThrow(message);
  });
});
