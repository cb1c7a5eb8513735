import { expect, test } from "vitest";
import { MINUTE } from "@/lib/dates";
import { listPauses } from "@/server/notices/messages/pauses";
import { sendMessage } from "@/server/notices/messages/send";
import { mail as mailCheck } from "@/server/runtime/doctor/messages";
import { readSettings } from "@/server/runtime/settings";
import { elsewhere, never, queuedReceipt } from "@/testing/channels";
import { logOf, mailsTo, shopWithEmail } from "@/testing/messages";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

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
