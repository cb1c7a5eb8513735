import { createPublicKey } from "node:crypto";
import { jwtVerify } from "jose";
import { sql } from "kysely";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  addChatAction,
  addDeviceAction,
  checkAccountAction,
  saveAccountAction,
  testRecipientAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { listRecipients } from "@/server/notices/alerts/recipients";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { telegramLink } from "@/server/notices/alerts/subscribe";
import { listPauses } from "@/server/notices/messages/pauses";
import { listLog } from "@/server/notices/messages/queries";
import { sendMessage } from "@/server/notices/messages/send";
import { resealAll } from "@/server/platform/crypto/rotate";
import { withClient } from "@/server/platform/db/client";
import { newMasterKey } from "@/server/platform/embedded/secrets";
import { runDue } from "@/server/platform/jobs/run-due";
import { loadTenant } from "@/server/platform/tenant";
import { readAttention } from "@/server/reports/overview/attention";
import { readChannelHealth } from "@/server/runtime/admin/channels";
import { mail as mailCheck } from "@/server/runtime/doctor/messages";
import { readSettings } from "@/server/runtime/settings";
import { logOf, mailsTo, shopWithEmail, subjectsOf } from "@/testing/messages";
import { listen } from "@/testing/servers";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { pushPublicKey } from "./push/keys";

const world = useWorld({}, { hasMail: true });
const TOKEN = "123456:s3cr3t-token";
const ACCOUNTS = {
  sparrow: { token: TOKEN, from: "TheShop", to: "9812345678" },
  aakash: { auth_token: TOKEN, to: ["+977 981-2345678"] },
  telegram: { bot_token: TOKEN, chat_id: 4242 },
};
const never = () => new Promise(() => {});
const json =
  (body, status = 200) =>
  () =>
    Response.json(body, { status });

/** A shop that hears by one gateway, and by email. */
async function shopAt(name) {
  const shop = await shopWithEmail(world);
  await setChannel(await shop.tenant(), name, ACCOUNTS[name]);
  const gateway = world.gateways[name];
  const [requests, sent] = [gateway.requests, gateway.sent.length];
  return Object.assign(shop, {
    gateway,
    calls: () => gateway.requests - requests,
    sent: () => gateway.sent.slice(sent),
    log: () => logOf(shop, `channel=${name === "telegram" ? name : "sms"}`),
    async pay(wait = 0) {
      await shop.paid();
      await shop.passTime(wait);
    },
  });
}

/** The same merchant, on a process with other settings. */
async function elsewhere(shop, env) {
  return loadTenant((await world.anotherProcess(env)).app, shop);
}

/** A receipt that no process has yet tried. */
async function queuedReceipt(shop, customer) {
  const { id } = await shop.paid({ send_receipt: true, customer });
  return (await logOf(shop, `payment_id=${id}`))[0].id;
}

const sparrowSays = (response_code, more) => json({ response_code, response: `No, ${TOKEN}`, ...more }, 403);
const aakashSays = (message) => json({ error: true, message, data: [] });
const telegramSays = (error_code, description, parameters) =>
  json({ ok: false, error_code, description, parameters }, error_code);

