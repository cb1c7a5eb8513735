import { expect, test } from "vitest";
import { after, DAY, HOUR, MINUTE } from "@/lib/dates";
import { noteRefusal } from "@/server/accounts/credentials/refusals";
import { shopWithEmail, subjectsOf } from "@/testing/messages";
import { useWorld } from "@/testing/world";
import { warnOfExpiries } from "./expiry";
import { setChannel } from "./set-channel";

const world = useWorld({}, { hasMail: true });

test("an endpoint that is disabled is named by its host alone", async () => {
  const shop = await shopWithEmail(world);
  const receiver = await world.receiver();
  receiver.respond = (response) => response.writeHead(410).end();
  await shop.ok("POST /webhook_endpoints", { url: `${receiver.url}/hook-secret` });
  await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
  await shop.passTime();
  expect(shop.inbox()).toMatchObject([
    { subject: expect.stringContaining("was disabled"), text: expect.not.stringContaining("hook-secret") },
  ]);
});

test("credentials that are refused by turns are told of once, and a certificate at 30, 7 and 1 days and at its end", async () => {
  const shop = await shopWithEmail(world);
  const { id } = await world.app.db
    .updateTable("provider_credentials")
    .set({ expires_at: after(world.clock.now(), 31 * DAY + HOUR) })
    .where("merchant_id", "=", shop.merchantId)
    .returning("id")
    .executeTakeFirst();
  const access = { credentialId: id, isRefused: false };
  for (const isRefused of [true, false, true]) await noteRefusal(await shop.tenant(), access, "refused_at", isRefused);
  const days = [];
  for (let day = 0; day < 34; day++) {
    const before = shop.inbox().length;
    await Promise.all([warnOfExpiries(world.app), warnOfExpiries(world.app)]);
    await shop.passTime(DAY);
    if (shop.inbox().length > before) days.push(day);
  }
  expect(days).toEqual([0, 2, 25, 31, 32]);
  expect(subjectsOf(shop.inbox())).toEqual(
    [/eSewa refuses your/, /runs out/, /runs out/, /runs out/, /ran out/].map((what) => expect.stringMatching(what)),
  );
});

test("an alert that is lost is told at another address of its channel, if there is no other way", async () => {
  const shop = await world.shop("live");
  await setChannel(await shop.tenant(), "sparrow", { token: "good", from: "Shop", to: "9800000011,9800000012" });
  const { sparrow } = world.gateways;
  const first = sparrow.requests + 1;
  sparrow.interfere = (answer) =>
    sparrow.requests === first ? Response.json({ response_code: 1007, response: "No" }, { status: 403 }) : answer();
  await shop.paid();
  await shop.passTime(MINUTE);
  expect(sparrow.sent.at(-1).text).toContain("An alert did not reach");
});
