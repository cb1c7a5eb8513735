import { describe, expect, test } from "vitest";
import { removeRecipientAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { HOUR, MINUTE } from "@/lib/dates";
import { createKey } from "@/server/accounts/keys/manage";
import { changeMember } from "@/server/accounts/team/members";
import { logOf, mailsTo, subjectsOf } from "@/testing/messages";
import { useWorld } from "@/testing/world";
import { listRecipients } from "./recipients";
import { setChannel } from "./set-channel";

const world = useWorld({}, { hasMail: true });

describe("owners", () => {
  test("hear when the account that carries their messages is replaced", async () => {
    const shop = await world.shop("live");
    const owner = await shop.member();
    await setChannel(await shop.tenant(), "aakash", { auth_token: "good" });
    await shop.passTime();
    expect(mailsTo(world, owner.email)).toMatchObject([
      {
        subject: expect.stringMatching(/^Security: The account that sends/),
        text: expect.stringContaining("Channel saved: Aakash"),
      },
    ]);
  });

  test("get ten alerts a day at an address that is not confirmed, and the rest the day after", async () => {
    const shop = await world.shop("live");
    const owner = await shop.member();
    for (let count = 1; count <= 13; count++) {
      await createKey(await shop.tenant(), { name: `Till ${count}` });
      await shop.passTime(HOUR);
    }
    expect(mailsTo(world, owner.email)).toHaveLength(10);
    await shop.passTime(13 * HOUR);
    expect(mailsTo(world, owner.email).slice(10)).toMatchObject([{ text: expect.stringMatching(/Till 11.*Till 13/s) }]);
  });

  test("cannot be flooded by being demoted over and over", async () => {
    const shop = await world.shop("live");
    const [, { userId, email }] = [await shop.member(), await shop.member()];
    for (let count = 0; count < 24; count++)
      await changeMember(await shop.tenant(), "owner", userId, count % 2 ? "owner" : "admin");
    await shop.passTime();
    expect(mailsTo(world, email)).toHaveLength(10);
  });

  test("hear of live credentials, keys and roles without asking, and nobody else does", async () => {
    const shop = await world.shop("live");
    const [owner, admin] = [await shop.member(), await shop.member("admin")];
    const inTest = await world.shop("test", shop.merchantId);
    const changes = [
      () => shop.connect("khalti"),
      async () => createKey(await shop.tenant(), { name: "Till" }),
      async () => changeMember(await inTest.tenant(), "owner", admin.userId, "viewer"),
      () => inTest.connect("khalti"),
    ];
    for (const change of changes) {
      await change();
      await shop.passTime(MINUTE);
    }
    expect(subjectsOf(mailsTo(world, owner.email))).toEqual(
      [/^Security: Live provider credentials/, /^Security: A live key/, /^Security: The team/].map((what) =>
        expect.stringMatching(what),
      ),
    );
    expect([mailsTo(world, admin.email), await logOf(inTest)]).toEqual([[], []]);
    const [{ id }] = await listRecipients(await shop.tenant());
    expect((await owner.act(removeRecipientAction, { id })).error).toContain("always hears");
  });

  test.each([null, "viewer"])("hear of their own change to %s", async (role) => {
    const shop = await world.shop("live");
    const [stays, goes] = [await shop.member(), await shop.member()];
    await changeMember(await shop.tenant(), "owner", goes.userId, role);
    await shop.passTime();
    expect(subjectsOf(mailsTo(world, goes.email))).toEqual(["You are no longer an owner of Test Shop."]);
    expect(mailsTo(world, stays.email)).toHaveLength(1);
  });
});
