import { createPublicKey } from "node:crypto";
import { jwtVerify } from "jose";
import { expect, test } from "vitest";
import { addDeviceAction, testRecipientAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { after, HOUR, MINUTE } from "@/lib/dates";
import { listRecipients } from "@/server/notices/alerts/recipients";
import { sendMessage } from "@/server/notices/messages/send";
import { elsewhere } from "@/testing/channels";
import { logOf } from "@/testing/messages";
import { useWorld } from "@/testing/world";
import { pushPublicKey } from "./keys";

const world = useWorld({}, { hasMail: true });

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
  expect([await logOf(shop), device.pushes.length]).toMatchObject([[{ error: expect.stringContaining("Blocked") }], 1]);

  const withLogin = device.fields.endpoint.replace("//", "//user:password@");
  expect((await member.act(addDeviceAction, { ...device.fields, endpoint: withLogin })).error).toContain(
    "may not call",
  );
  expect((await member.act(addDeviceAction, { ...device.fields, p256dh: "AAAA" })).complaints).toHaveProperty("p256dh");
});