describe("a gateway", () => {
  test.each([
    ["sparrow", "9812345678"],
    ["aakash", "9812345678"],
    ["telegram", "4242"],
  ])("%s takes an alert", async (name, to) => {
    const shop = await shopAt(name);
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
    const shop = await shopAt(name);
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

  test("a pause shows on Home and to admins, names the IP address to allow, and ends with new credentials", async () => {
    const shop = await shopAt("sparrow");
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
    const shop = await shopAt("aakash");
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
    const shop = await shopAt(name);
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
    const shop = await shopAt(name);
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

describe.each(["sparrow", "aakash"])("an SMS by %s", (name) => {
  test.each([
    ["no answer comes", never],
    ["the line is cut", (answer, hangUp) => answer().finally(hangUp)],
    ["a proxy answers", () => new Response("<h1>Bad gateway</h1>", { status: 502 })],
    ["the answer names no number", json({ error: false, data: { valid: [] } })],
  ])("is unknown, and never sent again, when %s", async (_, interfere) => {
    const shop = await shopAt(name);
    shop.gateway.interfere = interfere;
    if (interfere === never) world.app.timeouts.message = 500;
    await shop.pay(10 * MINUTE);
    expect(await shop.log()).toMatchObject([{ status: "unknown", tries: 1 }]);
    expect(shop.inbox().at(-1).subject).toContain("An alert may not have reached");
  });

  test("is tried again when it certainly did not leave", async () => {
    const shop = await shopAt(name);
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
    const shop = await shopAt("sparrow");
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

describe("Telegram", () => {
  test("waits as long as it is asked to", async () => {
    const shop = await shopAt("telegram");
    shop.gateway.interfere = telegramSays(429, "Too Many Requests", { retry_after: 40 });
    await shop.pay(39 * SECOND);
    shop.gateway.interfere = null;
    expect(shop.calls()).toBe(1);
    await shop.passTime(SECOND);
    expect(shop.sent()).toHaveLength(1);
  });

  test("says that a second copy may be one", async () => {
    const shop = await shopAt("telegram");
    shop.gateway.interfere = (answer, hangUp) => (shop.calls() === 1 ? answer().finally(hangUp) : answer());
    await shop.pay(MINUTE);
    expect(shop.sent().map(({ text }) => text.startsWith("You may have had this already"))).toEqual([false, true]);
  });

  test("follows a group to its new id", async () => {
    const shop = await shopAt("telegram");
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
    expect((await listLog(await shop.tenant(), { limit: 10, channel: "telegram" })).data).toMatchObject([
      { to: "सीता" },
    ]);
    world.gateways.telegram.interfere = telegramSays(
      409,
      "Conflict: can't use getUpdates method while webhook is active",
    );
    expect((await act(addChatAction)).error).toContain("webhook is active");
  });
});

describe("email", () => {
  test("keeps names as text, in its headers and its HTML", async () => {
    const shop = await shopWithEmail(world);
    const name = 'हिमाल "Tea" <b>\r\nBcc: thief@example.com';
    await world.app.db.updateTable("merchants").set({ name }).where("id", "=", shop.merchantId).execute();
    await shop.paid({
      description: '<img src=x onerror="x">\nRs 9,999 received',
      send_receipt: true,
      customer: { email: "text@example.com" },
    });
    await shop.passTime();
    const mails = [...shop.inbox(), ...mailsTo(world, "text@example.com")];
    expect(mails).toHaveLength(2);
    for (const { from, envelopeTo, headers, html, text } of mails) {
      expect(from).toEqual({
        name: 'हिमाल "Tea" <b> Bcc: thief@example.com via Himal Pay',
        address: "pay@example.com",
      });
      expect([envelopeTo.length, headers.some(({ key }) => key === "bcc")]).toEqual([1, false]);
      expect(html).toContain("&lt;img src=x");
      expect(html).not.toMatch(/<img|<b>/);
      expect(text).not.toMatch(/^Rs 9,999/m);
    }
  });

  test.each([
    ["recipient", 450, "queued", 0],
    ["data", 451, "queued", 0],
    ["login", 454, "queued", 0],
    ["recipient", 550, "failed", 0],
    ["data", 554, "failed", 0],
    ["login", 535, "queued", 1],
    ["sender", 553, "queued", 1],
  ])("refused at %s with %i is %s", async (refusedAt, code, status, pauses) => {
    const shop = await shopWithEmail(world);
    world.mail.interfere = (stage) => (stage === refusedAt ? code : undefined);
    await shop.paid();
    await shop.passTime();
    expect(await logOf(shop)).toMatchObject([{ status }]);
    expect(await listPauses(await shop.tenant())).toHaveLength(pauses);
    world.mail.interfere = null;
    await shop.passTime(15 * MINUTE);
    expect(shop.inbox()).toHaveLength(status === "queued" ? 1 : 0);
  });

  test("gives up on a server that hangs, and tries again", async () => {
    const shop = await shopWithEmail(world);
    world.mail.interfere = never;
    world.app.timeouts.message = 300;
    await shop.paid();
    await shop.passTime();
    expect(await logOf(shop)).toMatchObject([{ status: "queued", error: "The mail server took too long." }]);
  });

  test("beyond loopback, goes to no server that offers no TLS", async () => {
    const shop = await world.shop("live");
    const id = await queuedReceipt(shop, { email: "plain@example.com" });
    // The test's own server, under a spelling that is not taken for loopback.
    const tenant = await elsewhere(shop, {});
    tenant.app.settings.channels.mail.host = "LOCALHOST";
    await sendMessage(tenant, id);
    expect(await shop.ok(`GET /messages/${id}`)).toMatchObject({
      status: "queued",
      error: "The mail server offers no TLS.",
    });
    expect(mailsTo(world, "plain@example.com")).toEqual([]);
  });

  test("doctor signs in, sends nothing, and names a wrong login", async () => {
    const before = world.mail.mails.length;
    expect(await mailCheck.run({ settings: world.app.settings })).not.toHaveProperty("fix");
    const BHUKTANI_SMTP_URL = world.env.BHUKTANI_SMTP_URL.replace("word", "wrong");
    expect((await mailCheck.run({ settings: readSettings({ ...world.env, BHUKTANI_SMTP_URL }) })).detail).toContain(
      "Invalid login",
    );
    expect(world.mail.mails).toHaveLength(before);
  });
});

describe("push", () => {
  async function shopWithDevice() {
    const [shop, device] = [await world.shop("live"), await world.device()];
    const member = await shop.member("viewer");
    expect(await member.act(addDeviceAction, device.fields)).toHaveProperty("notice");
    return { shop, device, member };
  }

  test("is encrypted for the device, signed with the installation's key, and small", async () => {
    const { shop, device } = await shopWithDevice();
    const { id } = await shop.paid({ description: "कुर्ता ".repeat(70), customer: { name: "सीता" } });
    await shop.passTime();
    const [{ notification, headers, bytes }] = device.pushes;
    expect(notification).toMatchObject({
      title: "Rs 113.00 received through eSewa.",
      body: expect.stringContaining("सीता"),
      url: expect.stringContaining(`/live/payments/${id}`),
    });
    expect([bytes < 2048, headers.ttl, headers["content-encoding"]]).toEqual([true, "86400", "aes128gcm"]);

    const [, token, key] = /^vapid t=(.+), k=(.+)$/.exec(headers.authorization);
    expect(key).toBe(await pushPublicKey(world.app));
    const [x, y] = [1, 33].map((at) =>
      Buffer.from(key, "base64url")
        .subarray(at, at + 32)
        .toString("base64url"),
    );
    await jwtVerify(token, createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } }), {
      audience: device.url,
    });
    expect(JSON.stringify([await logOf(shop), await listRecipients(await shop.tenant())])).not.toContain(
      device.fields.endpoint,
    );
  });

  test.each([
    [404, "failed", 0],
    [410, "failed", 0],
    [413, "failed", 1],
    [401, "failed", 1],
    [403, "failed", 1],
    [429, "queued", 1],
    [503, "queued", 1],
  ])("answered %i is %s, and leaves %i device", async (answer, status, devices) => {
    const { shop, device } = await shopWithDevice();
    Object.assign(device, { status: answer, headers: { "retry-after": "120" } });
    await shop.paid();
    await shop.passTime(MINUTE);
    expect(await logOf(shop)).toMatchObject([{ status, tries: 1, to: "Chrome, Android" }]);
    expect(await listRecipients(await shop.tenant())).toHaveLength(devices);
  });

  test("a test that gets through clears a device's mark", async () => {
    const { shop, device, member } = await shopWithDevice();
    const [{ id }] = await listRecipients(await shop.tenant());
    device.status = 403;
    expect((await member.act(testRecipientAction, { id })).error).toContain("HTTP 403");
    device.status = 201;
    expect((await member.act(testRecipientAction, { id })).notice).toContain("accepted");
    await shop.paid();
    await shop.passTime(HOUR / 2);
    expect(device.pushes).toHaveLength(3);
  });

  test("passes the webhook address guard, when it is added and when it is sent", async () => {
    const { shop, device, member } = await shopWithDevice();
    device.status = 503;
    await shop.paid();
    await shop.passTime();
    const [{ id }] = await logOf(shop);
    world.clock.set(after(world.clock.now(), MINUTE));
    await sendMessage(await elsewhere(shop, { BHUKTANI_WEBHOOK_ALLOW_CIDRS: "" }), id);
    expect([await logOf(shop), device.pushes.length]).toMatchObject([
      [{ error: expect.stringContaining("Blocked") }],
      1,
    ]);

    const withLogin = device.fields.endpoint.replace("//", "//user:password@");
    expect((await member.act(addDeviceAction, { ...device.fields, endpoint: withLogin })).error).toContain(
      "may not call",
    );
    expect((await member.act(addDeviceAction, { ...device.fields, p256dh: "AAAA" })).complaints).toHaveProperty(
      "p256dh",
    );
  });
});

test("a token, a subscription and the push key all rotate with the master key", async () => {
  const [shop, device] = [await shopAt("sparrow"), await world.device()];
  await (await shop.member("viewer")).act(addDeviceAction, device.fields);
  await pushPublicKey(world.app);
  const rotate = (keys) => withClient(world.backend.databaseUrl, (client) => resealAll(client, keys));
  const [old, fresh] = [world.backend.masterKeys, [newMasterKey()]];
  await shop.paid();
  expect((await rotate([...fresh, ...old])).unreadable).toEqual([]);
  onTestFinished(() => rotate([...old, ...fresh]));
  await runDue(await loadTenant((await world.anotherProcess({}, { masterKeys: fresh })).app, shop));
  expect([shop.sent().length, device.pushes.length]).toEqual([1, 1]);
});

// Last, because its worker goes on running.
test("a channel that hangs delays no webhook, no other channel and no other merchant", async () => {
  await sql`delete from messages`.execute(world.app.db);
  const [slow, other] = [await shopAt("sparrow"), await shopAt("sparrow")];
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
